package org.sirsim.picture.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.intervention.Intervention;
import org.sirsim.picture.internal.colour.Theme;

/** The days of interventions, as thin labelled bars above a chart. Each kind has a row. Day d runs from d − 1 to d. */
final class InterventionBars {
    private static final int ROW_HEIGHT = 17;
    private static final int BAR_HEIGHT = 14;
    private static final int GAP = 4;
    private static final int MOST_ROWS = 10;

    /** The edges of more periods than this would hide the curves, so they get no lines. */
    private static final int MOST_WITH_LINES = 6;

    private record Row(String label, Intervention.Type type, Color colour, List<ActiveDays.Period> periods) {}

    private final Map<String, Row> byLabel = new LinkedHashMap<>();
    private final Theme theme;

    InterventionBars(Theme theme) {
        this.theme = theme;
    }

    void add(String label, ActiveDays days, Color colour) {
        byLabel.computeIfAbsent(label, key -> new Row(label, days.type(), colour, new ArrayList<>()))
                .periods()
                .addAll(days.periods());
    }

    /** Returns the rows from the lowest up, so that a new one moves none of the others away from the plot. */
    private List<Row> rows() {
        return byLabel.values().stream().limit(MOST_ROWS).toList();
    }

    int height() {
        return Math.min(byLabel.size(), MOST_ROWS + 1) * ROW_HEIGHT + GAP;
    }

    /** Returns the kind of intervention whose row lies so many pixels above the plot. */
    Optional<Intervention.Type> at(double above) {
        int row = (int) Math.floor((above - GAP) / ROW_HEIGHT);
        return row >= 0 && row < rows().size() ? Optional.of(rows().get(row).type()) : Optional.empty();
    }

    /** Draws the bars above a plot's area, given the x of each time. */
    void drawAbove(Graphics2D g, Rectangle2D area, DoubleUnaryOperator xOf) {
        g.setFont(Theme.font(Font.PLAIN, 11));
        double top = area.getY() - GAP - BAR_HEIGHT;
        for (Row row : rows()) {
            draw(g, row, new Rectangle2D.Double(area.getX(), top, area.getWidth(), BAR_HEIGHT), xOf);
            top -= ROW_HEIGHT;
        }
        if (byLabel.size() > MOST_ROWS) {
            g.setColor(theme.faintInk());
            g.drawString("and " + (byLabel.size() - MOST_ROWS) + " more", (float) area.getX(), (float) top + 11);
        }
    }

    private void draw(Graphics2D g, Row row, Rectangle2D strip, DoubleUnaryOperator xOf) {
        List<Rectangle2D> bars = new ArrayList<>();
        for (ActiveDays.Period period : row.periods()) {
            double left = Math.max(strip.getMinX(), xOf.applyAsDouble(period.from() - 1));
            double right = Math.min(strip.getMaxX(), xOf.applyAsDouble(period.to()));
            if (right > left) {
                Rectangle2D bar = new Rectangle2D.Double(left, strip.getY(), Math.max(1, right - left), BAR_HEIGHT);
                g.setColor(Theme.translucent(row.colour(), 0.32));
                g.fill(bar);
                if (row.periods().size() <= MOST_WITH_LINES) {
                    g.setColor(row.colour());
                    g.fill(new Rectangle2D.Double(left - 1, strip.getY(), 2, BAR_HEIGHT));
                    g.fill(new Rectangle2D.Double(right - 1, strip.getY(), 2, BAR_HEIGHT));
                }
                bars.add(bar);
            }
        }
        float baseline = (float) strip.getY() + 11;
        if (!bars.isEmpty()) {
            double width = g.getFontMetrics().stringWidth(row.label()) + 2 * GAP;
            double left = placeOfLabel(width, bars, strip).orElse(strip.getX());
            g.setColor(theme.ink());
            g.drawString(row.label(), (float) left + GAP, baseline);
        } else if (row.periods().isEmpty()) {
            g.setColor(theme.faintInk());
            g.drawString(row.label() + ": not started", (float) strip.getX() + GAP, baseline);
        }
    }

    /** A label goes inside a bar, or else before all of them, or else after them, if there is room. */
    private static OptionalDouble placeOfLabel(double width, List<Rectangle2D> bars, Rectangle2D strip) {
        Rectangle2D all = bars.stream().reduce(Rectangle2D::createUnion).orElseThrow();
        DoubleStream inside =
                bars.stream().filter(bar -> width <= bar.getWidth()).mapToDouble(Rectangle2D::getX);
        DoubleStream beside = DoubleStream.of(all.getMinX() - width, all.getMaxX())
                .filter(left -> left >= strip.getMinX() && left + width <= strip.getMaxX());
        return DoubleStream.concat(inside, beside).findFirst();
    }

    /** Draws a faint line down a plot where each bar starts and ends. */
    void drawEdges(Graphics2D g, Rectangle2D area, DoubleUnaryOperator xOf) {
        g.setStroke(new BasicStroke(1));
        for (Row row : rows()) {
            if (row.periods().size() > MOST_WITH_LINES) {
                continue;
            }
            g.setColor(Theme.translucent(row.colour(), 0.4));
            for (ActiveDays.Period period : row.periods()) {
                for (int time : new int[] {period.from() - 1, period.to()}) {
                    double x = xOf.applyAsDouble(time);
                    if (x > area.getMinX() + 1 && x < area.getMaxX() - 1) {
                        g.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
                    }
                }
            }
        }
    }
}
