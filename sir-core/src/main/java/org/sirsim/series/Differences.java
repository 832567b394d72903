package org.sirsim.series;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Warnings;
import org.sirsim.series.internal.reading.Falls;
import org.sirsim.series.internal.reading.Remarks;

/** Turns a running total into counts: each is a total less the one before it. The first total only sets the start. */
record Differences(CaseFile cases, LongFunction<String> nameOf, Remarks remarks) {
    DailyValues.Kept of(DailyValues.Kept kept) {
        NavigableMap<Long, Double> totals = new TreeMap<>(kept.values());
        totals.values().removeIf(total -> total.isNaN());
        if (totals.size() < 2) {
            throw remarks.refuse("`cumulative` needs at least two totals, since the first only sets the start.");
        }
        boolean gapsAreZero = cases.find(CaseFile.MISSING).orElse(CaseFile.Missing.UNKNOWN) == CaseFile.Missing.ZERO;
        NavigableMap<Long, Double> counts = new TreeMap<>();
        kept.values().subMap(totals.firstKey(), false, totals.lastKey(), true).forEach((day, total) -> {
            double before = requireNonNull(totals.lowerEntry(day)).getValue();
            counts.put(day, total.isNaN() ? (gapsAreZero ? 0 : Double.NaN) : difference(total, before));
        });
        remarks.note("each count is a total less the one before. The total of " + nameOf.apply(totals.firstKey()) + " ("
                + Numbers.full(totals.firstEntry().getValue()) + ") only sets the start.");
        warnOfFalls(totals, counts);
        return new DailyValues.Kept(
                counts,
                kept.fileDays(),
                Math.max(kept.first(), totals.firstKey() + 1),
                totals.lastKey(),
                totals.navigableKeySet());
    }

    /** Subtracts in decimals, so that 0.3 less 0.1 is 0.2. */
    private static double difference(double total, double before) {
        return BigDecimal.valueOf(total).subtract(BigDecimal.valueOf(before)).doubleValue();
    }

    private void warnOfFalls(Map<Long, Double> totals, Map<Long, Double> counts) {
        Falls falls =
                Falls.of(totals.values().stream().mapToDouble(total -> total).toArray());
        if (falls.count() == 0) {
            return;
        }
        if (!falls.areUnder(1) || (falls.count() > 2 && 3 * falls.count() > falls.rises())) {
            remarks.warn("the column falls " + (falls.count() == 1 ? "once" : falls.count() + " times") + ", by "
                    + Numbers.grouped(Math.round(falls.fallen()))
                    + " in all, which is a lot for a running total. If it has new cases, leave out `cumulative`."
                    + " If the total starts again, as in a new year, keep one stretch with `start` and `end`.");
        }
        if (cases.find(CaseFile.CORRECTIONS).isEmpty()) {
            List<Map.Entry<Long, Double>> negative = counts.entrySet().stream()
                    .filter(count -> count.getValue() < 0)
                    .toList();
            remarks.warn(
                    Warnings.Kind.UNLIKE_A_COUNT,
                    "the total falls on " + nameOf.apply(negative.get(0).getKey()) + " (by "
                            + Numbers.full(-negative.get(0).getValue()) + ")"
                            + (negative.size() > 1 ? " and on " + (negative.size() - 1) + " more" : "")
                            + NegativeCounts.ADVICE);
        }
    }
}
