package org.sirsim.picture.internal.scene;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.model.NetworkView;
import org.sirsim.picture.internal.colour.Theme;

/** A network's people, and their contacts as lines. */
final class NetworkScene implements MovingScene {
    private static final int MOST_PEOPLE = 1200;
    private static final int MOST_CONTACTS = 6000;

    private final NetworkLayout layout;
    private final byte[] states;
    private final BitSet newCases = new BitSet();
    private final Compartments compartments;

    /** @param before everybody's compartment on the day before, if that is known */
    NetworkScene(NetworkView network, byte @Nullable [] before, Compartments compartments) {
        layout = network.isRing() ? new RingLayout(network.graph()) : SpringLayout.of(network.graph());
        states = network.states();
        this.compartments = compartments;
        for (int p = 0; before != null && p < states.length; p++) {
            newCases.set(p, PersonPainter.wasInfected(compartments, before[p], states[p]));
        }
    }

    static boolean canShow(NetworkView.Adjacency graph) {
        return graph.people() <= MOST_PEOPLE && graph.contacts() <= MOST_CONTACTS;
    }

    @Override
    public boolean movesIn(double width, double height) {
        return !newCases.isEmpty();
    }

    @Override
    public void paint(Graphics2D g, double width, double height, Theme theme, double gone) {
        double side = Math.min(width, height);
        double size = Math.max(4, Math.min(24, side * layout.personSize()));
        double span = side - 2 * size;
        AffineTransform place = new AffineTransform(span, 0, 0, span, (width - span) / 2, (height - span) / 2);
        Point2D[] points = new Point2D[states.length];
        Arrays.setAll(points, p -> place.transform(new Point2D.Double(layout.x(p), layout.y(p)), null));
        paintContacts(g, points, theme);
        try (PersonPainter painter = new PersonPainter(g, size, compartments, theme)) {
            // The infected go last, so that nobody hides them.
            for (boolean ill : new boolean[] {false, true}) {
                for (int p = 0; p < states.length; p++) {
                    if (Compartments.contains(compartments.infected(), states[p]) != ill) {
                        continue;
                    }
                    if (gone < 1 && newCases.get(p)) {
                        painter.newCase(states[p], points[p].getX(), points[p].getY(), gone);
                    } else {
                        painter.person(states[p], points[p].getX(), points[p].getY());
                    }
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
        return 100L + states.length + newCases.size() / Byte.SIZE;
    }
}
