package org.sirsim.picture.internal.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.sirsim.experiment.Axis;
import org.sirsim.experiment.Draws;
import org.sirsim.experiment.Interval;
import org.sirsim.experiment.Sensitivity;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.rt.RtEstimate;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/** The charts of Rt, of a posterior and of a sensitivity analysis. */
public final class InferenceCharts {
    private static final Theme THEME = Theme.LIGHT;
    private static final Color MAIN = new Color(Palette.series(0));

    private InferenceCharts() {}

    public static JFreeChart rt(String title, Series series, RtEstimate estimate) {
        NumberAxis across = SeriesChart.daysAxis(series);
        // The mark of a window on the last day would be cut in half.
        across.setUpperMargin(0.01);
        CombinedDomainXYPlot all = Charts.style(new CombinedDomainXYPlot(across), THEME);
        all.setGap(18);
        all.add(SeriesChart.bars(series, "new cases", null), 2);
        XYPlot panel = Charts.plot(null, Charts.axis("Reproduction number Rt", THEME), THEME);
        Curves curves = new Curves();
        ToDoubleFunction<RtEstimate.Window> day = window -> window.day() + SeriesOptions.firstRow(series);
        List<RtEstimate.Window> windows = estimate.windows();
        for (List<RtEstimate.Window> stretch : stretches(windows)) {
            if (stretch.size() == 1) {
                RtEstimate.Window only = stretch.get(0);
                curves.add(
                        List.of(only.q025(), only.q975()),
                        end -> day.applyAsDouble(only),
                        end -> end,
                        MAIN,
                        LineStyle.THIN);
            } else {
                curves.band(stretch, day, RtEstimate.Window::q025, RtEstimate.Window::q975, MAIN);
            }
            curves.add(stretch, day, RtEstimate.Window::mean, MAIN, LineStyle.SOLID);
        }
        curves.add(
                series.points(),
                point -> point.day() + SeriesOptions.firstRow(series),
                point -> 1,
                THEME.ink(),
                LineStyle.DASHED);
        curves.explain("Rt over the window that ends on each day, with its 95% interval", MAIN, LineStyle.SOLID);
        curves.drawOn(panel);
        all.add(panel, 3);
        all.setFixedLegendItems(curves.legend());
        return Charts.chart(title, all, THEME);
    }

    /** Splits the windows at those that have no estimate, and leaves those out. */
    static List<List<RtEstimate.Window>> stretches(List<RtEstimate.Window> windows) {
        List<List<RtEstimate.Window>> stretches = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= windows.size(); i++) {
            if (i == windows.size() || !Double.isFinite(windows.get(i).mean())) {
                if (i > start) {
                    stretches.add(windows.subList(start, i));
                }
                start = i + 1;
            }
        }
        return stretches;
    }

    public static JFreeChart sensitivity(String title, CheckedScenario scenario, String figure, Sensitivity found) {
        List<Sensitivity.Index> indices = found.indices();
        XYPlot plot = Charts.plot(
                SweepChart.byPosition(
                        Charts.across("", THEME),
                        Axis.of(
                                "",
                                indices.stream()
                                        .map(index -> KeyLabels.of(index.key(), scenario))
                                        .toArray(String[]::new))),
                Charts.axis("Share of the variance", THEME),
                THEME);
        Curves curves = new Curves();
        XYSeriesCollection heights = new XYSeriesCollection();
        XYBarRenderer bars = Charts.bars(1, MAIN);
        for (int kind = 0; kind < 2; kind++) {
            XYSeries series = new XYSeries(kind);
            Color colour = new Color(Palette.series(kind));
            for (int i = 0; i < indices.size(); i++) {
                Interval share =
                        kind == 0 ? indices.get(i).first() : indices.get(i).total();
                double place = i + 0.36 * (kind - 0.5);
                series.add(place, share.value());
                curves.add(List.of(share.low(), share.high()), end -> place, end -> end, THEME.ink(), LineStyle.THIN);
            }
            heights.addSeries(series);
            bars.setSeriesPaint(kind, colour);
            curves.legend().add(new LegendItem(kind == 0 ? "alone (first order)" : "with the others (total)", colour));
        }
        JFreeChart chart = ExperimentCharts.finish(
                title,
                KeyLabels.of(figure) + ": what it depends on, with 95% intervals"
                        + (found.chance().isPresent()
                                ? Charts.DOT + Math.round(100 * found.chance().getAsDouble()) + "% is chance"
                                : ""),
                plot,
                curves);
        plot.setDataset(0, new XYBarDataset(heights, 0.4));
        plot.setRenderer(0, bars);
        return chart;
    }

    /** Draws two values' draws against each other, with a colour for each chain, or one value's histogram. */
    public static JFreeChart pair(String across, String up, Draws draws, CheckedScenario scenario) {
        XYPlot plot = across.equals(up)
                ? Charts.histogram(KeyLabels.axis(up, scenario), "Draws", draws.values(up), THEME)
                : scatter(across, up, draws, scenario);
        JFreeChart chart = Charts.chart("", plot, THEME);
        chart.removeLegend();
        return chart;
    }

    private static XYPlot scatter(String across, String up, Draws draws, CheckedScenario scenario) {
        NumberAxis vertical = Charts.axis(KeyLabels.axis(up, scenario), THEME);
        vertical.setAutoRangeIncludesZero(false);
        XYPlot plot = Charts.plot(Charts.across(KeyLabels.axis(across, scenario), THEME), vertical, THEME);
        Curves curves = new Curves();
        double[] chains = draws.values(draws.names().get(0));
        double[] x = draws.values(across);
        double[] y = draws.values(up);
        ExperimentCharts.thinned(draws.size()).stream()
                .collect(Collectors.groupingBy(i -> (int) chains[i], TreeMap::new, Collectors.toList()))
                .forEach((chain, some) -> curves.add(
                        some,
                        i -> x[i],
                        i -> y[i],
                        Theme.translucent(new Color(Palette.series(chain - 1)), 0.3),
                        LineStyle.DOTS));
        curves.drawOn(plot);
        return plot;
    }
}
