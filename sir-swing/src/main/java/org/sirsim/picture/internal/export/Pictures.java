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
import org.sirsim.experiment.Sweep;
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

    public static void run(PlotFile file, String title, History history, ChartOptions options) {
        if (options.style() == ChartOptions.Style.MATRIX) {
            chart(file, GroupCharts.matrix(title, history));
        } else {
            History drawn = options.style().needsGroups() ? history.byGroup() : history;
            chart(file, new RunChart(drawn, options, ChartOverlays.NONE, Theme.LIGHT).draw(title, Optional.empty()));
        }
    }

    /** Writes an ensemble's first rows: their means and bands, or single runs beside the sizes of all. */
    public static void ensemble(
            PlotFile file, String title, CheckedScenario scenario, Ensemble ensemble, int rows, ChartOptions options) {
        (options.style() == ChartOptions.Style.RUNS
                        ? ChartPage.of(
                                ExperimentCharts.runs(title, scenario, ensemble, rows, options),
                                ExperimentCharts.sizes(scenario, ensemble))
                        : ChartPage.of(ExperimentCharts.ensemble(title, scenario, ensemble, rows, options)))
                .writeTo(file);
    }

    public static void comparison(
            PlotFile file,
            List<String> names,
            List<CheckedScenario> checked,
            Comparison comparison,
            int runs,
            boolean logarithmic) {
        chart(file, ExperimentCharts.comparison(names, checked, comparison, runs, logarithmic));
    }

    public static void fit(PlotFile file, String title, FitResult fit, boolean logarithmic) {
        chart(file, ExperimentCharts.fit(title, fit, logarithmic, Theme.LIGHT));
    }

    public static void forecast(
            PlotFile file, String title, CheckedScenario scenario, ForecastResult forecast, boolean logarithmic) {
        chart(file, new ForecastChart(scenario.plan().compartments(), logarithmic, Theme.LIGHT).draw(title, forecast));
    }

    /** Writes a page with a small chart for each of a few places. */
    public static void forecasts(
            PlotFile file,
            String title,
            CheckedScenario scenario,
            Map<String, ForecastResult> byPlace,
            boolean logarithmic) {
        ForecastChart chart = new ForecastChart(scenario.plan().compartments(), logarithmic, Theme.LIGHT);
        List<JFreeChart> charts = new ArrayList<>();
        byPlace.forEach((place, forecast) -> charts.add(chart.drawSmall(Words.printable(place), forecast)));
        ChartPage.ofSeveral(title, ForecastChart.KEY, charts).writeTo(file);
    }

    public static void pairs(PlotFile file, String title, CheckedScenario scenario, Draws draws) {
        ChartPage.ofPairs(title, scenario, draws).writeTo(file);
    }

    public static void rt(PlotFile file, String title, Series series, RtEstimate estimate) {
        chart(file, InferenceCharts.rt(title, series, estimate));
    }

    public static void sensitivity(
            PlotFile file, String title, CheckedScenario scenario, String figure, Sensitivity found) {
        chart(file, InferenceCharts.sensitivity(title, scenario, figure, found));
    }

    public static void series(PlotFile file, String title, Series series) {
        chart(file, SeriesChart.of(title, series));
    }

    public static void sweep(PlotFile file, String title, Sweep sweep, List<Axis> axes, String label, double[] means) {
        chart(file, SweepChart.of(title, sweep, axes, label, means, Theme.LIGHT));
    }

    public static void family(PlotFile file, String title, List<String> labels, List<History> runs) {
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

    private static void chart(PlotFile file, JFreeChart chart) {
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
