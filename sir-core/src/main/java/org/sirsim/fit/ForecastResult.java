package org.sirsim.fit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sirsim.experiment.Spread;

/** What a forecast found. Only sir implements this interface, and may add to it. */
public interface ForecastResult {
    /**
     * How well the earlier forecasts did. One was made at each count, from the counts up to then alone. With none to
     * judge, the last three are NaN.
     *
     * @param forecasts how many predicted counts have been compared with the data
     * @param coverage50 the share of those counts that lay in their 50% band
     * @param coverage90 the share that lay in their 90% band
     * @param relativeScore their weighted interval score over that of the flat forecast. Below 1 is better than it
     */
    record TrackRecord(int forecasts, double coverage50, double coverage90, double relativeScore) {}

    /**
     * The reproduction number on a row.
     *
     * @param row the row, which is the last of a count
     * @param rt how it varies among the particles
     */
    record RtOnRow(int row, Spread rt) {}

    /**
     * Returns a prediction for each count and for each interval ahead. Each is made from the counts before it alone.
     * A count that the runs were started from has none, so its spread is NaN throughout.
     */
    List<FitResult.Prediction> predictions();

    /** Returns any quantile of one of the {@link #predictions} that lie beyond the data, for a level from 0 to 1. */
    double quantile(FitResult.Prediction prediction, double level);

    /** Returns Rt at each count and at each interval ahead. It is empty for a disease that has no Rt. */
    List<RtOnRow> rt();

    /** Returns how well the earlier forecasts did. */
    TrackRecord trackRecord();

    /** Returns the sum of the logarithms of how likely the particles found each count. For a scenario's own likelihood, use {@link Fit#particles}. */
    double logLikelihood();

    /** Returns the date of row 0, if the data had dates. */
    Optional<LocalDate> firstDate();

    /** Returns what was assumed where the scenario was silent. */
    List<String> notes();

    /** Returns the reasons to doubt the forecast. */
    List<String> warnings();
}
