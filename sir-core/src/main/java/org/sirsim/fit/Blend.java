package org.sirsim.fit;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.sirsim.internal.math.statistics.IntervalScore;

/**
 * Averages the particles' forecast of one series with the flat forecast, quantile by quantile. A model is never quite
 * right, so the flat forecast always has some weight, and it gets more while the particles have done worse than it.
 */
final class Blend {
    private static final double LEAST_WEIGHT = 0.2;

    /** The scores of both forecasts of a count, by its row, until that count has come. */
    private final Map<Integer, double[]> waiting = new HashMap<>();

    private final FlatForecast flat = new FlatForecast();
    private double scoreOfParticles;
    private double scoreOfFlat;

    /** Takes the next count. Only now do the forecasts of it bear on the weight. */
    void add(Observations.Datum count) {
        flat.add(count);
        double[] scores = waiting.remove(count.row());
        if (scores != null) {
            scoreOfParticles += scores[0];
            scoreOfFlat += scores[1];
        }
    }

    FlatForecast flat() {
        return flat;
    }

    /** Notes how the two forecasts of a later count will have done. */
    void noteScores(Observations.Datum target, DoubleUnaryOperator ofParticles, DoubleUnaryOperator ofFlat) {
        double[] scores = waiting.computeIfAbsent(target.row(), row -> new double[2]);
        scores[0] += IntervalScore.of(ofParticles, target.value());
        scores[1] += IntervalScore.of(ofFlat, target.value());
    }

    double weightOfFlat() {
        return scoreOfParticles > 0 ? Math.max(LEAST_WEIGHT, 1 - scoreOfFlat / scoreOfParticles) : LEAST_WEIGHT;
    }

    /** Returns the quantile function of the average. */
    DoubleUnaryOperator of(DoubleUnaryOperator ofParticles, DoubleUnaryOperator ofFlat) {
        double weight = weightOfFlat();
        return level -> (1 - weight) * ofParticles.applyAsDouble(level) + weight * ofFlat.applyAsDouble(level);
    }
}
