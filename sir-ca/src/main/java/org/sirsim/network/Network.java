package org.sirsim.network;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.sirsim.disease.Disease;
import org.sirsim.internal.computer.Workers;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.TextType;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.Summary;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** A contact network. A contact of weight w with an infectious person infects with chance 1 − (1 − β)ʷ a day. */
public final class Network {
    /** The kinds of generated network. */
    public enum Shape {
        /** Every pair is as likely as any other (Erdős–Rényi). */
        RANDOM,
        /** A ring with some contacts rewired to strangers (Watts–Strogatz). */
        SMALL_WORLD,
        /** A few people have very many contacts (Barabási–Albert). */
        SCALE_FREE
    }

    /** The formats of a file of contacts. */
    public enum Format {
        /** Two names and an optional weight on each line. */
        EDGE_LIST,
        /** A name and then all its contacts on each line. */
        ADJACENCY_LIST,
        /** A square of weights, with or without names along its sides. */
        ADJACENCY_MATRIX,
        /** GraphML. */
        GRAPHML,
        /** Gephi's GEXF. */
        GEXF,
        /** The Graph Modelling Language. */
        GML,
        /** Pajek's .net. */
        PAJEK,
        /** MatrixMarket's .mtx. */
        MATRIX_MARKET
    }

    /** What it means when a file lists one pair more than once. */
    public enum Repeats {
        /** The weights add up. */
        ADD,
        /** It is one contact, with the largest of the weights. */
        ONCE
    }

    private static final String GENERATED = "to a generated graph";

    /** The kind of network to generate, for {@link org.sirsim.disease.Disease#POPULATION} people. */
    public static final Parameter<Shape> GRAPH = ParameterKey.choice(
                    "graph", Shape.values(), "The kind of network to generate.")
            .byDefault(Shape.RANDOM)
            .only("without contacts");
    /** The mean contacts of a person in a generated network. */
    public static final Parameter<Double> DEGREE = ParameterKey.number("degree", 0, 1e6, "Mean contacts of a person.")
            .byDefault(10.0)
            .usuallyUpTo(40)
            .only(GENERATED);
    /** The share of a small world's contacts that are rewired. */
    public static final Parameter<Double> REWIRING = ParameterKey.share(
                    "rewiring", "Share of a small world's contacts that go to strangers.")
            .byDefault(0.1)
            .only("to a small-world graph");
    /** A file of contacts in any {@link Format}, perhaps gzipped, instead of a generated network. */
    public static final Parameter<Path> CONTACTS = ParameterKey.file(
                    "contacts", "A file of contacts: an edge list, a matrix, GraphML, GML, Pajek and others.")
            .insteadOf(GRAPH)
            .rare();
    /** The edge list's columns, by name or by number from 1, such as "i,j" or "2,3". A third is the weight. */
    public static final Parameter<String> COLUMNS = new ParameterKey<>(
                    "columns",
                    new TextType("two or three column names or numbers, such as \"2,3\"", false),
                    "The edge list's columns, by name or number, such as 2,3. A third is the weight.")
            .only("with contacts");

    /** The format of the file of contacts, if it does not show it. */
    public static final Parameter<Format> CONTACTS_FORMAT = ParameterKey.choice(
                    "contacts_format",
                    Format.values(),
                    "The format of the contacts; by default it is detected from the file.")
            .only("with contacts")
            .rare();

    /** What a repeated pair means. By default its weights add up, unless every pair is listed once in each direction. */
    public static final Parameter<Repeats> REPEATS = ParameterKey.choice(
                    "repeats",
                    Repeats.values(),
                    "Whether a pair that is listed several times has its weights added up, or counts once. By default they are added, unless every pair is listed in both directions.")
            .only("with contacts")
            .rare();

    /** The people who start in I, with commas between them: their names in the file, or their numbers from 1. */
    public static final Parameter<String> FIRST_CASES = new ParameterKey<>(
                    "first_cases",
                    new TextType("a list of people", false),
                    "The first cases by name, instead of infected. A generated graph's people are numbered from 1.")
            .insteadOf(Disease.INFECTED)
            .rare()
            .about(ParameterKey.Subject.START);

    /** Runs a scenario of this model, and hands over every infection in order, the first cases first. It changes no result. */
    public static Summary trace(Scenario scenario, Consumer<Transmission> taker) {
        return CheckedScenario.of(scenario)
                .start(
                        Workers.allCores(),
                        (day, from, to) -> taker.accept(
                                new Transmission(day, from.isEmpty() ? Optional.empty() : Optional.of(from), to)))
                .finish()
                .summary();
    }

    /**
     * One infection.
     *
     * @param day its day, which is 0 for a first case
     * @param from who passed it on, unless it came from outside
     * @param to who caught it
     */
    public record Transmission(int day, Optional<String> from, String to) {}

    private Network() {}

    /** Starts a scenario of this model, with every key at its default. */
    public static Scenario.Builder scenario() {
        return ScenarioBuilder.of("network");
    }
}
