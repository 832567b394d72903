package org.sirsim.fit.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.experiment.Spread;
import org.sirsim.fit.FitResult;
import org.sirsim.internal.model.Outputs;

/** The table of predicted counts that a fit and a forecast share, on the command line and in the window. */
public final class PredictionRows {
    private PredictionRows() {}

    /** Returns the cells of each prediction, by the names of their columns. */
    public static List<Map<String, Object>> of(List<FitResult.Prediction> predictions, Optional<LocalDate> firstDate) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (FitResult.Prediction prediction : predictions) {
            Map<String, Object> cells = new LinkedHashMap<>();
            cells.put("day", prediction.row());
            cells.put("quantity", prediction.quantity());
            cells.put("observed", prediction.observed());
            Spread count = prediction.count();
            cells.put("mean", count.mean());
            cells.put("q05", count.q05());
            cells.put("q25", count.q25());
            cells.put("q50", count.q50());
            cells.put("q75", count.q75());
            cells.put("q95", count.q95());
            firstDate.ifPresent(first ->
                    cells.put(Outputs.DATE, first.plusDays(prediction.row()).toString()));
            rows.add(cells);
        }
        return rows;
    }
}
