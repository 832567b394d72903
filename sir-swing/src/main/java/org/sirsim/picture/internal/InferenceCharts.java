package org.sirsim.picture.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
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
import org.sirsim.rt.RtEstimate;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/** The charts of Rt, of a posterior and of a sensitivity analysis. */
final class InferenceCharts {
    private static final Theme THEME = Theme.LIGHT;
    private static final Color MAIN = new Color(Palette.series(0));
    private static final int HEADING = 44;

    private InferenceCharts() {}

    static JFreeChart rt(String title, Series series, RtEstimate estimate) {
        CombinedDomainXYPlot all = Charts.style(new CombinedDomainXYPlot(SeriesChart.daysAxis(series)), THEME);
        all.setGap(18);
        all.add(SeriesChart.bars(series, null), 2);
        XYPlot panel = Charts.plot(null, Charts.axis("Rt", THEME), THEME);
        Curves curves = new Curves();
        ToDoubleFunction<RtEstimate.Window> day = window -> window.day() + SeriesOptions.firstRow(series);
        List<RtEstimate.Window> windows = estimate.windows();
        curves.band(windows, day, RtEstimate.Window::q025, RtEstimate.Window::q975, MAIN);
        curves.add(windows, day, RtEstimate.Window::mean, MAIN, Pen.SOLID);
        curves.add(windows, day, window -> 1, THEME.ink(), Pen.DASHED);
        curves.explain("Rt over the window that ends on each day, with its 95% interval", MAIN, Pen.SOLID);
        curves.drawOn(panel);
        all.add(panel, 3);
        all.setFixedLegendItems(curves.legend());
        return Charts.chart(title, all, THEME);
    }

    static JFreeChart sensitivity(String title, String figure, Sensitivity found) {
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
                curves.add(List.of(share.low(), share.high()), end -> place, end -> end, THEME.ink(), Pen.THIN);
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

    /** Draws each value's histogram, and below those each pair's draws, with a colour for each chain. */
    static Sheet pairs(String title, Draws draws) {
        List<String> names = draws.names().subList(1, draws.names().size());
        int side = Math.max(220, 1000 / Math.max(2, names.size()));
        int size = side * names.size();
        return new Sheet(size, size + HEADING, g -> {
            g.setColor(THEME.ink());
            g.setFont(Theme.font(Font.BOLD, 18));
            g.drawString(title + ": the posterior, with a colour for each chain", 16, 28);
            for (int row = 0; row < names.size(); row++) {
                for (int column = 0; column <= row; column++) {
                    JFreeChart chart = Charts.chart(
                            "",
                            row == column
                                    ? Charts.histogram(names.get(row), "draws", draws.values(names.get(row)), THEME)
                                    : scatter(names.get(column), names.get(row), draws),
                            THEME);
                    chart.removeLegend();
                    chart.draw(g, new Rectangle2D.Double(column * side, HEADING + row * side, side, side));
                }
            }
        });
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
                        Pen.DOTS));
        curves.drawOn(plot);
        return plot;
    }
}
