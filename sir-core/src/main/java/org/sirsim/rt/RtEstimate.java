package org.sirsim.rt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.sirsim.InputException;
import org.sirsim.internal.text.Numbers;
import org.sirsim.series.Series;
import org.sirsim.series.internal.IncompleteCount;
import org.sirsim.series.internal.RunningTotals;
import org.sirsim.series.internal.SeriesOptions;

/** Rt from daily or weekly counts, by the method of Cori, Ferguson, Fraser and Cauchemez (2013), as EpiEstim does it. */
public final class RtEstimate {
    private static final double PRIOR_SCALE = 5;
    private static final double FEWEST_CASES = 11;
    private static final int LONGEST_COUNT = 7;

    /** A mean that is summed from chances may fall just short of the whole number that it is. */
    private static final double ROUNDING = 1e-9;

    /**
     * Rt over one window of days. Its values are NaN if it ends before one mean serial interval has passed, since most of
     * those who infected its cases would then have fallen ill before the first count.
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
    private final Set<String> warnings = new LinkedHashSet<>();

    private RtEstimate(Series series, Optional<Series> imported, SerialInterval serial, int window) {
        if (window < 1) {
            throw new InputException("Rt needs a `window` of 1 day or more.");
        }
        int each = series.points().isEmpty() ? 1 : series.days(0).orElse(1);
        requireRegularCounts(series, each);
        imported.ifPresent(other -> {
            requireSameDays(series, other);
            requireRegularCounts(other, each);
        });
        int counts = 1 + (window - 1) / each;
        if (series.points().size() <= counts) {
            throw new InputException(series.name() + " has " + series.points().size() + " counts, but a `window` of "
                    + window + " days needs at least " + (counts + 1L) + ".");
        }
        double[] local = valuesOf(series);
        double[] all = imported.map(RtEstimate::valuesOf).orElse(new double[local.length]);
        Arrays.setAll(all, i -> all[i] + local[i]);
        // Imported cases infect others, so they count in Λ. Nobody here infected them, so they are not among its cases.
        Renewal renewal = new Renewal(serial.chances(local.length * each));
        double[] pressure = renewal.pressure(renewal.daily(all, each));
        List<Integer> sparse = new ArrayList<>();
        int early = 0;
        for (int end = counts; end < local.length; end++) {
            int day = series.points().get(end).day();
            int start = end - counts + 1;
            if ((end + 1) * each <= serial.mean() + ROUNDING) {
                windows.add(new Window(day, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN));
                early++;
                continue;
            }
            double cases = Arrays.stream(local, start, end + 1).sum();
            windows.add(posterior(
                    day,
                    cases,
                    Arrays.stream(pressure, start * each, (end + 1) * each).sum()));
            if (cases < FEWEST_CASES) {
                sparse.add(end);
            }
        }
        warnings.addAll(series.warnings());
        imported.ifPresent(other -> warnings.addAll(other.warnings()));
        warnOfEarly(early, serial);
        if (!sparse.isEmpty()) {
            warnings.add(sparse.size() + " of " + (windows.size() - early)
                    + " windows have under 11 cases, so Rt there is very uncertain and is pulled towards the prior's mean of 5. The first ends on "
                    + timeOf(series, sparse.get(0)) + ". A longer `window` helps.");
        }
        Stream.concat(Stream.of(series), imported.stream())
                .filter(RunningTotals::looksLikeOne)
                .forEach(total -> warnings.add(RunningTotals.warning(total) + " Rt needs the new cases of each day."));
        IncompleteCount.warning(series).ifPresent(warnings::add);
    }

    /** Estimates Rt over each window of so many days, for a serial interval with this mean and deviation, in days. A window holds whole counts. */
    public static RtEstimate of(Series series, double serialMean, double serialSd, int window) {
        return of(series, SerialInterval.gamma(serialMean, serialSd), window);
    }

    /** Estimates Rt over each window of so many days, for any serial interval. */
    public static RtEstimate of(Series series, SerialInterval serial, int window) {
        return new RtEstimate(series, Optional.empty(), serial, window);
    }

    /** Does the same where some cases were infected elsewhere. The two series have the same days, and no case is in both. */
    public static RtEstimate of(Series local, Series imported, SerialInterval serial, int window) {
        return new RtEstimate(local, Optional.of(imported), serial, window);
    }

    private static double[] valuesOf(Series series) {
        return series.points().stream().mapToDouble(Series.Point::value).toArray();
    }

    /** Rt is gamma, with shape 1 + Σ cases and scale 1/(1/5 + ΣΛ). */
    private static Window posterior(int day, double cases, double pressure) {
        GammaDistribution rt = new GammaDistribution(1 + cases, 1 / (1 / PRIOR_SCALE + pressure), 1e-12);
        return new Window(
                day,
                rt.getNumericalMean(),
                Math.sqrt(rt.getNumericalVariance()),
                rt.inverseCumulativeProbability(0.025),
                rt.inverseCumulativeProbability(0.5),
                rt.inverseCumulativeProbability(0.975));
    }

    private void warnOfEarly(int early, SerialInterval serial) {
        String interval = "one mean serial interval (" + Numbers.brief(serial.mean()) + " days)";
        if (early == windows.size()) {
            warnings.add("No window has an Rt, since the counts must cover more than " + interval + ".");
        } else if (early > 0) {
            warnings.add((early == 1
                            ? "The first window has no Rt, since it ends"
                            : "The first " + early + " windows have no Rt, since they end")
                    + " before " + interval
                    + " has passed. The next ones are too high if there were cases before the first count.");
        }
    }

    private static void requireSameDays(Series local, Series imported) {
        for (List<Series> pair : List.of(List.of(local, imported), List.of(imported, local))) {
            Set<String> known = new HashSet<>(timesOf(pair.get(1)));
            for (String time : timesOf(pair.get(0))) {
                if (!known.contains(time)) {
                    throw new InputException(pair.get(1).name() + " has no count on " + time + ", but "
                            + pair.get(0).name() + " has. Rt needs the local and the imported cases of the same days."
                            + " Write 0 where there were none.");
                }
            }
        }
    }

    private static List<String> timesOf(Series series) {
        return IntStream.range(0, series.points().size())
                .mapToObj(i -> timeOf(series, i))
                .toList();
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

    /** Returns the windows in order. The first starts on the second count. */
    public List<Window> windows() {
        return List.copyOf(windows);
    }

    /** Returns what a user should know about the counts and the estimates. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
