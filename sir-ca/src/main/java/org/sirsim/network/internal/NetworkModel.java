package org.sirsim.network.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.InitialState;
import org.sirsim.individuals.internal.Neighbors;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.PlanInput;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.network.Network;
import org.sirsim.network.internal.contacts.ContactFile;
import org.sirsim.network.internal.contacts.ContactNetwork;
import org.sirsim.network.internal.graph.Generators;
import org.sirsim.network.internal.graph.Graph;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;

/** Reads and checks the keys of the network. */
public final class NetworkModel implements Model {
    private static final int MOST_PEOPLE = 1_000_000_000;
    private static final List<ParameterKey<?>> KEYS = Model.keysWith(
            ParameterKey.of(Disease.BETA).byDefault(0.05),
            Disease.POPULATION,
            Disease.EXPOSED,
            Disease.INFECTED,
            Network.FIRST_CASES,
            Disease.RECOVERED,
            Disease.VACCINATED,
            DAYS,
            Network.GRAPH,
            Network.DEGREE,
            Network.REWIRING,
            Network.CONTACTS,
            Network.CONTACTS_FORMAT,
            Network.COLUMNS,
            Network.REPEATS,
            SEED);

    @Override
    public String name() {
        return "network";
    }

    @Override
    public String help() {
        return "Run a contact network, generated or read from a file.";
    }

    @Override
    public List<ParameterKey<?>> keys() {
        return KEYS;
    }

    @Override
    public Plan plan(PlanInput input) {
        KeyReader keys = input.keys();
        input.useSeed();
        Optional<Path> file = keys.find(Network.CONTACTS);
        NetworkPlan.Wiring wiring = file.isPresent() ? listed(input, file.get()) : generated(input);
        List<Integer> named = keys.find(Network.FIRST_CASES)
                .map(text -> firstCases(text, wiring, keys))
                .orElse(List.of());
        keys.refuseBoth(Disease.INFECTED, Network.FIRST_CASES);
        InitialState start = new InitialState(keys, input.values(), wiring.people(), true);
        CheckedDisease disease = input.disease(wiring.space(), start.hasVaccinated());
        if (!named.isEmpty()) {
            long cases = disease.compartments().cases();
            if (Long.bitCount(cases) != 1 || cases == 1) {
                throw keys.refuse(
                        Network.FIRST_CASES,
                        "the first cases need a compartment named I, or else a single infectious one. It cannot be the first in [compartments]");
            }
            start.replace(disease.compartments().names().get(Long.numberOfTrailingZeros(cases)), named.size());
        }
        start.requireWhole("");
        return new NetworkPlan(
                disease,
                wiring,
                Arrays.stream(start.filling(wiring.people(), disease)).boxed().toList(),
                named,
                file.isPresent() && !disease.custom()
                        ? Optional.of(
                                ReproductionNumbers.of(wiring.graph().apply(0).build(1), disease))
                        : Optional.empty());
    }

    @Override
    public boolean traces() {
        return true;
    }

    private static List<Integer> firstCases(String text, NetworkPlan.Wiring wiring, KeyReader keys) {
        Set<Integer> people = new LinkedHashSet<>();
        for (String written : text.split(",", -1)) {
            String name = Words.composed(written.strip());
            int person = !wiring.names().isEmpty()
                    ? Words.indexOf(name, wiring.names())
                    : name.matches("\\d{1,9}") ? Integer.parseInt(name) - 1 : -1;
            if (person < 0 || person >= wiring.people()) {
                throw keys.refuse(
                        Network.FIRST_CASES,
                        "there is nobody called " + Words.quote(name) + "."
                                + (wiring.names().isEmpty()
                                        ? " The people are numbered from 1 to " + wiring.people() + "."
                                        : Words.didYouMean(name, wiring.names())));
            }
            if (!people.add(person)
                    || (!wiring.names().isEmpty()
                            && wiring.names().lastIndexOf(wiring.names().get(person)) != person)) {
                throw keys.refuse(
                        Network.FIRST_CASES,
                        Words.quote(name) + " is in the list twice, or is the name of several people");
            }
        }
        return List.copyOf(people);
    }

    private static NetworkPlan.Wiring listed(PlanInput input, Path file) {
        KeyReader keys = input.keys();
        List<String> columns = keys.find(Network.COLUMNS)
                .map(text ->
                        Arrays.stream(text.split(",", -1)).map(String::strip).toList())
                .orElse(List.of());
        if (keys.has(Network.COLUMNS)
                && (columns.size() < 2
                        || columns.size() > 3
                        || columns.contains("")
                        || columns.contains("0")
                        || Set.copyOf(columns).size() < columns.size())) {
            throw keys.refuse(
                    Network.COLUMNS,
                    "it must be two or three different column names, or numbers from 1, such as \"2,3\"");
        }
        ContactFile.Options options =
                new ContactFile.Options(keys.find(Network.CONTACTS_FORMAT), columns, keys.find(Network.REPEATS));
        ContactNetwork network =
                input.load(file, options, ContactNetwork.class, bytes -> ContactFile.read(bytes, options));
        network.warnings().forEach(input::warn);
        return new NetworkPlan.Wiring(
                new Neighbors(network.graph().people(), network::meanOverContacts),
                0,
                seed -> threads -> network.graph(),
                network.names(),
                false);
    }

    private static NetworkPlan.Wiring generated(PlanInput input) {
        KeyReader keys = input.keys();
        double population = input.population(true);
        if (population < 1 || population > MOST_PEOPLE || !Numbers.isWhole(population)) {
            throw keys.refuse(
                    Disease.POPULATION,
                    "on a network it must be a whole number from 1 to the limit of " + Numbers.grouped(MOST_PEOPLE));
        }
        int people = (int) population;
        Network.Shape shape = keys.get(Network.GRAPH);
        double degree = keys.get(
                Network.DEGREE, Math.min(keys.defaultOf(Network.DEGREE), 2 * Math.floor((population - 1) / 2)));
        if (degree > people - 1) {
            throw keys.refuse(Network.DEGREE, "among " + people + " people it can be at most " + (people - 1));
        }
        if (shape != Network.Shape.RANDOM && degree % 2 != 0) {
            throw keys.refuse(Network.DEGREE, "for a " + Words.of(shape) + " graph it must be an even whole number");
        }
        long contacts = Math.round(population * degree / 2);
        if (contacts > Graph.MOST_CONTACTS) {
            throw keys.refuse(
                    Network.DEGREE, "that is over the limit of " + Numbers.grouped(Graph.MOST_CONTACTS) + " contacts");
        }
        double rewiring = shape == Network.Shape.SMALL_WORLD ? keys.get(Network.REWIRING) : 0;
        return new NetworkPlan.Wiring(
                Neighbors.of(people, 2.0 * (double) contacts / people),
                (16.0 + 8 * rewiring) * (double) contacts + 12.0 * people,
                seed -> {
                    Dice dice = new Dice(seed, 0, "graph");
                    return switch (shape) {
                        case RANDOM -> Generators.random(people, (int) contacts, dice);
                        case SMALL_WORLD -> Generators.smallWorld(people, (int) degree, rewiring, dice);
                        case SCALE_FREE -> Generators.scaleFree(people, (int) degree, dice);
                    };
                },
                List.of(),
                shape == Network.Shape.SMALL_WORLD);
    }
}
