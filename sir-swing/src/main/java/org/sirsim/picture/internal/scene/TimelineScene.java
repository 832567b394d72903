package org.sirsim.picture.internal.scene;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.model.TimelineView;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;

/** The hospital model: its beds today, and below them a row of days for each person, in order of infection. */
final class TimelineScene implements Scene {
    private static final int BEDS_HEIGHT = 46;
    private static final int AXIS_HEIGHT = 20;
    private static final int NAMES_WIDTH = 96;
    private static final int MOST_BEDS_DRAWN = 60;
    private static final int MOST_ROWS = 600;
    private static final int MOST_COLUMNS = 400;

    private final TimelineView timelines;
    private final int[] order;
    private final int days;
    private final int beds;
    private final int inBed;
    private final int waiting;

    TimelineScene(TimelineView timelines, EngineSimulation run) {
        this.timelines = timelines;
        Compartments compartments = run.plan().compartments();
        days = Math.max(1, run.days());
        beds = (int) run.plan().capacity().orElseThrow().people();
        inBed = (int) run.row().sum(compartments.setOf(Role.IN_HOSPITAL));
        waiting = (int) run.row().sum(compartments.setOf(Role.QUARANTINED));
        long[] byInfection = IntStream.range(0, timelines.people())
                .mapToLong(p -> (long) timelines.infectedOn(p) << 32 | p)
                .sorted()
                .toArray();
        // More people than pixels are sampled evenly.
        int rows = Math.min(MOST_ROWS, byInfection.length);
        order = IntStream.range(0, rows)
                .map(i -> (int) byInfection[(int) ((long) i * byInfection.length / rows)])
                .toArray();
    }

    @Override
    public void paint(Graphics2D g, double width, double height, Theme theme) {
        Theme.smooth(g);
        paintBeds(g, width, theme);
        double rowHeight = Math.min(24, (height - BEDS_HEIGHT - AXIS_HEIGHT) / order.length);
        boolean named = rowHeight >= 8;
        double left = named ? NAMES_WIDTH : 8;
        double dayWidth = (width - left - 12) / days;
        g.setFont(Theme.font(Font.PLAIN, (int) Math.min(13, rowHeight)));
        for (int i = 0; i < order.length; i++) {
            double top = BEDS_HEIGHT + i * rowHeight;
            if (named) {
                String surname = timelines.surname(order[i]);
                g.setColor(theme.ink());
                g.drawString(surname, (float) (left - 6 - g.getFontMetrics().stringWidth(surname)), (float)
                        (top + rowHeight / 2 + g.getFont().getSize() * 0.33));
            }
            paintDays(
                    g, order[i], new Rectangle2D.Double(left, top, dayWidth, named ? rowHeight - 1 : rowHeight), theme);
        }
        g.setFont(Theme.font(Font.PLAIN, 12));
        g.setColor(theme.faintInk());
        float baseline = (float) (BEDS_HEIGHT + order.length * rowHeight + 15);
        g.drawString("Day 1", (float) left, baseline);
        g.drawString(
                "Day " + days,
                (float) (left + days * dayWidth - g.getFontMetrics().stringWidth("Day " + days)),
                baseline);
    }

    /** Paints one person's days as stretches of one colour. */
    private void paintDays(Graphics2D g, int person, Rectangle2D firstDay, Theme theme) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        int stride = 1 + days / MOST_COLUMNS;
        for (int from = 1, to; from <= days; from = to) {
            Color colour = colourOn(person, from, theme);
            to = from + stride;
            while (to <= days && colourOn(person, to, theme).equals(colour)) {
                to += stride;
            }
            g.setColor(colour);
            g.fill(new Rectangle2D.Double(
                    firstDay.getX() + (from - 1) * firstDay.getWidth(),
                    firstDay.getY(),
                    (Math.min(to, days + 1) - from) * firstDay.getWidth(),
                    firstDay.getHeight()));
        }
    }

    private Color colourOn(int person, int day, Theme theme) {
        if (day > timelines.days()) {
            return theme.empty();
        }
        Role role = timelines.roleOn(person, day);
        Color colour = theme.mark(Palette.of(role));
        return role == Role.SUSCEPTIBLE || role == Role.RECOVERED ? Theme.translucent(colour, 0.35) : colour;
    }

    private void paintBeds(Graphics2D g, double width, Theme theme) {
        g.setFont(Theme.font(Font.BOLD, 13));
        g.setColor(theme.ink());
        g.drawString(
                inBed + " of " + beds + " beds taken" + (waiting > 0 ? ", " + waiting + " waiting at home" : ""),
                8,
                15);
        int drawn = Math.min(beds, MOST_BEDS_DRAWN);
        double size = Math.min(30, (width - 16) / Math.max(1, drawn));
        for (int bed = 0; bed < drawn; bed++) {
            boolean taken = (long) bed * beds < (long) inBed * drawn;
            g.setColor(taken ? theme.mark(Palette.of(Role.IN_HOSPITAL)) : theme.rule());
            g.fill(new RoundRectangle2D.Double(8 + bed * size, 23, size * 0.85, 14, 5, 5));
        }
    }

    @Override
    public long bytes() {
        return 200 + 12L * timelines.people() + 4L * order.length;
    }
}
