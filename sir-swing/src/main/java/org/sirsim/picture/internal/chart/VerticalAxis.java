package org.sirsim.picture.internal.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.ui.RectangleEdge;

/** A vertical axis whose label shrinks to fit a low panel, rather than run into the next one. */
@SuppressWarnings("serial")
final class VerticalAxis extends NumberAxis {
    private static final double SMALLEST = 0.6;

    private double scale = 1;

    @Override
    public Font getLabelFont() {
        Font font = super.getLabelFont();
        return scale == 1 ? font : font.deriveFont((float) (scale * font.getSize2D()));
    }

    @Override
    protected AxisState drawLabel(
            String label, Graphics2D g, Rectangle2D plotArea, Rectangle2D area, RectangleEdge edge, AxisState state) {
        double length = g.getFontMetrics(getLabelFont()).stringWidth(label);
        scale = length <= area.getHeight() ? 1 : Math.max(SMALLEST, area.getHeight() / length);
        AxisState after = super.drawLabel(label, g, plotArea, area, edge, state);
        scale = 1;
        return after;
    }
}
