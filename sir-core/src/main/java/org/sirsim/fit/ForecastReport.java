package org.sirsim.fit;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** What a forecast found. {@code quantiles} has the quantile function of each prediction beyond the data. */
record ForecastReport(
        List<FitResult.Prediction> predictions,
        Map<FitResult.Prediction, DoubleUnaryOperator> quantiles,
        List<RtOnRow> rt,
        TrackRecord trackRecord,
        double logLikelihood,
        Optional<LocalDate> firstDate,
        List<String> notes,
        List<String> warnings)
        implements ForecastResult {
    @Override
    public double quantile(FitResult.Prediction prediction, double level) {
        DoubleUnaryOperator counts = quantiles.get(prediction);
        if (counts == null) {
            throw new IllegalArgumentException("That is not one of this forecast's predictions beyond the data");
        }
        if (!(level >= 0 && level <= 1)) {
            throw new IllegalArgumentException("The level is " + level + ", but it must be from 0 to 1");
        }
        return counts.applyAsDouble(level);
    }
}
