package org.sirsim.picture.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** The lines, dots and bands of one plot, and their legend. */
final class Curves {
    /** How a curve is drawn. */
    enum Pen {
        SOLID,
        THIN,
        DASHED,
        FAINT,
        DOTS
    }

    private final DefaultXYDataset points = new DefaultXYDataset();
    private final XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
    private final YIntervalSeriesCollection ranges = new YIntervalSeriesCollection();
    private final DeviationRenderer bands = new DeviationRenderer(false, false);
    private final LegendItemCollection legend = new LegendItemCollection();
    private final double floor;

    Curves() {
        this(Double.NEGATIVE_INFINITY);
    }

    /** Takes the least value that the axis can show, which on a log scale is above zero. */
    Curves(double floor) {
        this.floor = floor;
        lines.setDrawSeriesLineAsPath(true);
        bands.setAlpha(0.16f);
    }

    LegendItemCollection legend() {
        return legend;
    }

    /** Adds a curve through one point for each item. */
    <T> void add(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y, Color colour, Pen pen) {
        int series = points.getSeriesCount();
        points.addSeries(series, new double[][] {
            items.stream().mapToDouble(x).toArray(),
            items.stream()
                    .mapToDouble(y)
                    .map(value -> value < floor ? Double.NaN : value)
                    .toArray()
        });
        lines.setSeriesPaint(series, paint(colour, pen));
        lines.setSeriesStroke(series, stroke(pen));
        lines.setSeriesLinesVisible(series, pen != Pen.DOTS);
        lines.setSeriesShapesVisible(series, pen == Pen.DOTS || items.size() == 1);
        lines.setSeriesShape(series, dot(items.size() > 60 ? 2.5 : 4));
    }

    /** Adds a translucent band. */
    <T> void band(
            List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> low, ToDoubleFunction<T> high, Color colour) {
        YIntervalSeries series = new YIntervalSeries(ranges.getSeriesCount());
        for (T item : items) {
            double bottom = Math.max(floor, low.applyAsDouble(item));
            series.add(x.applyAsDouble(item), bottom, bottom, Math.max(floor, high.applyAsDouble(item)));
        }
        bands.setSeriesFillPaint(ranges.getSeriesCount(), colour);
        ranges.addSeries(series);
    }

    /** Adds an entry to the legend. */
    void explain(String label, Color colour, Pen pen) {
        LegendItem item = new LegendItem(
                label, null, null, null, new Line2D.Double(-9, 0, 9, 0), stroke(pen), paint(colour, pen));
        if (pen == Pen.DOTS) {
            item = new LegendItem(label, null, null, null, dot(4), colour);
        }
        legend.add(item);
    }

    void drawOn(XYPlot plot) {
        plot.setDataset(0, ranges);
        plot.setRenderer(0, bands);
        plot.setDataset(1, points);
        plot.setRenderer(1, lines);
        plot.setFixedLegendItems(legend);
    }

    private static Shape dot(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    private static Color paint(Color colour, Pen pen) {
        return pen == Pen.FAINT ? Theme.translucent(colour, 0.38) : colour;
    }

    private static BasicStroke stroke(Pen pen) {
        float width = pen == Pen.SOLID ? 2.5f : pen == Pen.FAINT ? 2 : 1.5f;
        return new BasicStroke(
                width,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                pen == Pen.DASHED ? new float[] {7, 5} : null,
                0);
    }
}
