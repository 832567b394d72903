package org.sirsim.series;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.sirsim.series.internal.reading.Falls;
import org.sirsim.series.internal.reading.Remarks;

/** The signs that counts which look daily are not. */
final class Suspicions {
    private Suspicions() {}

    static boolean mayOmitZeros(Collection<Double> values) {
        return !values.contains(0.0)
                && !isRunningTotal(values.stream()
                        .filter(value -> !value.isNaN())
                        .mapToDouble(value -> value)
                        .toArray());
    }

    /** A running total rises but for a few corrections. Neither its gaps nor its spacing matter. */
    private static boolean isRunningTotal(double[] values) {
        return values.length > 9 && Falls.of(values).areUnder(0.1);
    }

    /** Warns of weeks among the days. Counts that are never on adjacent days come back with their length unknown. */
    static List<Count> ofDaily(List<Count> all, boolean absenceIsStated, LongFunction<String> nameOf, Remarks remarks) {
        List<Count> counts = all.stream().filter(Count::isKnown).toList();
        List<Count> above = counts.stream().filter(count -> count.value() != 0).toList();
        boolean total = isRunningTotal(counts.stream().mapToDouble(Count::value).toArray());
        Set<Long> days = all.stream().map(Count::last).collect(Collectors.toSet());
        for (int i = 0, weeks = 0; i + 1 < above.size() && !total; i++) {
            weeks = above.get(i + 1).last() - above.get(i).last() == 7
                            && above.get(i).value() + above.get(i + 1).value() > 4
                    ? weeks + 1
                    : 0;
            if (weeks == 2) {
                long since = above.get(i - 1).last();
                remarks.warn(
                        "from " + nameOf.apply(since)
                                + (days.contains(since + 1)
                                        ? " a week's total seems to be followed by six zeros. To read weeks, give `interval = week`, with `start` if the earlier counts are daily."
                                        : " the counts are a week apart. If each is for the days since the one before, give `interval = irregular`."));
                break;
            }
        }
        boolean sparse = counts.size() > 3
                && !absenceIsStated
                && counts.stream().noneMatch(count -> days.contains(count.last() + 1));
        return sparse
                ? all.stream()
                        .map(count -> new Count(count.last(), 0, count.value()))
                        .toList()
                : all;
    }
}
