package org.sirsim.picture.internal.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.sirsim.experiment.Spread;
import org.sirsim.internal.model.Plan;

/** The lines, dots and bands of one plot, with their names and their legend. */
final class Curves {
    /** The floor of an axis that is not logarithmic. */
    static final double LINEAR = Double.NEGATIVE_INFINITY;

    /** A smooth curve is drawn through at least so many points. */
    private static final int SMOOTH_POINTS = 300;

    private final List<CurveNames.Name> names = new ArrayList<>();

    private final List<BitSet> marked = new ArrayList<>();
    private final DefaultXYDataset points = new DefaultXYDataset();
    private final XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false) {
        @Override
        public boolean getItemShapeVisible(int series, int item) {
            return marked.get(series).get(item);
        }
    };
    private final YIntervalSeriesCollection ranges = new YIntervalSeriesCollection();
    private final DeviationRenderer bands = new DeviationRenderer(false, false);
    private final LegendItemCollection legend = new LegendItemCollection();
    private XYDataset behind = ranges;
    private XYItemRenderer behindRenderer = bands;
    private final double floor;
    private boolean smooth;

    Curves() {
        this(LINEAR);
    }

    /** Takes the least value that the axis can show, which on a log scale is above zero. */
    Curves(double floor) {
        this.floor = floor;
        lines.setDrawSeriesLineAsPath(true);
        bands.setAlpha(0.16f);
    }

    /** Returns the least value that a plan's axis shows, given the factor from its people to that axis. */
    static double floor(boolean logarithmic, Plan plan, double scale) {
        return logarithmic ? Math.min(1, Math.max(1e-9, plan.negligible())) * scale : LINEAR;
    }

    LegendItemCollection legend() {
        return legend;
    }

    /** Has the lines that are added from now on drawn smooth between their points, or straight. */
    Curves smooth(boolean wanted) {
        smooth = wanted;
        return this;
    }

    List<CurveNames.Name> names() {
        return names;
    }

    /** Holds the axis across open from 0 to a day. */
    void span(double days) {
        add(List.of(0.0, days), end -> end, end -> Double.NaN, Color.BLACK, LineStyle.THIN);
    }

    /** Holds the vertical axis open up to a value. */
    void reach(double value) {
        add(List.of(0.0), day -> day, day -> value, Color.BLACK, LineStyle.THIN);
        marked.get(marked.size() - 1).clear();
    }

    /** Adds a curve through one point for each item. */
    <T> void add(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y, Color colour, LineStyle style) {
        int series = points.getSeriesCount();
        double[] across = items.stream().mapToDouble(x).toArray();
        double[] up = items.stream().mapToDouble(y).toArray();
        if (smooth && style.width() > 0) {
            up = Smoothing.between(up, SMOOTH_POINTS);
            across = Smoothing.across(across, SMOOTH_POINTS);
        }
        up = Arrays.stream(up).map(value -> value < floor ? Double.NaN : value).toArray();
        points.addSeries(series, new double[][] {across, up});
        lines.setSeriesPaint(series, style.paint(colour));
        lines.setSeriesStroke(series, style.stroke());
        lines.setSeriesLinesVisible(series, style.width() > 0);
        lines.setSeriesShape(series, dot(items.size() > 60 ? 2.5 : 4));
        marked.add(dots(up, style));
    }

    private static Shape dot(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    /** Returns the points that get a dot: all of those with no line, and one that has no neighbour to be joined to. */
    private static BitSet dots(double[] up, LineStyle style) {
        BitSet dots = new BitSet();
        for (int i = 0; i < up.length; i++) {
            boolean alone = (i == 0 || Double.isNaN(up[i - 1])) && (i == up.length - 1 || Double.isNaN(up[i + 1]));
            dots.set(i, !Double.isNaN(up[i]) && (style.width() == 0 || alone));
        }
        return dots;
    }

    /** Writes a name at the end of the curve through these items. */
    <T> void name(
            String text, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y, Color colour, LineStyle style) {
        names.add(new CurveNames.Name(
                text,
                colour,
                style,
                items.stream()
                        .<Point2D>map(item -> new Point2D.Double(x.applyAsDouble(item), y.applyAsDouble(item)))
                        .toList()));
    }

    /** Moves the names from the curves' ends to the legend. */
    void explainNames() {
        names.forEach(name -> explain(name.text(), name.colour(), name.style()));
        names.clear();
    }

    /** Draws a bar for each item, in place of any bands. */
    <T> void bars(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y, double width, Color colour) {
        XYSeries heights = new XYSeries(0);
        items.forEach(item -> heights.add(x.applyAsDouble(item), y.applyAsDouble(item), false));
        behind = new XYBarDataset(new XYSeriesCollection(heights), width);
        behindRenderer = Charts.bars(items.size(), colour);
    }

    /** Makes the bands as solid as areas. */
    void solidBands() {
        bands.setAlpha(0.85f);
    }

    /** Adds a translucent band. */
    <T> void band(
            List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> low, ToDoubleFunction<T> high, Color colour) {
        YIntervalSeries series = new YIntervalSeries(ranges.getSeriesCount());
        int wanted = smooth ? SMOOTH_POINTS : 0;
        List<double[]> values = List.of(
                Smoothing.across(items.stream().mapToDouble(x).toArray(), wanted),
                Smoothing.between(items.stream().mapToDouble(low).toArray(), wanted),
                Smoothing.between(items.stream().mapToDouble(high).toArray(), wanted));
        for (int i = 0; i < values.get(0).length; i++) {
            double bottom = Math.max(floor, values.get(1)[i]);
            series.add(values.get(0)[i], bottom, bottom, Math.max(floor, values.get(2)[i]));
        }
        bands.setSeriesFillPaint(ranges.getSeriesCount(), colour);
        ranges.addSeries(series);
    }

    /** Adds the bands of the middle 90% and the middle 50% of many runs. */
    <T> void spread(List<T> items, ToDoubleFunction<T> x, Function<T, Spread> y, double scale, Color colour) {
        band(
                items,
                x,
                item -> y.apply(item).q05() * scale,
                item -> y.apply(item).q95() * scale,
                colour);
        band(
                items,
                x,
                item -> y.apply(item).q25() * scale,
                item -> y.apply(item).q75() * scale,
                colour);
    }

    /** Adds those bands, and the line of their medians. */
    <T> void fan(List<T> items, ToDoubleFunction<T> x, Function<T, Spread> y, Color colour) {
        spread(items, x, y, 1, colour);
        add(items, x, item -> y.apply(item).q50(), colour, LineStyle.SOLID);
    }

    /** Adds an entry to the legend. */
    void explain(String label, Color colour, LineStyle style) {
        Color paint = style.paint(colour);
        legend.add(new LegendItem(
                label,
                null,
                null,
                null,
                style.width() == 0,
                dot(4),
                true,
                paint,
                false,
                paint,
                style.stroke(),
                style.width() > 0,
                new Line2D.Double(-13, 0, 13, 0),
                style.stroke(),
                paint));
    }

    void drawOn(XYPlot plot) {
        plot.setDataset(0, behind);
        plot.setRenderer(0, behindRenderer);
        plot.setDataset(1, points);
        plot.setRenderer(1, lines);
        plot.setFixedLegendItems(legend);
    }
}
