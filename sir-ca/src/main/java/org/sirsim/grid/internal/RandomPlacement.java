package org.sirsim.grid.internal;

import java.util.Arrays;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;

/** Seats exactly so many people of each compartment at random, with every arrangement as likely as any other. */
final class RandomPlacement implements GridPlan.Seating {
    /** Below one cell in so many, picking them one by one is quicker than a draw for every cell. */
    private static final int FEW = 1024;

    private final double[] counts;

    RandomPlacement(double[] counts) {
        this.counts = counts;
    }

    @Override
    public void seat(Board board, long seed) {
        Tiling tiling = board.tiling();
        // The second compartment's plane is still free, and stands in for the empty cells.
        Plane vacant = board.plane(1);
        long[] cells = new long[Tiling.SIDE];
        for (int tile = 0; tile < tiling.tiles(); tile++) {
            tiling.allCells(tile, cells);
            vacant.write(tile, cells);
        }
        long people = (long) Compartments.sum(board.compartments().all(), counts);
        move(people, tiling.geometry().cells(), vacant, board.plane(0), new Dice(seed, 0, "people"));
        vacant.clear();
        for (int c = 1; c < counts.length; c++) {
            move(
                    (long) counts[c],
                    people,
                    board.plane(0),
                    board.plane(c),
                    new Dice(seed, 0, "seat " + board.compartments().names().get(c)));
            people -= (long) counts[c];
        }
    }

    /** Moves {@code wanted} of the cells to an empty plane: about that many by a draw each, and then the difference. */
    static void move(long wanted, long available, Plane from, Plane to, Dice dice) {
        long moved =
                wanted > available / FEW ? moveRoughly((double) wanted / (double) available, from, to, dice.word()) : 0;
        if (moved < wanted) {
            moveRanks(dice.distinct((int) (wanted - moved), available - moved), from, to);
        } else if (moved > wanted) {
            moveRanks(dice.distinct((int) (moved - wanted), moved), to, from);
        }
    }

    private static long moveRoughly(double chance, Plane from, Plane to, long key) {
        RandomMask random = new RandomMask(Tiling.SIDE);
        long[] cells = new long[Tiling.SIDE];
        long[] hits = new long[Tiling.SIDE];
        long moved = 0;
        for (int tile = 0; tile < from.size() / Tiling.SIDE; tile++) {
            from.read(tile, cells);
            Arrays.fill(hits, 0);
            random.draw(chance, Hash.at(key, tile), cells, hits);
            moved += from.move(tile, hits, 0, to);
        }
        return moved;
    }

    /** Moves the set cells that have these ranks in the order of storage. */
    private static void moveRanks(long[] ranks, Plane from, Plane to) {
        long passed = 0;
        for (int index = 0, next = 0; next < ranks.length; index++) {
            long word = from.word(index);
            for (; next < ranks.length && ranks[next] < passed + Long.bitCount(word); next++) {
                long rest = word;
                for (long skip = ranks[next] - passed; skip > 0; skip--) {
                    rest &= rest - 1;
                }
                from.flip(index, Long.lowestOneBit(rest));
                to.flip(index, Long.lowestOneBit(rest));
            }
            passed += Long.bitCount(word);
        }
    }
}
