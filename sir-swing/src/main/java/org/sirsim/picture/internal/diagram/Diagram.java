package org.sirsim.picture.internal.diagram;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.simulation.MovedPeople;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.picture.internal.scene.Scene;

/**
 * A disease as boxes that fill and empty, and arrows whose widths follow the flows.
 *
 * @param busiest the people a day that the widest arrow stands for
 */
public record Diagram(Plan plan, SimulationRow row, List<MovedPeople> moved, double busiest) implements Scene {
    private static final int LONGEST_LABEL = 20;
    private static final int MOST_LABELS = 24;

    public DiagramLayout layOut(double width, double height) {
        return new DiagramLayout(
                plan.compartments().size(),
                moved.stream().map(MovedPeople::flow).toList(),
                width,
                height);
    }

    /** Returns an arrow's width. It goes by the square root, so that a small flow still shows. */
    public double widthOf(MovedPeople arrow) {
        return 1 + 11 * Math.sqrt(busiest > 0 ? Math.min(1, arrow.people() / busiest) : 0);
    }

    @Override
    public void paint(Graphics2D g, double width, double height, Theme theme) {
        Theme.smooth(g);
        DiagramLayout layout = layOut(width, height);
        Palette palette = new Palette(plan.compartments());
        for (int j = 0; j < moved.size(); j++) {
            int end = moved.get(j).flow().to();
            g.setColor(end < 0 ? theme.faintInk() : theme.mark(palette.of(end)));
            paintArrow(g, layout.arrows().get(j), widthOf(moved.get(j)));
        }
        double[] counts = row.shown(plan.units());
        for (int c = 0; c < counts.length; c++) {
            paintBox(
                    g,
                    layout.boxes().get(c),
                    c,
                    Column.amount(counts[c], Compartments.only(c), plan),
                    theme.mark(palette.of(c)),
                    theme);
        }
        g.setFont(Theme.font(Font.PLAIN, 12));
        for (int j = 0; j < moved.size() && moved.size() <= MOST_LABELS; j++) {
            String text = labelOf(moved.get(j));
            Rectangle2D place = layout.label(j, g.getFontMetrics().stringWidth(text), 14);
            g.setColor(Theme.translucent(theme.paper(), 0.75));
            g.fill(place);
            g.setColor(theme.ink());
            g.drawString(text, (float) place.getX(), (float) place.getY() + 11);
        }
    }

    private static void paintArrow(Graphics2D g, List<Point2D> points, double width) {
        Point2D tip = points.get(points.size() - 1);
        double head = 7 + 0.7 * width;
        List<Point2D> shaft = points.stream()
                .filter(point -> point.distance(tip) >= head || point.equals(points.get(0)))
                .toList();
        Point2D neck = shaft.get(shaft.size() - 1);
        Path2D line = new Path2D.Double();
        line.moveTo(points.get(0).getX(), points.get(0).getY());
        shaft.forEach(point -> line.lineTo(point.getX(), point.getY()));
        g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        g.draw(line);
        double half = (3.5 + 0.7 * width) / Math.max(1, neck.distance(tip));
        double dx = half * (tip.getY() - neck.getY());
        double dy = half * (neck.getX() - tip.getX());
        Path2D point = new Path2D.Double();
        point.moveTo(tip.getX(), tip.getY());
        point.lineTo(neck.getX() + dx, neck.getY() + dy);
        point.lineTo(neck.getX() - dx, neck.getY() - dy);
        g.fill(point);
    }

    private void paintBox(Graphics2D g, Rectangle2D box, int compartment, String count, Color colour, Theme theme) {
        Shape outline = new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 10, 10);
        double share = plan.compartments().holdsPeople(compartment) ? row.count(compartment) / row.population() : 0;
        double level = box.getHeight() * Math.min(1, share);
        Graphics2D inside = (Graphics2D) g.create();
        inside.clip(outline);
        inside.setColor(Theme.translucent(colour, 0.4));
        inside.fill(new Rectangle2D.Double(box.getX(), box.getMaxY() - level, box.getWidth(), level));
        inside.dispose();
        g.setColor(colour);
        g.setStroke(new BasicStroke(2));
        g.draw(outline);
        g.setColor(theme.ink());
        write(g, plan.compartments().names().get(compartment), Theme.font(Font.BOLD, 18), box, 0.5);
        write(g, count, Theme.font(Font.PLAIN, 13), box, 0.86);
    }

    /** Centres a text in a box, with its baseline a share of the way down, and smaller if it would not fit. */
    private static void write(Graphics2D g, String text, Font font, Rectangle2D box, double share) {
        double fit = Math.min(
                Math.min(1, box.getHeight() / 40),
                (box.getWidth() - 6) / g.getFontMetrics(font).stringWidth(text));
        g.setFont(font.deriveFont((float) Math.max(1, font.getSize() * fit)));
        g.drawString(text, (float) (box.getCenterX() - g.getFontMetrics().stringWidth(text) / 2.0), (float)
                (box.getY() + share * box.getHeight()));
    }

    private String labelOf(MovedPeople arrow) {
        String rate = Notation.forScreen(Notation.TEXT.write(plan.lawOf(arrow.flow())));
        return rate.length() > LONGEST_LABEL ? rate.substring(0, LONGEST_LABEL - 1) + "…" : rate;
    }

    @Override
    public long bytes() {
        return 40L * moved.size();
    }

    @Override
    public Dimension size() {
        return new Dimension(760, 400);
    }
}
