package org.sirsim.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.sirsim.internal.math.statistics.Quantiles;

/**
 * The forecast to beat: no change. Its median is the last count. Its spread for h intervals ahead is that of the changes
 * over h intervals that have been seen so far, taken with both signs.
 */
final class FlatForecast {
    /** The counts so far, by the number of their interval. A gap leaves its numbers out. Each is for one day, since months differ in length. */
    private final Map<Integer, Double> counts = new HashMap<>();

    private final Map<Integer, Changes> byLag = new HashMap<>();
    private int lastInterval = -1;
    private int lastRow;
    private boolean neverNegative = true;

    /** The sizes of the changes over some number of intervals, in rising order, and the last interval that they take in. */
    private static final class Changes {
        final List<Double> sizes = new ArrayList<>();
        int seenUntil = -1;
    }

    void add(Observations.Datum count) {
        lastInterval = counts.isEmpty() ? 0 : lastInterval + intervalsUntil(count);
        lastRow = count.row();
        counts.put(lastInterval, count.value() / count.days());
        neverNegative &= count.value() >= 0;
    }

    private int intervalsUntil(Observations.Datum later) {
        return Math.max(1, Math.round((later.row() - lastRow) / (float) later.days()));
    }

    boolean isNeverNegative() {
        return neverNegative;
    }

    /** Returns its quantile at each level for a later count, unless no change over so long has been seen yet. */
    Optional<DoubleUnaryOperator> of(Observations.Datum target) {
        List<Double> sizes = changesOver(intervalsUntil(target));
        int n = sizes.size();
        if (n == 0) {
            return Optional.empty();
        }
        double last = requireNonNull(counts.get(lastInterval));
        double least = neverNegative ? 0 : Double.NEGATIVE_INFINITY;
        IntToDoubleFunction withBothSigns = i -> i < n ? -sizes.get(n - 1 - i) : sizes.get(i - n);
        return Optional.of(level ->
                Math.max(least, target.days() * (last + Quantiles.at(level, 2 * n, withBothSigns))));
    }

    private List<Double> changesOver(int lag) {
        Changes changes = byLag.computeIfAbsent(lag, any -> new Changes());
        while (changes.seenUntil < lastInterval) {
            Double later = counts.get(++changes.seenUntil);
            Double earlier = counts.get(changes.seenUntil - lag);
            if (later != null && earlier != null) {
                double size = Math.abs(later - earlier);
                int place = Collections.binarySearch(changes.sizes, size);
                changes.sizes.add(place < 0 ? -place - 1 : place, size);
            }
        }
        return changes.sizes;
    }
}
