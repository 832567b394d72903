package org.sirsim.rt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.sirsim.InputException;
import org.sirsim.series.Series;
import org.sirsim.series.internal.RunningTotals;
import org.sirsim.series.internal.SeriesOptions;

/** Rt from daily counts, by the method of Cori, Ferguson, Fraser and Cauchemez (2013), as EpiEstim does it. */
public final class RtEstimate {
    private static final double PRIOR_SCALE = 5;
    private static final double FEWEST_CASES = 11;
    private static final int LONGEST_COUNT = 7;

    /**
     * Rt over one window of days.
     *
     * @param day its last day, as the series numbers them
     * @param mean the posterior's mean
     * @param sd its standard deviation
     * @param q025 its 2.5% quantile
     * @param q50 its median
     * @param q975 its 97.5% quantile
     */
    public record Window(int day, double mean, double sd, double q025, double q50, double q975) {}

    private final List<Window> windows = new ArrayList<>();
    private final List<String> warnings;

    private RtEstimate(Series series, Renewal renewal, int each, int counts) {
        warnings = new ArrayList<>(series.warnings());
        double[] cases =
                series.points().stream().mapToDouble(Series.Point::value).toArray();
        double[] pressure = renewal.pressure(renewal.daily(cases, each));
        List<Integer> sparse = new ArrayList<>();
        for (int end = counts; end < cases.length; end++) {
            double count = Arrays.stream(cases, end - counts + 1, end + 1).sum();
            GammaDistribution posterior = new GammaDistribution(
                    1 + count,
                    1
                            / (1 / PRIOR_SCALE
                                    + Arrays.stream(pressure, (end - counts + 1) * each, (end + 1) * each)
                                            .sum()),
                    1e-12);
            windows.add(new Window(
                    series.points().get(end).day(),
                    posterior.getNumericalMean(),
                    Math.sqrt(posterior.getNumericalVariance()),
                    posterior.inverseCumulativeProbability(0.025),
                    posterior.inverseCumulativeProbability(0.5),
                    posterior.inverseCumulativeProbability(0.975)));
            if (count < FEWEST_CASES) {
                sparse.add(end);
            }
        }
        if (!sparse.isEmpty()) {
            warnings.add(sparse.size() + " of " + windows.size()
                    + " windows have under 11 cases, so Rt there is very uncertain and leans to the prior's mean of 5. The first ends on "
                    + timeOf(series, sparse.get(0)) + ". A longer `window` helps.");
        }
        if (RunningTotals.looksLikeOne(series)) {
            warnings.add(RunningTotals.warning(series) + " Rt needs the new cases of each day.");
        }
    }

    /** Estimates Rt over each window of so many days, for a serial interval with this mean and deviation, in days. A window holds whole counts. */
    public static RtEstimate of(Series series, double serialMean, double serialSd, int window) {
        if (!(serialMean > 1 && serialSd > 0 && Double.isFinite(serialMean + serialSd)) || window < 1) {
            throw new InputException(
                    "Rt needs a `serial_interval` above 1 day, a `serial_sd` above 0, and a `window` of 1 day or more.");
        }
        int each = series.points().isEmpty() ? 1 : series.days(0).orElse(1);
        requireRegularCounts(series, each);
        int counts = 1 + (window - 1) / each;
        if (series.points().size() <= counts) {
            throw new InputException(series.name() + " has " + series.points().size() + " counts, but a `window` of "
                    + window + " days needs at least " + (counts + 1L) + ".");
        }
        return new RtEstimate(
                series,
                new Renewal(serialInterval(serialMean, serialSd, series.points().size() * each)),
                each,
                counts);
    }

    private static void requireRegularCounts(Series series, int each) {
        List<Series.Point> points = series.points();
        for (int i = 0; i < points.size(); i++) {
            if (series.days(i).orElse(1) != each && series.isFromRunningTotal()) {
                int longer = series.days(i).orElse(1) > each ? i : 0;
                throw SeriesOptions.refuseSpacing(
                        series,
                        series.name() + " has no total for the time before " + timeOf(series, longer)
                                + ", so that count covers "
                                + series.days(longer).orElse(1)
                                + " days, and Rt needs counts of one length. If nothing was reported in between, give `missing = zero`. Otherwise keep a stretch with no gap, with `start` and `end`.");
            }
            if (series.days(i).orElse(1) != each || each > LONGEST_COUNT) {
                throw new InputException(
                        "A count of " + series.name() + " covers "
                                + series.days(i).orElse(1)
                                + " days, but this method needs counts of one length, up to a week. Fit a model to them instead, and run that with rt = true.");
            }
            if (i > 0 && points.get(i).day() != points.get(i - 1).day() + each) {
                throw SeriesOptions.refuseSpacing(
                        series,
                        series.name() + " has no count for the day after " + timeOf(series, i - 1)
                                + ", and Rt needs every day's. If absent days had no cases, give `missing = zero`. Otherwise keep a stretch with no gap, with `start` and `end`.");
            }
            if (points.get(i).value() < 0) {
                throw new InputException(
                        series.name() + " is negative on " + timeOf(series, i)
                                + ", and Rt needs true counts. To take that correction from the earlier counts, give `corrections = spread`. To count it as 0, give `corrections = zero`.");
            }
        }
    }

    private static String timeOf(Series series, int index) {
        int day = series.points().get(index).day();
        return series.firstDate().map(date -> date.plusDays(day).toString()).orElse("day " + day);
    }

    /** Returns the chance of each whole number of days: a gamma distribution that is shifted by one day, and spread over the days beside it. */
    private static double[] serialInterval(double mean, double sd, int most) {
        double shape = (mean - 1) * (mean - 1) / (sd * sd);
        double scale = sd * sd / (mean - 1);
        DoubleUnaryOperator f = new GammaDistribution(shape, scale)::cumulativeProbability;
        DoubleUnaryOperator g = new GammaDistribution(shape + 1, scale)::cumulativeProbability;
        return IntStream.range(0, most)
                .takeWhile(k -> g.applyAsDouble(k - 2) < 1)
                .mapToDouble(k -> Math.max(
                        0,
                        k * f.applyAsDouble(k)
                                + (k - 2) * f.applyAsDouble(k - 2)
                                - 2 * (k - 1) * f.applyAsDouble(k - 1)
                                + shape
                                        * scale
                                        * (2 * g.applyAsDouble(k - 1) - g.applyAsDouble(k - 2) - g.applyAsDouble(k))))
                .toArray();
    }

    /** Returns the windows in order. The first starts on the second count. */
    public List<Window> windows() {
        return List.copyOf(windows);
    }

    /** Returns what a user should know about the counts and the estimates. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
