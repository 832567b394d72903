package org.sirsim.picture.internal.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;

/** A horizontal axis that leaves out a last label for which there is no room. Cut short, it would read as another value. */
@SuppressWarnings("serial")
final class HorizontalAxis extends NumberAxis {
    /** The pixels between the axis's end and the picture's edge. */
    private static final int ROOM = 24;

    @Override
    public List<ValueTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        FontMetrics metrics = g.getFontMetrics(getTickLabelFont());
        List<?> ticks = super.refreshTicks(g, state, area, edge);
        return ticks.stream()
                .map(ValueTick.class::cast)
                .filter(tick -> valueToJava2D(tick.getValue(), area, edge) + metrics.stringWidth(tick.getText()) / 2.0
                        <= area.getMaxX() + ROOM)
                .toList();
    }
}
