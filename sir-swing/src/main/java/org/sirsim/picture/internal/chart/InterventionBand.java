package org.sirsim.picture.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.intervention.Intervention;
import org.sirsim.picture.internal.colour.Theme;

/** The days of an intervention, behind the curves. Each kind has its own hatching. Day d runs from d − 1 to d. */
final class InterventionBand extends AbstractXYAnnotation {
    private static final int SPACING = 14;

    private final Intervention.Type type;
    private final List<ActiveDays.Period> periods;
    private final Color colour;

    InterventionBand(ActiveDays days, Color colour) {
        type = days.type();
        periods = days.periods();
        this.colour = colour;
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis days,
            ValueAxis up,
            int renderer,
            @Nullable PlotRenderingInfo info) {
        Path2D all = new Path2D.Double();
        for (ActiveDays.Period period : periods) {
            double left = Math.max(area.getMinX(), days.valueToJava2D(period.from() - 1, area, RectangleEdge.BOTTOM));
            double right = Math.min(area.getMaxX(), days.valueToJava2D(period.to(), area, RectangleEdge.BOTTOM));
            if (right > left) {
                all.append(
                        new Rectangle2D.Double(left, area.getY(), Math.max(1, right - left), area.getHeight()), false);
            }
        }
        Graphics2D g = (Graphics2D) graphics.create();
        g.setColor(wash());
        g.fill(all);
        g.clip(all);
        g.setColor(Theme.translucent(colour, 0.3));
        g.setStroke(new BasicStroke(1));
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        hatching(area, SPACING).forEach(g::draw);
        g.dispose();
    }

    private Color wash() {
        return Theme.translucent(colour, type == Intervention.Type.LOCKDOWN ? 0.22 : 0.07);
    }

    /** Returns lines that cover a box: none for a lockdown, rising for vaccination, falling for quarantine, and otherwise level. */
    private List<Line2D> hatching(Rectangle2D box, double spacing) {
        List<Line2D> lines = new ArrayList<>();
        boolean slanted = type == Intervention.Type.VACCINATION || type == Intervention.Type.QUARANTINE;
        for (double at = spacing / 2;
                type != Intervention.Type.LOCKDOWN && at < box.getHeight() + (slanted ? box.getWidth() : 0);
                at += spacing) {
            double across = slanted ? Math.min(at, box.getWidth()) : box.getWidth();
            double down = Math.min(at, box.getHeight());
            double from = slanted ? at - down : 0;
            double end = slanted ? at - across : down;
            boolean falls = type == Intervention.Type.QUARANTINE;
            lines.add(new Line2D.Double(
                    box.getX() + from,
                    falls ? box.getMaxY() - down : box.getY() + down,
                    box.getX() + across,
                    falls ? box.getMaxY() - end : box.getY() + end));
        }
        return lines;
    }

    LegendItem explain(String label) {
        Rectangle2D box = new Rectangle2D.Double(-9, -6, 18, 12);
        Path2D hatched = new Path2D.Double(box);
        hatching(box, 6).forEach(line -> hatched.append(line, false));
        return new LegendItem(
                label, null, null, null, hatched, wash(), new BasicStroke(1), Theme.translucent(colour, 0.6));
    }
}
