package org.sirsim.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sirsim.internal.math.statistics.IntervalScore;
import org.sirsim.internal.text.Numbers;

/** Compares earlier forecasts with the counts that came, and with the flat forecast of the same counts. */
final class Scorecard {
    /** Bands are too narrow if fewer than this share of the counts lay in the 90% band. */
    private static final double LEAST_COVERAGE = 0.75;

    private int forecasts;
    private int within50;
    private int within90;
    private double score;
    private double scoreOfFlat;

    /** Takes a count, and two forecasts of it, each as its quantile at any level. */
    void add(double count, DoubleUnaryOperator forecast, DoubleUnaryOperator flat) {
        forecasts++;
        within50 += holds(forecast, 0.25, count) ? 1 : 0;
        within90 += holds(forecast, 0.05, count) ? 1 : 0;
        score += IntervalScore.of(forecast, count);
        scoreOfFlat += IntervalScore.of(flat, count);
    }

    private static boolean holds(DoubleUnaryOperator forecast, double tail, double count) {
        return forecast.applyAsDouble(tail) <= count && count <= forecast.applyAsDouble(1 - tail);
    }

    ForecastResult.TrackRecord trackRecord() {
        return new ForecastResult.TrackRecord(
                forecasts,
                (double) within50 / forecasts,
                (double) within90 / forecasts,
                scoreOfFlat > 0 ? score / scoreOfFlat : Double.NaN);
    }

    List<String> warnings() {
        ForecastResult.TrackRecord found = trackRecord();
        List<String> warnings = new ArrayList<>();
        if (forecasts == 0) {
            warnings.add(
                    "No earlier forecast could be checked, so nothing says how good this one is. A check needs at least three counts, and a `forecast` long enough to reach from one count to the next.");
        }
        if (score > scoreOfFlat) {
            warnings.add("The earlier forecasts did worse than simply predicting no change. "
                    + (scoreOfFlat > 0
                            ? "Their score is " + Numbers.significant(found.relativeScore(), 3)
                                    + " times its score, where less is better."
                            : "The counts have never changed.")
                    + " Check the population, `reporting` and the priors.");
        }
        if (found.coverage90() < LEAST_COVERAGE) {
            warnings.add("The earlier forecasts' bands were too narrow. The 90% band held only "
                    + Math.round(100 * found.coverage90()) + "% of the counts. Try a larger `drift`, or wider priors.");
        }
        return warnings;
    }
}
