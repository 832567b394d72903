package org.sirsim.grid;

import java.nio.file.Path;
import org.sirsim.internal.model.Lattice;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.TextType;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/**
 * A grid whose cells are empty or hold one person. Someone susceptible with k infectious neighbours is infected with
 * chance 1 − (1 − β)ᵏ a day.
 */
public final class Grid {
    /** The shape of the cells around a cell. */
    public enum Neighborhood {
        /** A square: the cells within a Chebyshev distance. */
        MOORE,
        /** A diamond: the cells within a Manhattan distance. */
        VON_NEUMANN
    }

    /** What lies beyond the border. */
    public enum Edges {
        /** Nothing. */
        CLOSED,
        /** The opposite border. */
        WRAP
    }

    /** The number of columns. */
    public static final Parameter<Integer> WIDTH = ParameterKey.whole("width", 1, Lattice.LONGEST_SIDE, "Columns.")
            .unit("cells")
            .byDefault(64)
            .usuallyUpTo(1024);
    /** The number of rows. */
    public static final Parameter<Integer> HEIGHT = ParameterKey.whole("height", 1, Lattice.LONGEST_SIDE, "Rows.")
            .unit("cells")
            .byDefault(64)
            .usuallyUpTo(1024);
    /** The share of cells that hold a person. */
    public static final Parameter<Double> DENSITY = ParameterKey.share("density", "Share of cells that hold a person.")
            .byDefault(1.0)
            .only("without a map or cells");
    /** A text file with the starting grid: a letter for each person's compartment, and a dot for an empty cell. */
    public static final Parameter<Path> MAP = ParameterKey.file(
                    "map", "The starting grid from a text file: a letter for each person, . for empty.")
            .rare();
    /** The starting grid itself, written as in a map, with line breaks or slashes between the rows. */
    public static final Parameter<String> CELLS = new ParameterKey<>(
                    "cells",
                    new TextType("rows of letters", true),
                    "The starting grid inline, with line breaks or / between rows.")
            .insteadOf(MAP)
            .rare();
    /** The shape of the neighbourhood. */
    public static final Parameter<Neighborhood> NEIGHBORHOOD = ParameterKey.choice(
                    "neighborhood", Neighborhood.values(), "A square (moore) or a diamond (von-neumann).")
            .byDefault(Neighborhood.MOORE);
    /** The reach of the neighbourhood, up to 10. */
    public static final Parameter<Integer> RADIUS = ParameterKey.whole("radius", 1, 10, "Reach of the neighborhood.")
            .unit("cells")
            .byDefault(1)
            .rare();
    /** What lies beyond the border. */
    public static final Parameter<Edges> EDGES = ParameterKey.choice(
                    "edges", Edges.values(), "Whether the grid wraps around, so that opposite edges are neighbors.")
            .byDefault(Edges.CLOSED)
            .rare()
            .only("where neighbors are the cells nearby");
    /** The mean steps a day of a person with room around. */
    public static final Parameter<Double> MOBILITY = ParameterKey.share(
                    "mobility", "Mean steps that a person takes, if the cells nearby are empty.")
            .unit("a day")
            .byDefault(0.0);

    private Grid() {}

    /** Starts a scenario of this model, with every key at its default. */
    public static Scenario.Builder scenario() {
        return ScenarioBuilder.of("grid");
    }
}
