package org.sirsim.internal.model;

import java.util.Optional;

/** People laid out in rows and columns, as they stand today. */
public interface Lattice extends View {
    /** The most cells along one side. */
    int LONGEST_SIDE = 1 << 24;

    int width();

    int height();

    /**
     * Fills {@code shares} with the share of a block of cells that each compartment takes up. What is missing from 1 is
     * empty. The block runs from (left, top) up to but not including (right, bottom).
     */
    void shares(int left, int top, int right, int bottom, double[] shares);

    /** Does the same for block (x, y), when the lattice is cut into squares of {@code side} cells. */
    default void blockShares(int x, int y, int side, double[] shares) {
        shares(x * side, y * side, Math.min(width(), (x + 1) * side), Math.min(height(), (y + 1) * side), shares);
    }

    /** Tells whether a cell holds one person at most, rather than a mixed population. */
    boolean holdsIndividuals();

    /**
     * Fills {@code cells} with the compartment that stands for each cell of a row, or -1 for an empty one.
     */
    void row(int y, byte[] cells);

    /**
     * Asks who walks where on the next day, which changes nothing in the run. The moves are filled in as that day is run.
     * There are none if the cells hold mixed populations.
     */
    default Optional<Moves> followNextDay() {
        return Optional.empty();
    }

    @Override
    default <T> T drawnBy(Painter<T> painter) {
        return painter.lattice(this);
    }
}
