package org.sirsim.patches;

import org.sirsim.grid.Grid;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/**
 * A deterministic automaton whose cells hold equal populations, as fractions. Each day a cell's new infections are
 * min(S, β·S·Σ ν·I), summed over itself and its neighbours. Rows are means over the cells.
 */
public final class Patches {
    /** Who a cell's neighbours are. */
    public enum Mixing {
        /** The cells around it. */
        LOCAL,
        /** Cells drawn afresh each day from the whole lattice. */
        RANDOM
    }

    /** The number of columns. */
    public static final Parameter<Integer> WIDTH =
            ParameterKey.of(Grid.WIDTH).byDefault(50).usuallyUpTo(200);
    /** The number of rows. */
    public static final Parameter<Integer> HEIGHT =
            ParameterKey.of(Grid.HEIGHT).byDefault(50).usuallyUpTo(200);
    /** The shape of the neighbourhood. */
    public static final Parameter<Grid.Neighborhood> NEIGHBORHOOD = Grid.NEIGHBORHOOD;
    /** The reach of the neighbourhood, up to 10. */
    public static final Parameter<Integer> RADIUS = Grid.RADIUS;
    /** What lies beyond the border. */
    public static final Parameter<Grid.Edges> EDGES = Grid.EDGES;
    /** ν of the cell itself. */
    public static final Parameter<Double> SELF_CONTACT = ParameterKey.number(
                    "self_contact", 0, 1e6, "Weight of the cell's own cases.")
            .byDefault(1.0)
            .usuallyUpTo(1)
            .rare();
    /** ν of a neighbour. */
    public static final Parameter<Contact> CONTACT = new ParameterKey<>(
                    "contact",
                    new Contact.Type(),
                    "Weight of a neighboring cell's cases: a number, or the word distance for a weight of 1/(1 + distance).")
            .byDefault(Contact.of(0.5));
    /** The share of the middle cell that is infectious at the start. */
    public static final Parameter<Double> INFECTED_FRACTION = ParameterKey.share(
                    "infected_fraction", "Share of the middle cell that is infectious at the start.")
            .byDefault(0.5)
            .about(ParameterKey.Subject.START);
    /** The share of every cell's healthy people that is vaccinated at the start. */
    public static final Parameter<Double> VACCINATED_FRACTION = ParameterKey.share(
                    "vaccinated_fraction",
                    "Share of every cell's healthy people who are vaccinated at the start. Adds V.")
            .byDefault(0.0)
            .rare()
            .about(ParameterKey.Subject.START);
    /** K, which makes every state a multiple of 1/K. */
    public static final Parameter<Integer> LEVELS = ParameterKey.whole(
                    "levels", 1, 1_000_000, "Round each compartment's share of a patch: with 10 levels, to tenths.")
            .rare();
    /** Who a cell's neighbours are. */
    public static final Parameter<Mixing> MIXING = ParameterKey.choice(
                    "mixing",
                    Mixing.values(),
                    "Whether neighbors are the cells around (local), or are drawn afresh each day (random).")
            .byDefault(Mixing.LOCAL);

    private Patches() {}

    /** Starts a scenario of this model, with every key at its default. */
    public static Scenario.Builder scenario() {
        return ScenarioBuilder.of("patches");
    }
}
