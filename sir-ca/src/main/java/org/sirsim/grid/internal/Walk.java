package org.sirsim.grid.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.model.Moves;

/**
 * Moves people by swapping them with an empty cell beside them, so nobody is lost or doubled. Each of a person's four
 * borders is offered one swap a day with chance mobility / 4. Inside a tile the borders fall into four sets of pairs
 * that share no cell, and each set is swapped at once. The seams between tiles are crossed one person at a time.
 */
final class Walk {
    private static final int SIDE = Tiling.SIDE;
    /** The left cell of each pair in a row, for the pairs that start at even and at odd columns. */
    private static final long[] LEFT_OF_PAIR = {0x5555_5555_5555_5555L, 0x2AAA_AAAA_AAAA_AAAAL};

    private final Board board;
    private final Tiling tiling;
    private final IllnessTimers timers;
    private final long mobile;
    private final @Nullable Moves followed;
    private final RandomMask random = new RandomMask(SIDE);

    private final long[] walkers = new long[SIDE];
    private final long[] empty = new long[SIDE];
    private final long[] offered = new long[SIDE];
    private final long[] cells = new long[SIDE];
    private final long[][] swaps = new long[4][SIDE];

    /** @param followed is told of every swap, if somebody has asked to see them */
    Walk(Board board, IllnessTimers timers, @Nullable Moves followed) {
        this.followed = followed;
        this.board = board;
        this.timers = timers;
        tiling = board.tiling();
        Compartments compartments = board.compartments();
        mobile = compartments.mobile();
    }

    /** Returns the compartments whose people move. */
    long mobile() {
        return mobile;
    }

    void within(Batch batch, double chance, long dayKey) {
        for (int t = 0; t < batch.size(); t++) {
            within(batch.tile(t), chance, dayKey);
        }
    }

    /** Walks inside a tile: first chooses the swaps, then replays them on each plane. */
    private void within(int tile, double chance, long dayKey) {
        findWalkersAndEmptyCells(tile);
        Dice dice = new Dice(Hash.at(dayKey, tile));
        int[] pairings = dice.permutation(4);
        for (int pairing : pairings) {
            offer(pairing);
            Arrays.fill(swaps[pairing], 0);
            random.draw(chance, dice.word(), offered, swaps[pairing]);
            swap(pairing, walkers);
            swap(pairing, empty);
            if (followed != null) {
                report(pairing, tile, followed);
            }
        }
        for (long rest = board.present(tile) & mobile; rest != 0; rest &= rest - 1) {
            replay(pairings, board.plane(Long.numberOfTrailingZeros(rest)), tile);
        }
        for (Plane digit : timers.planes()) {
            replay(pairings, digit, tile);
        }
    }

    private void report(int pairing, int tile, Moves moves) {
        for (int row = 0; row < SIDE; row++) {
            for (long lanes = swaps[pairing][row]; lanes != 0; lanes &= lanes - 1) {
                int x = tiling.left(tile) + Long.numberOfTrailingZeros(lanes);
                int y = tiling.top(tile) + row;
                moves.swap(x, y, pairing < 2 ? x + 1 : x, pairing < 2 ? y : y + 1);
            }
        }
    }

    private void findWalkersAndEmptyCells(int tile) {
        tiling.allCells(tile, empty);
        Arrays.fill(walkers, 0);
        for (long rest = board.present(tile); rest != 0; rest &= rest - 1) {
            int c = Long.numberOfTrailingZeros(rest);
            long moves = Compartments.contains(mobile, c) ? -1 : 0;
            board.plane(c).read(tile, cells);
            for (int y = 0; y < SIDE; y++) {
                empty[y] &= ~cells[y];
                walkers[y] |= cells[y] & moves;
            }
        }
    }

    /** Marks the first cell of each pair that has one walker and one empty cell. Pairings 0 and 1 lie along the rows. */
    private void offer(int pairing) {
        if (pairing < 2) {
            long left = LEFT_OF_PAIR[pairing];
            for (int y = 0; y < SIDE; y++) {
                offered[y] = ((walkers[y] & empty[y] >>> 1) | (empty[y] & walkers[y] >>> 1)) & left;
            }
        } else {
            Arrays.fill(offered, 0);
            for (int y = pairing - 2; y < SIDE - 1; y += 2) {
                offered[y] = (walkers[y] & empty[y + 1]) | (empty[y] & walkers[y + 1]);
            }
        }
    }

