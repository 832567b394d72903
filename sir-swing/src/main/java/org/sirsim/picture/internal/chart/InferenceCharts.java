package org.sirsim.picture.internal.chart;

import java.awt.Color;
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
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/** The charts of Rt, of a posterior and of a sensitivity analysis. */
public final class InferenceCharts {
    private static final Theme THEME = Theme.LIGHT;
    private static final Color MAIN = new Color(Palette.series(0));

    private InferenceCharts() {}

    public static JFreeChart rt(String title, Series series, RtEstimate estimate) {
        CombinedDomainXYPlot all = Charts.style(new CombinedDomainXYPlot(SeriesChart.daysAxis(series)), THEME);
        all.setGap(18);
        all.add(SeriesChart.bars(series, null), 2);
        XYPlot panel = Charts.plot(null, Charts.axis("Rt", THEME), THEME);
        Curves curves = new Curves();
        ToDoubleFunction<RtEstimate.Window> day = window -> window.day() + SeriesOptions.firstRow(series);
        List<RtEstimate.Window> windows = estimate.windows();
        curves.band(windows, day, RtEstimate.Window::q025, RtEstimate.Window::q975, MAIN);
        curves.add(windows, day, RtEstimate.Window::mean, MAIN, LineStyle.SOLID);
        curves.add(windows, day, window -> 1, THEME.ink(), LineStyle.DASHED);
        curves.explain("Rt over the window that ends on each day, with its 95% interval", MAIN, LineStyle.SOLID);
        curves.drawOn(panel);
        all.add(panel, 3);
        all.setFixedLegendItems(curves.legend());
        return Charts.chart(title, all, THEME);
    }

    public static JFreeChart sensitivity(String title, String figure, Sensitivity found) {
        List<Sensitivity.Index> indices = found.indices();
        XYPlot plot = Charts.plot(
                SweepChart.byPosition(
                        Charts.across("", THEME),
                        Axis.of("", indices.stream().map(Sensitivity.Index::key).toArray(String[]::new))),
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
                "What " + figure.replace('_', ' ') + " depends on, with 95% intervals"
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
    public static JFreeChart pair(String across, String up, Draws draws) {
        XYPlot plot =
                across.equals(up) ? Charts.histogram(up, "draws", draws.values(up), THEME) : scatter(across, up, draws);
        JFreeChart chart = Charts.chart("", plot, THEME);
        chart.removeLegend();
        return chart;
    }

    private static XYPlot scatter(String across, String up, Draws draws) {
        NumberAxis vertical = Charts.axis(up, THEME);
        vertical.setAutoRangeIncludesZero(false);
        XYPlot plot = Charts.plot(Charts.across(across, THEME), vertical, THEME);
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
