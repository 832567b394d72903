package org.sirsim.internal.model;

/**
 * How far each person on a lattice walked in one day, looked up by the cell in which they ended it. A step over a
 * wrapped edge counts as one step, so the cell that somebody came from may lie just off the lattice.
 */
public final class Moves {
    /** The most cells that anybody walks along one axis in a day: two inside a tile, and two over its seams. */
    public static final int FARTHEST = 4;

    /** A move is stored as right + 16 × down, so that steps can be added up. */
    private static final int DOWN = 16;

    private final int width;
    private final byte[] moves;

    /** Starts with nobody having moved. */
    public Moves(int width, int height) {
        this.width = width;
        moves = new byte[Math.multiplyExact(width, height)];
    }

    /** Notes that a cell changed places with the next one to its right, or else with the next one below it. */
    public void swap(int x, int y, int nextX, int nextY) {
        int step = y == nextY ? 1 : DOWN;
        int first = y * width + x;
        int next = nextY * width + nextX;
        byte ofFirst = moves[first];
        moves[first] = (byte) (moves[next] - step);
        moves[next] = (byte) (ofFirst + step);
    }

    /** Returns how many cells to the right the person in a cell went. It is negative for a move to the left. */
    public int right(int x, int y) {
        return moves[y * width + x] - DOWN * down(x, y);
    }

    /** Returns how many cells down the person in a cell went. It is negative for a move up. */
    public int down(int x, int y) {
        return Math.floorDiv(moves[y * width + x] + DOWN / 2, DOWN);
    }
}
