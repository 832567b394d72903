package org.sirsim.picture.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import org.sirsim.picture.internal.colour.Theme;

/**
 * How a curve is drawn.
 *
 * @param width the line's, or 0 for dots alone
 * @param dashes its pattern, or 0 for none
 * @param marker the shape that is set along it now and then, or -1 for none
 */
record LineStyle(float width, int dashes, double opacity, int marker) {
    static final LineStyle SOLID = new LineStyle(2.5f, 0, 1, -1);
    static final LineStyle THIN = new LineStyle(1.5f, 0, 1, -1);
    static final LineStyle HAIR = new LineStyle(1, 0, 0.4, -1);
    static final LineStyle DASHED = new LineStyle(1.5f, 1, 1, -1);
    static final LineStyle FAINT = new LineStyle(2, 0, 0.38, -1);
    static final LineStyle DOTS = new LineStyle(0, 0, 1, -1);

    private static final float[][] PATTERNS = {{7, 5}, {2, 3}, {10, 3, 2, 3}, {15, 5}, {6, 3, 2, 3, 2, 3}};

    /** Returns the style of one of several curves, whose marker tells it from the others without its colour. */
    static LineStyle numbered(int index) {
        return new LineStyle(2.5f, 0, 1, index);
    }

    static LineStyle ofPin(int number) {
        return new LineStyle(1.8f, 1 + (number - 1) % PATTERNS.length, 1, -1);
    }

    Color paint(Color colour) {
        return opacity < 1 ? Theme.translucent(colour, opacity) : colour;
    }

    BasicStroke stroke() {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes == 0 ? null : PATTERNS[dashes - 1], 0);
    }

    /** Returns its marker: a polygon with its own corners and turn, or else a dot of some radius. */
    Shape shape(double radius) {
        if (marker < 0) {
            return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
        }
        int[][] kinds = {{4, 1}, {3, 0}, {4, 0}, {3, 1}, {10, 0}, {24, 0}, {8, 0}, {8, 1}};
        int corners = kinds[marker % kinds.length][0];
        boolean star = corners == 8 || corners == 10;
        Path2D outline = new Path2D.Double();
        for (int i = 0; i < corners; i++) {
            double angle = Math.PI * (2 * i + kinds[marker % kinds.length][1] * (star ? 2 : 1)) / corners;
            double reach = star ? (i % 2 == 0 ? 7.5 : 3) : corners == 3 ? 6.5 : corners == 4 ? 5.8 : 4.5;
            double x = reach * StrictMath.sin(angle);
            double y = -reach * StrictMath.cos(angle);
            if (i == 0) {
                outline.moveTo(x, y);
            } else {
                outline.lineTo(x, y);
            }
        }
        outline.closePath();
        return outline;
    }
}
