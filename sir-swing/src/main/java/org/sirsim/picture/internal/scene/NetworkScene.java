package org.sirsim.picture.internal.scene;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.model.NetworkView;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;

/** A network's people as dots, and their contacts as lines. */
final class NetworkScene implements Scene {
    private static final int MOST_PEOPLE = 1200;
    private static final int MOST_CONTACTS = 6000;

    private final SpringLayout layout;
    private final byte[] states;
    private final long infected;
    private final Palette palette;

    NetworkScene(SpringLayout layout, byte[] states, long infected, Palette palette) {
        this.layout = layout;
        this.states = states;
        this.infected = infected;
        this.palette = palette;
    }

    static boolean canShow(NetworkView.Adjacency graph) {
        return graph.people() <= MOST_PEOPLE && graph.contacts() <= MOST_CONTACTS;
    }

    @Override
    public void paint(Graphics2D g, double width, double height, Theme theme) {
        double side = Math.min(width, height);
        double radius = Math.max(2, Math.min(12, 0.2 * side / Math.sqrt(states.length)));
        double span = side - 4 * radius;
        AffineTransform place = new AffineTransform(span, 0, 0, span, (width - span) / 2, (height - span) / 2);
        Point2D[] points = new Point2D[states.length];
        Arrays.setAll(points, p -> place.transform(new Point2D.Double(layout.x(p), layout.y(p)), null));
        paintContacts(g, points, theme);
        Theme.smooth(g);
        // The infected go last, so that nobody hides them.
        for (boolean ill : new boolean[] {false, true}) {
            for (int p = 0; p < states.length; p++) {
                if (Compartments.contains(infected, states[p]) == ill) {
                    g.setColor(theme.mark(palette.of(states[p])));
                    g.fill(new Ellipse2D.Double(
                            points[p].getX() - radius, points[p].getY() - radius, 2 * radius, 2 * radius));
                }
            }
        }
    }

    private void paintContacts(Graphics2D g, Point2D[] points, Theme theme) {
        NetworkView.Adjacency graph = layout.graph();
        // Thousands of smooth lines would take longer than a day lasts on screen.
        boolean few = graph.contacts() < 1500;
        g.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                few ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        g.setColor(few ? Theme.translucent(theme.faintInk(), 0.3) : theme.rule());
        g.setStroke(new BasicStroke(few ? 1 : 0));
        for (int p = 0; p < points.length; p++) {
            for (int entry = graph.start(p); entry < graph.start(p + 1); entry++) {
                if (graph.other(entry) > p) {
                    g.draw(new Line2D.Double(points[p], points[graph.other(entry)]));
                }
            }
        }
    }

    @Override
    public long bytes() {
        return 100L + states.length;
    }
}
