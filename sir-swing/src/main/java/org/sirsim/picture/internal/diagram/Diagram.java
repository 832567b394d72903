package org.sirsim.picture.internal.diagram;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.explain.Laws;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.simulation.MovedPeople;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.picture.internal.scene.Scene;
import org.sirsim.scenario.internal.CheckedScenario;

/**
 * A disease as boxes that fill and empty, and arrows whose widths follow the flows.
 *
 * @param busiest the people a day that the widest arrow stands for
 */
public record Diagram(CheckedScenario scenario, SimulationRow row, List<MovedPeople> moved, double busiest)
        implements Scene {
    private static final int LONGEST_LABEL = 90;
    private static final Font TITLE = Theme.font(Font.BOLD, 13);
    private static final Font SMALL = Theme.font(Font.PLAIN, 12);
    private static final double FOOTNOTE_HEIGHT = 16;

    /** Returns where its parts lie, which is the same on every row of a scenario. */
    public DiagramLayout layOut(double width, double height) {
        Laws laws = new Laws(scenario);
        int size = scenario.compartments().size();
        double widestWord = IntStream.range(0, size)
                .mapToDouble(c -> Label.widthOf(wordFor(c), TITLE))
                .max()
                .orElse(0);
        return new DiagramLayout(
                size,
                Math.max(76, Math.min(130, widestWord + 10)),
                moved.stream().map(MovedPeople::flow).toList(),
                moved.stream().map(each -> textOf(laws.of(each.flow()))).toList(),
                width,
                height - (laws.areChances() ? FOOTNOTE_HEIGHT : 0));
    }

    private static String textOf(Formula law) {
        String text = Notation.forScreen(Notation.TEXT.write(law))
                .replace(" - ", " − ")
                .replaceAll("\\^k\\b", "ᵏ");
        return text.length() > LONGEST_LABEL ? text.substring(0, LONGEST_LABEL - 1) + "…" : text;
    }

    /** A standard letter is spelt out, unless its compartment holds no people. */
    private String wordFor(int compartment) {
        Compartments all = scenario.plan().compartments();
        return all.roleOf(compartment)
                .filter(role -> all.holdsPeople(compartment))
                .map(Role::label)
                .orElse(all.names().get(compartment));
    }

    /** Returns the width of an arrow for so many people a day. It goes by the square root, so that a small flow still shows. */
    public double widthOf(double people) {
        return 1 + 7 * Math.sqrt(busiest > 0 ? Math.max(0, Math.min(1, people / busiest)) : 0);
    }

    @Override
    public void paint(Graphics2D g, double width, double height, Theme theme) {
        paint(g, layOut(width, height), width, height, theme);
    }

    /** Paints it in a layout that was made before, for the same scenario and size. */
    public void paint(Graphics2D graphics, DiagramLayout layout, double width, double height, Theme theme) {
        Graphics2D g = (Graphics2D) graphics.create();
        Theme.smooth(g);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Palette palette = new Palette(scenario.plan().compartments());
        for (DiagramLayout.Arrow arrow : layout.arrows()) {
            int end = moved.get(arrow.flows().get(0)).flow().to();
            double people = arrow.flows().stream()
                    .mapToDouble(j -> moved.get(j).people())
                    .sum();
            g.setColor(end < 0 ? theme.faintInk() : theme.mark(palette.of(end)));
            paintArrow(g, arrow.points(), widthOf(people), layout.scale());
            g.setColor(theme.ink());
            g.setFont(Label.FONT.deriveFont((float) (Label.FONT.getSize() * layout.scale())));
            Rectangle2D label = arrow.label();
            for (int line = 0; line < arrow.lines().size(); line++) {
                double baseline = label.getY() + (line + 0.77) * Label.LINE * layout.scale();
                g.drawString(arrow.lines().get(line), (float) label.getX(), (float) baseline);
            }
        }
        for (int c = 0; c < layout.boxes().size(); c++) {
            paintBox(g, layout, c, theme.mark(palette.of(c)), theme);
        }
        if (scenario.plan().hasIndividuals()) {
            g.setColor(theme.faintInk());
            write(g, footnote(), SMALL, 1, new Rectangle2D.Double(4, 0, width - 8, height), height - 5);
        }
        g.dispose();
    }

    private String footnote() {
        return new Laws(scenario)
                .contacts().entrySet().stream()
                        .map(name -> "; " + name.getKey() + " is " + name.getValue())
                        .collect(Collectors.joining("", "A person's chance each day", "."));
    }

    /** The last stretch of an arrow is straight, and long enough for its head. */
    private static void paintArrow(Graphics2D g, List<Point2D> points, double width, double scale) {
        Point2D tip = points.get(points.size() - 1);
        Point2D corner = points.get(points.size() - 2);
        double dx = scale * (tip.getX() - corner.getX()) / tip.distance(corner);
        double dy = scale * (tip.getY() - corner.getY()) / tip.distance(corner);
        double x = tip.getX() - Placement.HEAD * dx;
        double y = tip.getY() - Placement.HEAD * dy;
        Path2D line = new Path2D.Double();
        line.moveTo(points.get(0).getX(), points.get(0).getY());
        points.subList(1, points.size() - 1).forEach(point -> line.lineTo(point.getX(), point.getY()));
        line.lineTo(x + dx, y + dy);
        g.setStroke(new BasicStroke((float) (width * scale), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        g.draw(line);
        double half = 3.5 + 0.5 * width;
        Path2D head = new Path2D.Double();
        head.moveTo(tip.getX(), tip.getY());
        head.lineTo(x + half * dy, y - half * dx);
        head.lineTo(x - half * dy, y + half * dx);
        g.fill(head);
    }

    private void paintBox(Graphics2D g, DiagramLayout layout, int compartment, Color colour, Theme theme) {
        Plan plan = scenario.plan();
        Rectangle2D box = layout.boxes().get(compartment);
        double scale = layout.scale();
        Shape outline = new RoundRectangle2D.Double(
                box.getX(), box.getY(), box.getWidth(), box.getHeight(), 9 * scale, 9 * scale);
        double share = plan.compartments().holdsPeople(compartment) ? row.count(compartment) / row.population() : 0;
        double level = box.getHeight() * Math.min(1, share);
        Graphics2D inside = (Graphics2D) g.create();
        inside.clip(outline);
        inside.setColor(Theme.translucent(colour, 0.4));
        inside.fill(new Rectangle2D.Double(box.getX(), box.getMaxY() - level, box.getWidth(), level));
        inside.dispose();
        g.setColor(colour);
        g.setStroke(new BasicStroke((float) (2 * scale)));
        g.draw(outline);
        String name = plan.compartments().names().get(compartment);
        String title = layout.hasWords() ? wordFor(compartment) : name;
        String count = Column.amount(row.shown(plan.units())[compartment], Compartments.only(compartment), plan);
        Rectangle2D room = new Rectangle2D.Double(box.getX() + 4 * scale, 0, box.getWidth() - 8 * scale, 0);
        g.setColor(theme.ink());
        write(g, title, TITLE, title.length() < 3 ? 1.25 * scale : scale, room, box.getCenterY() - 3 * scale);
        write(g, title.equals(name) ? count : name + " = " + count, SMALL, scale, room, box.getCenterY() + 13 * scale);
    }

    /** Centres a text between the sides of some room, and makes it smaller if it would not fit. */
    private static void write(Graphics2D g, String text, Font font, double scale, Rectangle2D room, double baseline) {
        double natural = Label.widthOf(text, font);
        double fit = Math.max(0.01, Math.min(scale, room.getWidth() / natural));
        g.setFont(font.deriveFont((float) (font.getSize() * fit)));
        g.drawString(text, (float) (room.getCenterX() - natural * fit / 2), (float) baseline);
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
