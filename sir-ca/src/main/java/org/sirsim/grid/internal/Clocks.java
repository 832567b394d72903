package org.sirsim.grid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.random.internal.Hash;

/** The days of illness that each person has left, in binary: one plane for each digit. The healthy have zero. */
final class Clocks {
    private static final int SIDE = Tiling.SIDE;

    private final List<Plane> digits = new ArrayList<>();
    private final int shortest;
    private final int spread;

    /** Makes clocks for a range of days, or none at all. */
    Clocks(Tiling tiling, Optional<InfectiousDays> range) {
        shortest = range.map(InfectiousDays::shortest).orElse(0);
        spread = range.map(InfectiousDays::longest).orElse(0) - shortest;
        for (int d = 0; d < range.map(Clocks::digitsFor).orElse(0); d++) {
            digits.add(new Plane(tiling));
        }
    }

    static int digitsFor(InfectiousDays range) {
        return NeighborCount.digitsOf(range.longest());
    }

    /** Returns the planes, which must move with their people. */
    List<Plane> planes() {
        return digits;
    }

    /** Gives each of the new cases a uniform number of days. */
    void start(int tile, long[] cases, long key) {
        int bits = NeighborCount.digitsOf(spread);
        long[] extra = new long[digits.size()];
        for (int y = 0; y < SIDE; y++) {
            long place = y;
            // Each lane draws a number of so many bits, again and again until it is no more than the spread.
            for (long open = cases[y]; open != 0; ) {
                long tooLarge = 0;
                for (int d = 0; d < bits; d++, place += SIDE) {
                    extra[d] = Hash.at(key, place);
                    tooLarge = (spread >>> d & 1) == 0 ? extra[d] | tooLarge : extra[d] & tooLarge;
                }
                set(tile * SIDE + y, open & ~tooLarge, extra);
                open &= tooLarge;
            }
        }
    }

    /** Sets the clocks of some lanes to the shortest illness plus their extra days. */
    private void set(int word, long lanes, long[] extra) {
        long carry = 0;
        for (int d = 0; d < extra.length; d++) {
            long base = -(long) (shortest >>> d & 1);
            digits.get(d).flip(word, (base ^ extra[d] ^ carry) & lanes);
            carry = NeighborCount.majority(base, extra[d], carry);
        }
    }

    /** Sets some people's clocks back to zero. */
    void stop(int tile, long[] people) {
        for (Plane digit : digits) {
            for (int y = 0; y < SIDE; y++) {
                digit.flip(tile * SIDE + y, digit.word(tile * SIDE + y) & people[y]);
            }
        }
    }

    /** Takes a day off the clocks of the ill, and marks in {@code expired} those who have none left. */
    void tick(int tile, long[] ill, long[] expired, long[] borrow) {
        System.arraycopy(ill, 0, borrow, 0, SIDE);
        System.arraycopy(ill, 0, expired, 0, SIDE);
        for (Plane digit : digits) {
            for (int y = 0; y < SIDE; y++) {
                digit.flip(tile * SIDE + y, borrow[y]);
                long now = digit.word(tile * SIDE + y);
                borrow[y] &= now;
                expired[y] &= ~now;
            }
        }
    }
}
