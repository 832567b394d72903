package org.sirsim.picture.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.sirsim.picture.internal.colour.Theme;

/** The names of one plot's curves, each written at its curve's end. */
final class CurveNames {
    private static final Font FONT = Theme.font(Font.BOLD, 12);
    private static final int LINE_HEIGHT = 15;

    /** The pixels between a curve's end and its name, across which a line joins them. */
    private static final int LEADER = 11;

    /** A curve's name, and the points that it passes through. */
    record Name(String text, Color colour, LineStyle style, List<Point2D> points) {}

    private record End(Name name, Point2D at) {}

    private CurveNames() {}

    /** Returns the pixels that the names need beyond the plot. */
    static double width(List<Name> names) {
        FontRenderContext context = new FontRenderContext(null, true, false);
        return names.stream()
                .mapToDouble(name ->
                        LEADER + FONT.getStringBounds(name.text(), context).getWidth())
                .max()
                .orElse(0);
    }

    static void draw(Graphics2D g, List<Name> names, XYPlot plot, Rectangle2D area, Theme theme) {
        List<End> ends = new ArrayList<>();
        for (Name name : names) {
            Point2D end = endOf(name, plot, area);
            if (end.getX() >= area.getMinX() - 1) {
                ends.add(new End(name, end));
            }
        }
        ends.sort(Comparator.comparingDouble(end -> end.at().getY()));
        double height = Math.min(LINE_HEIGHT, area.getHeight() / Math.max(1, ends.size()));
        double[] middles = spreadOut(
                ends.stream().mapToDouble(end -> end.at().getY()).toArray(),
                area.getMinY() + height / 2,
                area.getMaxY() - height / 2,
                height);
        g.setFont(FONT.deriveFont((float) Math.max(1, FONT.getSize() * height / LINE_HEIGHT)));
        g.setStroke(new BasicStroke(1));
        for (int i = 0; i < middles.length; i++) {
            Name name = ends.get(i).name();
            Point2D end = ends.get(i).at();
            double left = end.getX() + LEADER;
            // While a run is played its names lie inside the plot, perhaps over other lines.
            g.setColor(Theme.translucent(theme.paper(), 0.75));
            g.fill(new Rectangle2D.Double(
                    left - 1, middles[i] - height / 2, g.getFontMetrics().stringWidth(name.text()) + 2, height - 1));
            g.setColor(name.colour());
            g.draw(new Line2D.Double(end.getX() + 2, end.getY(), left - 2, middles[i]));
            g.setColor(theme.lettering(name.colour()));
            g.drawString(name.text(), (float) left, (float) (middles[i] + 0.3 * height));
        }
    }

    /** Finds where a curve ends, or leaves a plot that is zoomed in. Below a logarithmic axis it counts as on the floor. */
    private static Point2D endOf(Name name, XYPlot plot, Rectangle2D area) {
        double edge = plot.getDomainAxis().getUpperBound();
        List<Point2D> points = name.points();
        int index = points.size() - 1;
        while (index > 0 && points.get(index - 1).getX() >= edge) {
            index--;
        }
        Point2D last = points.get(index);
        double x = Math.min(edge, last.getX());
        double value = last.getY();
        if (index > 0 && x < last.getX()) {
            Point2D before = points.get(index - 1);
            value += (before.getY() - value) * (last.getX() - x) / (last.getX() - before.getX());
        }
        double y = plot.getRangeAxis().valueToJava2D(value, area, RectangleEdge.LEFT);
        return new Point2D.Double(
                plot.getDomainAxis().valueToJava2D(x, area, RectangleEdge.BOTTOM),
                Double.isFinite(y) ? Math.max(area.getMinY(), Math.min(area.getMaxY(), y)) : area.getMaxY());
    }

    /** Moves places, which are in rising order, until they are a distance apart and within two limits. */
    static double[] spreadOut(double[] wanted, double least, double most, double distance) {
        double[] places = wanted.clone();
        for (int i = 0; i < places.length; i++) {
            places[i] = Math.max(places[i], i == 0 ? least : places[i - 1] + distance);
        }
        for (int i = places.length - 1; i >= 0; i--) {
            places[i] = Math.min(places[i], i == places.length - 1 ? most : places[i + 1] - distance);
        }
        return places;
    }
}
