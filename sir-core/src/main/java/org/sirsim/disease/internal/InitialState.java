package org.sirsim.disease.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Stated;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;

/** Who is in which compartment on row 0, as the keys state it. The first compartment is left to the model to fill. */
public final class InitialState {
    /** The keys that give starting counts, by compartment. */
    public static final List<Map.Entry<Role, Parameter<Double>>> KEYS = List.of(
            Map.entry(Role.INFECTIOUS, Disease.INFECTED),
            Map.entry(Role.EXPOSED, Disease.EXPOSED),
            Map.entry(Role.RECOVERED, Disease.RECOVERED),
            Map.entry(Role.VACCINATED, Disease.VACCINATED));

    /** The key of the people in S, which only the equations have. */
    public static final Parameter<Double> SUSCEPTIBLE = ParameterKey.people(
                    "susceptible", "Susceptible at the start, instead of population.")
            .insteadOf(Disease.POPULATION)
            .rare()
            .only("where no [compartments] table gives the starting state")
            .about(ParameterKey.Subject.START)
            .orFormula();

    private final KeyReader keys;
    private final Map<String, Double> counts = new LinkedHashMap<>();

    private final double first;
    private final List<String> notPeople;

    /** The counts that are stated for each group. */
    private final Map<String, double[]> byGroup = new HashMap<>();

    /**
     * Reads the counts for a population of {@code room}, which holds the default number of cases down and which formulas
     * know as N. It is NaN if the counts are to add up to the population. {@code whole} rounds what formulas come to.
     */
    public InitialState(KeyReader keys, NamedValues values, double room, boolean whole) {
        this.keys = keys;
        notPeople = DiseaseReader.notPeople(keys);
        boolean custom = DiseaseReader.isCustom(keys);
        Map<String, Stated> stated =
                custom ? keys.entries(Disease.COMPARTMENTS, "compartment") : builtIn(!Double.isNaN(room));
        Map<String, Stated> names = new HashMap<>(stated);
        if (!Double.isNaN(room)) {
            names.putIfAbsent("N", new Stated(Formula.of(room), "N is", Disease.POPULATION.name()));
        }
        for (Map.Entry<String, Stated> count : stated.entrySet()) {
            Optional<double[]> each = values.byGroup(count.getValue(), names);
            if (each.isPresent()) {
                double[] parts = whole && !count.getValue().formula().isListOfNumbers()
                        ? Arrays.stream(each.get())
                                .map(part -> Math.floor(part + 0.5))
                                .toArray()
                        : each.get();
                byGroup.put(count.getKey(), parts);
                counts.put(count.getKey(), Arrays.stream(parts).sum());
                continue;
            }
            double people = values.atStart(count.getValue(), Disease.INFECTED, names);
            counts.put(
                    count.getKey(),
                    whole && !count.getValue().formula().isNumber() ? Math.floor(people + 0.5) : people);
        }
        Double own = counts.remove(
                custom && !counts.isEmpty() ? counts.keySet().iterator().next() : Role.SUSCEPTIBLE.letter());
        first = own == null ? 0 : own;
        if (!custom && !keys.has(Disease.INFECTED)) {
            double usual = keys.defaultOf(Disease.INFECTED);
            double left = (Double.isNaN(room) ? ParameterKey.MOST_PEOPLE : room) - total();
            counts.put(
                    Role.INFECTIOUS.letter(),
                    keys.get(Disease.INFECTED, left > usual ? usual : Math.max(0, Math.min(1, left))));
        }
    }

    private Map<String, Stated> builtIn(boolean fillsTheFirst) {
        Map<String, Stated> stated = new LinkedHashMap<>();
        if (keys.has(Disease.SIGMA)) {
            stated.put(Role.EXPOSED.letter(), keys.formula(Disease.EXPOSED));
        }
        stated.put(Role.RECOVERED.letter(), keys.formula(Disease.RECOVERED));
        stated.put(Role.VACCINATED.letter(), keys.formula(Disease.VACCINATED));
        if (keys.has(Disease.INFECTED)) {
            stated.put(Role.INFECTIOUS.letter(), keys.formula(Disease.INFECTED));
        }
        if (!fillsTheFirst) {
            stated.put(Role.SUSCEPTIBLE.letter(), keys.formula(SUSCEPTIBLE));
        }
        return stated;
    }

