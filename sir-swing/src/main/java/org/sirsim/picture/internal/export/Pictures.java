package org.sirsim.picture.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.sirsim.experiment.Axis;
import org.sirsim.experiment.Comparison;
import org.sirsim.experiment.Draws;
import org.sirsim.experiment.Ensemble;
import org.sirsim.experiment.Sensitivity;
import org.sirsim.fit.FitResult;
import org.sirsim.fit.ForecastResult;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.text.Words;
import org.sirsim.picture.internal.chart.ChartOptions;
import org.sirsim.picture.internal.chart.ChartOverlays;
import org.sirsim.picture.internal.chart.ExperimentCharts;
import org.sirsim.picture.internal.chart.ForecastChart;
import org.sirsim.picture.internal.chart.GroupCharts;
import org.sirsim.picture.internal.chart.History;
import org.sirsim.picture.internal.chart.InferenceCharts;
import org.sirsim.picture.internal.chart.RunChart;
import org.sirsim.picture.internal.chart.SeriesChart;
import org.sirsim.picture.internal.chart.SweepChart;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.picture.internal.scene.SceneFactory;
import org.sirsim.rt.RtEstimate;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** Writes pictures to files. Its signatures have no AWT in them, so a caller that draws nothing loads none. */
public final class Pictures {
    private Pictures() {}

    public static void run(OutputFile file, String title, History history, ChartOptions options) {
        if (options.style() == ChartOptions.Style.MATRIX) {
            chart(file, GroupCharts.matrix(title, history));
        } else {
            History drawn = options.style().needsGroups() ? history.byGroup() : history;
            chart(file, new RunChart(drawn, options, ChartOverlays.NONE, Theme.LIGHT).draw(title, Optional.empty()));
        }
    }

    /** Writes an ensemble's first rows: their means and bands, or single runs beside the sizes of all. */
    public static void ensemble(
            OutputFile file,
            String title,
            CheckedScenario scenario,
            Ensemble ensemble,
            int rows,
            ChartOptions options) {
        (options.style() == ChartOptions.Style.RUNS
                        ? ChartPage.of(
                                ExperimentCharts.runs(title, scenario, ensemble, rows, options),
                                ExperimentCharts.sizes(scenario, ensemble))
                        : ChartPage.of(ExperimentCharts.ensemble(title, scenario, ensemble, rows, options)))
                .writeTo(file);
    }

    public static void comparison(
            OutputFile file,
            List<String> names,
            List<CheckedScenario> checked,
            Comparison comparison,
            int runs,
            boolean logarithmic) {
        chart(file, ExperimentCharts.comparison(names, checked, comparison, runs, logarithmic));
    }

    public static void fit(OutputFile file, String title, FitResult fit, boolean logarithmic) {
        chart(file, ExperimentCharts.fit(title, fit, logarithmic, Theme.LIGHT));
    }

    public static void forecast(
            OutputFile file, String title, CheckedScenario scenario, ForecastResult forecast, boolean logarithmic) {
        chart(file, new ForecastChart(scenario.plan().compartments(), logarithmic, Theme.LIGHT).draw(title, forecast));
    }

    /** Writes a page with a small chart for each of a few places. */
    public static void forecasts(
            OutputFile file,
            String title,
            CheckedScenario scenario,
            Map<String, ForecastResult> byPlace,
            boolean logarithmic) {
        ForecastChart chart = new ForecastChart(scenario.plan().compartments(), logarithmic, Theme.LIGHT);
        List<JFreeChart> charts = new ArrayList<>();
        byPlace.forEach((place, forecast) -> charts.add(chart.drawSmall(Words.printable(place), forecast)));
        ChartPage.ofSeveral(title, ForecastChart.KEY, charts).writeTo(file);
    }

    public static void pairs(OutputFile file, String title, Draws draws) {
        ChartPage.ofPairs(title, draws).writeTo(file);
    }

    public static void rt(OutputFile file, String title, Series series, RtEstimate estimate) {
        chart(file, InferenceCharts.rt(title, series, estimate));
    }

    public static void sensitivity(OutputFile file, String title, String figure, Sensitivity found) {
        chart(file, InferenceCharts.sensitivity(title, figure, found));
    }

    public static void series(OutputFile file, String title, Series series) {
        chart(file, SeriesChart.of(title, series));
    }

    public static void sweep(
            OutputFile file, String title, List<String> keys, List<Axis> axes, String figure, double[] means) {
        chart(file, SweepChart.of(title, keys, axes, figure, means, Theme.LIGHT));
    }

    public static void family(OutputFile file, String title, List<String> labels, List<History> runs) {
        chart(file, SweepChart.family(title, labels, runs));
    }

    /** Writes the run's picture as it stands. */
    public static void snapshot(OutputFile file, EngineSimulation run) {
        file.fill(PngWriter.of(CaptionedScene.draw(new SceneFactory(run).take(), run.row(), run.plan())));
    }

    /** Starts a GIF of a run. */
    public static Animation animation(OutputFile file, EngineSimulation run, int millis) {
        return new Animation(new GifWriter(file, millis), new SceneFactory(run), run);
    }

    private static void chart(OutputFile file, JFreeChart chart) {
        ChartPage.of(chart).writeTo(file);
    }

    /** A GIF that is being written. */
    public record Animation(GifWriter gif, SceneFactory sceneFactory, EngineSimulation run) {

        /** Adds the run's current row. */
        public void addFrame() {
            gif.add(CaptionedScene.draw(sceneFactory.take(), run.row(), run.plan(), gif::canvas));
        }

        public void finish() {
            gif.finish();
        }
    }
}
