package org.sirsim.picture.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.stream.IntStream;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;

/**
 * How a curve is drawn.
 *
 * @param width the line's, or 0 for dots alone
 * @param dashes its pattern, or 0 for none
 */
record LineStyle(float width, int dashes, double opacity) {
    static final LineStyle SOLID = new LineStyle(2.5f, 0, 1);
    static final LineStyle THIN = new LineStyle(1.5f, 0, 1);
    static final LineStyle HAIR = new LineStyle(1, 0, 0.4);
    static final LineStyle DASHED = new LineStyle(1.5f, 1, 1);
    static final LineStyle FAINT = new LineStyle(2, 0, 0.5);
    static final LineStyle DOTS = new LineStyle(0, 0, 1);

    private static final float[][] PATTERNS = {{7, 5}, {2, 3}, {10, 3, 2, 3}, {15, 5}, {6, 3, 2, 3, 2, 3}};

    /** Returns the style of one of several curves, whose dashes tell it from the others without its colour. */
    static LineStyle numbered(int index) {
        return new LineStyle(2.5f, index % (PATTERNS.length + 1), 1);
    }

    /** Returns the style of a compartment's curve: solid, unless an earlier compartment has the same colour. */
    static LineStyle of(Palette palette, int compartment) {
        return numbered((int) IntStream.range(0, compartment)
                .filter(earlier -> palette.of(earlier) == palette.of(compartment))
                .count());
    }

    static LineStyle ofPin(int number) {
        return new LineStyle(1.8f, 1 + (number - 1) % PATTERNS.length, 1);
    }

    Color paint(Color colour) {
        return opacity < 1 ? Theme.translucent(colour, opacity) : colour;
    }

    BasicStroke stroke() {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes == 0 ? null : PATTERNS[dashes - 1], 0);
    }
}