    /** Returns the people in the first compartment, if the keys give them, and otherwise 0. */
    public double first() {
        return first;
    }

    /** Gives a compartment another count, where a model has its own way to state that. */
    public void replace(String compartment, double people) {
        counts.put(compartment, people);
        keys.resolved().remove(Disease.INFECTED.name());
    }

    /** Returns the people in the others. */
    public double total() {
        double total = 0;
        for (Map.Entry<String, Double> count : counts.entrySet()) {
            total += notPeople.contains(count.getKey()) ? 0 : count.getValue();
        }
        return total;
    }

    public boolean hasVaccinated() {
        return counts.getOrDefault(Role.VACCINATED.letter(), 0.0) > 0;
    }

    /** Refuses a count that is not whole, with advice on what to do instead. */
    public void requireWhole(String advice) {
        for (Map.Entry<String, Double> count : counts.entrySet()) {
            if (!Numbers.isWhole(count.getValue())) {
                throw refuse(count.getKey(), "people come in whole numbers here" + advice);
            }
        }
    }

    /** Returns the counts in column order, with the first compartment holding the rest of the population. */
    public double[] filling(double population, CheckedDisease disease) {
        if (total() > population * (1 + 1e-15)) {
            String largest = Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            String sum = total() > requireNonNull(counts.get(largest))
                    ? "the starting counts add up to " + Numbers.full(total()) + " and "
                    : "";
            throw refuse(largest, sum + "there are only " + Numbers.full(population) + " people");
        }
        return after(Math.max(0, population - total()), disease);
    }

    /** Returns the counts in column order, with the first compartment as given. */
    public double[] after(double first, CheckedDisease disease) {
        double[] ordered = disease.inOrder(counts);
        ordered[0] = first;
        return ordered;
    }

    /** Returns the counts of each group in turn. One that is stated for everybody is shared in proportion to size. */
    public double[] inGroups(CheckedGroups groups, CheckedDisease disease, boolean whole) {
        int columns = disease.size();
        double[] totals = filling(groups.population(), disease);
        List<String> names = disease.compartments().names();
        double[] sizes =
                groups.sizes().stream().mapToDouble(Double::doubleValue).toArray();
        double[] people = new double[sizes.length * columns];
        double[] left = sizes.clone();
        for (int c = columns - 1; c >= 0; c--) {
            double[] stated = byGroup.get(names.get(c));
            double[] parts = c == 0 ? left.clone() : stated != null ? stated : Shares.of(totals[c], sizes, whole);
            for (int group = 0; group < sizes.length; group++) {
                left[group] -= notPeople.contains(names.get(c)) ? 0 : parts[group];
                people[group * columns + c] = Math.max(0, parts[group]);
                if (left[group] < -1e-12 * sizes[group]
                        || (stated != null && Math.abs(stated[group] - parts[group]) > 1e-12 * sizes[group])) {
                    throw refuse(
                            names.get(c),
                            "the starting counts of the group " + groups.names().get(group) + " do not fit its "
                                    + Numbers.full(sizes[group]) + " people");
                }
            }
        }
        return people;
    }

    private InputException refuse(String compartment, String reason) {
        for (Map.Entry<Role, Parameter<Double>> key : KEYS) {
            if (!DiseaseReader.isCustom(keys) && key.getKey().letter().equals(compartment)) {
                return keys.refuse(key.getValue(), reason);
            }
        }
        int index = new ArrayList<>(counts.keySet()).indexOf(compartment) + 1;
        return keys.refuse(
                Disease.COMPARTMENTS,
                new InvalidValue(
                        "compartment " + compartment + " is " + Numbers.full(counts.getOrDefault(compartment, first))
                                + ", but " + reason + ".",
                        index));
    }
}
