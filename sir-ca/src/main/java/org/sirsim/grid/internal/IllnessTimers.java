package org.sirsim.grid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.internal.math.random.Hash;

/** The days of illness that each person has left, in binary: one plane for each digit. The healthy have zero. */
final class IllnessTimers {
    private static final int SIDE = Tiling.SIDE;

    private final List<Plane> digits = new ArrayList<>();
    private final int shortest;
    private final int spread;

    /** Makes clocks for a range of days, or none at all. */
    IllnessTimers(Tiling tiling, Optional<InfectiousDays> range) {
        shortest = range.isPresent() ? range.get().shortest() : 0;
        spread = range.isPresent() ? range.get().longest() - shortest : 0;
        for (int d = 0; d < digitsFor(range); d++) {
            digits.add(new Plane(tiling));
        }
    }

    static int digitsFor(Optional<InfectiousDays> range) {
        return range.isPresent() ? NeighborCount.digitsOf(range.get().longest()) : 0;
    }

    /** Returns the planes, which must move with their people. */
    List<Plane> planes() {
        return digits;
    }

    /** Gives each of the new cases a uniform number of days. */
    void start(Batch batch, long[] cases, long dayKey) {
        long[] extra = new long[digits.size()];
        int bits = NeighborCount.digitsOf(spread);
        long[] keys = batch.keys(dayKey);
        for (int i = 0; i < batch.words(); i++) {
            long place = i % SIDE;
            // Each lane draws a number of so many bits, again and again until it is no more than the spread.
            for (long open = cases[i]; open != 0; ) {
                long tooLarge = 0;
                for (int d = 0; d < bits; d++, place += SIDE) {
                    extra[d] = Hash.at(keys[i / SIDE], place);
                    tooLarge = (spread >>> d & 1) == 0 ? extra[d] | tooLarge : extra[d] & tooLarge;
                }
                set(batch.wordAt(i), open & ~tooLarge, extra);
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
            carry = Cells.majority(base, extra[d], carry);
        }
    }

    /** Sets some people's clocks back to zero. */
    void stop(Batch batch, long[] people) {
        for (Plane digit : digits) {
            for (int i = 0; i < batch.words(); i++) {
                digit.flip(batch.wordAt(i), digit.word(batch.wordAt(i)) & people[i]);
            }
        }
    }

    /** Takes a day off the clocks of the ill, and marks in {@code expired} those who have none left. The last two are scratch. */
    void tick(Batch batch, long[] ill, long[] expired, long[] borrow, long[] bits) {
        System.arraycopy(ill, 0, borrow, 0, batch.words());
        System.arraycopy(ill, 0, expired, 0, batch.words());
        for (Plane digit : digits) {
            digit.read(batch, bits);
            Cells.subtract(bits, borrow, batch.words());
            digit.write(batch, bits);
            Cells.select(expired, expired, expired, bits, batch.words());
        }
    }
}