    private void swap(int pairing, long[] bits) {
        long[] chosen = swaps[pairing];
        if (pairing < 2) {
            for (int y = 0; y < SIDE; y++) {
                long differ = (bits[y] ^ bits[y] >>> 1) & chosen[y];
                bits[y] ^= differ | differ << 1;
            }
        } else {
            for (int y = pairing - 2; y < SIDE - 1; y += 2) {
                long differ = (bits[y] ^ bits[y + 1]) & chosen[y];
                bits[y] ^= differ;
                bits[y + 1] ^= differ;
            }
        }
    }

    private void replay(int[] pairings, Plane plane, int tile) {
        if (!plane.isEmpty(tile)) {
            plane.read(tile, cells);
            for (int pairing : pairings) {
                swap(pairing, cells);
            }
            plane.write(tile, cells);
        }
    }

    /** Crosses the seams between the tiles of one row of tiles. No other worker touches that row meanwhile. */
    void crossSideways(int tileRow, double chance, long dayKey) {
        for (int i = 0; i < tiling.across(); i++) {
            int tile = tileRow * tiling.across() + eitherWay(i, tiling.across(), dayKey);
            int x = tiling.left(tile) + tiling.columns(tile) - 1;
            int next = tiling.geometry().column(x + 1);
            for (long rows = next < 0 ? 0 : crossings(tiling.rows(tile), chance, Hash.at(dayKey, tile));
                    rows != 0;
                    rows &= rows - 1) {
                int y = tiling.top(tile) + Long.numberOfTrailingZeros(rows);
                cross(x, y, next, y);
            }
        }
    }

    /** Crosses the seams between the tiles of one column of tiles. */
    void crossDownwards(int tileColumn, double chance, long dayKey) {
        for (int i = 0; i < tiling.down(); i++) {
            int tile = eitherWay(i, tiling.down(), dayKey) * tiling.across() + tileColumn;
            int y = tiling.top(tile) + tiling.rows(tile) - 1;
            int next = tiling.geometry().row(y + 1);
            for (long lanes = next < 0 ? 0 : crossings(tiling.columns(tile), chance, Hash.at(dayKey, tile));
                    lanes != 0;
                    lanes &= lanes - 1) {
                int x = tiling.left(tile) + Long.numberOfTrailingZeros(lanes);
                cross(x, y, x, next);
            }
        }
    }

    /** Counts up on some days and down on others, since a last tile one cell wide lies on two seams at once. */
    private static int eitherWay(int index, int size, long dayKey) {
        return dayKey < 0 ? index : size - 1 - index;
    }

    /** Draws which places along a seam are offered a swap. */
    private long crossings(int length, double chance, long key) {
        Arrays.fill(offered, 0);
        offered[0] = Tiling.lanes(length);
        cells[0] = 0;
        random.draw(chance, key, offered, cells);
        return cells[0];
    }

    private void cross(int x, int y, int otherX, int otherY) {
        int here = board.compartmentAt(x, y);
        int there = board.compartmentAt(otherX, otherY);
        if (there < 0 && Compartments.contains(mobile, here)) {
            step(here, x, y, otherX, otherY);
        } else if (here < 0 && Compartments.contains(mobile, there)) {
            step(there, otherX, otherY, x, y);
        } else {
            return;
        }
        if (followed != null) {
            followed.swap(x, y, otherX, otherY);
        }
    }

    private void step(int compartment, int x, int y, int toX, int toY) {
        int from = tiling.wordAt(x, y);
        int to = tiling.wordAt(toX, toY);
        carry(board.plane(compartment), from, x, to, toX);
        for (Plane digit : timers.planes()) {
            carry(digit, from, x, to, toX);
        }
        board.arrive(to / SIDE, compartment);
    }

    private static void carry(Plane plane, int from, int x, int to, int toX) {
        long bit = plane.word(from) >>> x & 1;
        plane.flip(from, bit << x);
        plane.flip(to, bit << toX);
    }
}
