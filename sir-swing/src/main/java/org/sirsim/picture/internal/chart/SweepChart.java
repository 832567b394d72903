package org.sirsim.picture.internal.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;
import org.sirsim.experiment.Axis;
import org.sirsim.experiment.Sweep;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.text.NumberText;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.internal.CheckedScenario;

/** The charts of a sweep: a curve for one axis, a heat map for two, or the family of I(t). */
public final class SweepChart {
    private static final Theme THEME = Theme.LIGHT;
    /** Five stops of the viridis scale (van der Walt and Smith), which reads in order with any colour vision. */
    private static final int[] STOPS = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

    private static final int MOST_IN_LEGEND = 12;

    private SweepChart() {}

    /**
     * Draws a curve for one axis, whose values must be numbers, or a heat map for two.
     *
     * @param label the words for what the means are of
     */
    public static JFreeChart of(String title, Sweep sweep, List<Axis> axes, String label, double[] means, Theme theme) {
        CheckedScenario scenario = CheckedScenario.of(sweep.scenarioAt(0));
        List<String> keys =
                sweep.keys().stream().map(key -> KeyLabels.axis(key, scenario)).toList();
        return axes.size() == 1
                ? curve(title, keys.get(0), axes.get(0), label, means, theme)
                : heatMap(title, keys, axes, label, means, theme);
    }

    private static JFreeChart curve(String title, String key, Axis axis, String figure, double[] means, Theme theme) {
        double[] values = axis.values().stream().mapToDouble(NumberText::parse).toArray();
        Panels panels = new Panels(Charts.across(key, theme), theme);
        Curves curves = panels.add(figure, Curves.LINEAR);
        List<Integer> points = ExperimentCharts.thinned(values.length).stream()
                .sorted(Comparator.comparingDouble(point -> values[point]))
                .toList();
        for (LineStyle style :
                values.length > 150 ? List.of(LineStyle.SOLID) : List.of(LineStyle.SOLID, LineStyle.DOTS)) {
            curves.add(points, point -> values[point], point -> means[point], new Color(Palette.series(0)), style);
        }
        return panels.chart(title, "");
    }

    /** Takes the means with the second axis varying fastest. Each value gets a band of its own, evenly spaced or not. */
    public static JFreeChart heatMap(
            String title, List<String> keys, List<Axis> axes, String figure, double[] means, Theme theme) {
        int down = axes.get(1).values().size();
        DefaultXYZDataset cells = new DefaultXYZDataset();
        cells.addSeries(figure, new double[][] {
            IntStream.range(0, means.length).map(i -> i / down).asDoubleStream().toArray(),
            IntStream.range(0, means.length).map(i -> i % down).asDoubleStream().toArray(),
            means
        });
        DoubleSummaryStatistics range =
                Arrays.stream(means).filter(Double::isFinite).summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getMax() > least ? range.getMax() : least + 1;
        LookupPaintScale scale = new LookupPaintScale(least, most, theme.rule());
        for (int i = 0; i < 256; i++) {
            scale.add(least + (most - least) * i / 256, shade(i / 255.0));
        }
        XYBlockRenderer blocks = new XYBlockRenderer();
        blocks.setPaintScale(scale);

        XYPlot plot = Charts.plot(
                byPosition(Charts.across(keys.get(0), theme), axes.get(0)),
                byPosition(Charts.axis(keys.get(1), theme), axes.get(1)),
                theme);
        plot.setDataset(cells);
        plot.setRenderer(blocks);
        plot.setRangeGridlinesVisible(false);
        JFreeChart chart = Charts.chart(title, plot, theme);
        chart.removeLegend();
        chart.setAntiAlias(false);
        NumberAxis legendAxis = Charts.axis(figure, theme);
        PaintScaleLegend legend = new PaintScaleLegend(scale, legendAxis);
        legend.setBackgroundPaint(theme.paper());
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setMargin(8, 16, 48, 0);
        legend.setSubdivisionCount(256);
        chart.addSubtitle(legend);
        return chart;
    }

    /** Labels the positions 0, 1, 2 and so on with an axis's values. */
    static NumberAxis byPosition(NumberAxis drawn, Axis axis) {
        drawn.setRange(-0.5, axis.values().size() - 0.5);
        // An axis of a few names, which has no key, shows them all.
        int count = axis.values().size();
        double labels = count <= 20 && axis.key().isEmpty() ? 20 : 14;
        TickUnit spacing = new NumberTickUnitSource(true).getCeilingTickUnit(Math.max(1, count / labels));
        drawn.setTickUnit(new NumberTickUnit(spacing.getSize()) {
            @Override
            public String valueToString(double position) {
                return axis.values().get((int) Math.round(position));
            }
        });
        return drawn;
    }

    public static JFreeChart family(String title, List<String> labels, List<History> runs) {
        String unit = Charts.amountLabel(runs.get(0).scenario().plan()).toLowerCase(Locale.ROOT);
        XYPlot plot = Charts.plot(
                Charts.dayAxis(runs.stream().map(History::scenario).toList(), THEME),
                Charts.axis("Infectious (" + unit + ")", THEME),
                THEME);
        Curves curves = new Curves();
        int spacing = (runs.size() + MOST_IN_LEGEND - 1) / MOST_IN_LEGEND;
        for (int i = 0; i < runs.size(); i++) {
            Color colour = shade(0.9 * i / Math.max(1, runs.size() - 1));
            double scale = Charts.scale(runs.get(i).scenario().plan());
            curves.smooth(Smoothing.suits(runs.get(i).scenario()))
                    .add(
                            runs.get(i).rows(),
                            SimulationRow::day,
                            row -> row.cases() * scale,
                            colour,
                            spacing > 1 ? LineStyle.THIN : LineStyle.numbered(i));
            if (i % spacing == 0 || i == runs.size() - 1) {
                curves.explain(labels.get(i), colour, spacing > 1 ? LineStyle.SOLID : LineStyle.numbered(i));
            }
        }
        return ExperimentCharts.finish(title, "", plot, curves);
    }

    public static Color shade(double share) {
        double place = share * (STOPS.length - 1);
        int stop = Math.min(STOPS.length - 2, (int) place);
        float[] from = new Color(STOPS[stop]).getRGBColorComponents(null);
        float[] to = new Color(STOPS[stop + 1]).getRGBColorComponents(null);
        for (int i = 0; i < from.length; i++) {
            from[i] += (float) (place - stop) * (to[i] - from[i]);
        }
        return new Color(from[0], from[1], from[2]);
    }
}
