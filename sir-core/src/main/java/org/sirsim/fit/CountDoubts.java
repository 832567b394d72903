package org.sirsim.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.FDistribution;
import org.sirsim.series.Series;
import org.sirsim.series.internal.IncompleteCount;

/** The signs that a forecast would follow the way in which counts are reported, and not the disease. */
final class CountDoubts {
    private static final int WEEK = 7;
    private static final int FEWEST_WEEKS = 2;

    /** A pattern matters if the busiest day of the week has at least this many times the counts of the quietest. */
    private static final double UNEVEN = 1.25;

    /** How seldom chance alone may show a pattern. */
    private static final double FALSE_ALARMS = 0.001;

    private CountDoubts() {}

    static List<String> of(Series series) {
        List<String> doubts = new ArrayList<>();
        if (hasWeeklyPattern(series)) {
            doubts.add(
                    "The daily counts rise and fall with the day of the week, which the model would take for changes in the disease."
                            + " Add " + series.name() + " up by week, with `sum` and `interval = week`.");
        }
        IncompleteCount.warning(series).ifPresent(doubts::add);
        return doubts;
    }

    /** An analysis of variance, by the day of the week, of how far each count's logarithm is from its week's mean. */
    private static boolean hasWeeklyPattern(Series series) {
        List<Series.Point> points = series.points();
        double[] sums = new double[WEEK];
        int[] days = new int[WEEK];
        double squares = 0;
        for (int i = WEEK / 2; i + WEEK / 2 < points.size(); i++) {
            List<Series.Point> week = points.subList(i - WEEK / 2, i + WEEK / 2 + 1);
            if (week.get(WEEK - 1).day() - week.get(0).day() == WEEK - 1) {
                double away = logOf(points.get(i))
                        - week.stream().mapToDouble(CountDoubts::logOf).sum() / WEEK;
                sums[Math.floorMod(points.get(i).day(), WEEK)] += away;
                days[Math.floorMod(points.get(i).day(), WEEK)]++;
                squares += away * away;
            }
        }
        if (Arrays.stream(days).min().orElseThrow() < FEWEST_WEEKS) {
            return false;
        }
        DoubleSummaryStatistics means = IntStream.range(0, WEEK)
                .mapToDouble(day -> sums[day] / days[day])
                .summaryStatistics();
        int count = Arrays.stream(days).sum();
        double ofTheDays = IntStream.range(0, WEEK)
                .mapToDouble(day -> sums[day] * sums[day] / days[day])
                .sum();
        double between =
                ofTheDays - Arrays.stream(sums).sum() * Arrays.stream(sums).sum() / count;
        double within = Math.max(0, squares - ofTheDays);
        double critical = new FDistribution(WEEK - 1, count - WEEK).inverseCumulativeProbability(1 - FALSE_ALARMS);
        return means.getMax() - means.getMin() > StrictMath.log(UNEVEN)
                && between / (WEEK - 1) > critical * within / (count - WEEK);
    }

    private static double logOf(Series.Point count) {
        return StrictMath.log1p(Math.max(0, count.value()));
    }
}
