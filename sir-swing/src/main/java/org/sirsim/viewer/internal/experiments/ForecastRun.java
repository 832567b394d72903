package org.sirsim.viewer.internal.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.fit.ForecastResult;
import org.sirsim.fit.internal.Fits;
import org.sirsim.fit.internal.PredictionRows;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.picture.internal.chart.ForecastChart;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** A forecast as the window makes it: the same as sir forecast's, with its record in words. */
public final class ForecastRun {
    /** Fewer predicted counts than this say little of a forecast's record. */
    private static final int FEW = 12;

    private ForecastRun() {}

    /** Takes what the user chose, which lies over the scenario's [fit] table. */
    public static Outcome of(CheckedScenario scenario, FitSetup chosen, DoubleConsumer progress) {
        FitSetup setup = chosen.overRandom(scenario.toBuilder().settings());
        List<Map.Entry<String, Series>> counts = CountsControls.read(setup);
        ForecastResult result = Fits.forecast(scenario, setup, counts).run(Workers.spareCores(), progress);
        List<String> report = new ArrayList<>(outlook(result, counts.get(0)));
        result.warnings().forEach(warning -> report.add("Warning: " + warning));
        report.add(recordOf(result.trackRecord()));
        report.addAll(result.notes());
        counts.forEach(each -> report.addAll(each.getValue().notes()));
        report.removeIf(String::isEmpty);
        Compartments compartments = scenario.plan().compartments();
        return new Outcome(
                (title, theme) -> new ForecastChart(compartments, false, theme).draw(title, result),
                WindowWording.withoutFolder(report, setup),
                PredictionRows.of(result.predictions(), result.firstDate()),
                Optional.empty());
    }

    /** Words the first prediction beyond some counts, if there is one. */
    private static List<String> outlook(ForecastResult result, Map.Entry<String, Series> counts) {
        return result.predictions().stream()
                .filter(each -> Double.isNaN(each.observed())
                        && Words.fold(each.quantity()).equals(Words.fold(counts.getKey())))
                .limit(1)
                .map(next -> "The next count of " + counts.getValue().name().replace('_', ' ') + ", on "
                        + result.firstDate()
                                .map(first -> first.plusDays(next.row()).toString())
                                .orElse("day " + next.row())
                        + ", is forecast as about " + count(next.count().q50()) + ". Its 90% band runs from "
                        + count(next.count().q05()) + " to "
                        + count(next.count().q95()) + ".")
                .toList();
    }

    /** Counts may also be shares of the population. */
    private static String count(double value) {
        return value > 0 && value < 1 ? Numbers.significant(value, 2) : Numbers.grouped(Math.round(value));
    }

    /** With nothing to judge, one of the forecast's warnings says so. */
    private static String recordOf(ForecastResult.TrackRecord past) {
        if (past.forecasts() == 0) {
            return "";
        }
        String bands = "Its record: the same method made " + past.forecasts()
                + (past.forecasts() == 1 ? " prediction" : " predictions") + " of counts that are now known"
                + (past.forecasts() < FEW ? ", which is too few to say much" : "") + ". Of those counts, "
                + Math.round(100 * past.coverage50()) + "% lay in the 50% band and "
                + Math.round(100 * past.coverage90()) + "% in the 90% band.";
        return Double.isFinite(past.relativeScore())
                ? bands + " Its error score was " + Numbers.fixed(past.relativeScore(), 2)
                        + " times that of expecting no change, where less is better."
                : bands;
    }
}
