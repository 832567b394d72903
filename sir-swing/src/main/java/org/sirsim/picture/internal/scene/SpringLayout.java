package org.sirsim.picture.internal.scene;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.model.NetworkView;

/** Places a network's people in the unit square, by Fruchterman and Reingold's springs (1991). */
final class SpringLayout implements NetworkLayout {
    private static final int ROUNDS = 120;

    /** The last layout, kept because changing a rate starts a new run on the same graph. */
    private static @Nullable SpringLayout last;

    private final NetworkView.Adjacency graph;
    private final double[] x;
    private final double[] y;

    private SpringLayout(NetworkView.Adjacency graph) {
        this.graph = graph;
        int people = graph.people();
        x = new double[people];
        y = new double[people];
        // Starting on a ring keeps people who are numbered alike together.
        for (int p = 0; p < people; p++) {
            double radius = 0.4 + 0.1 * Hash.uniform(Hash.at(0, p));
            x[p] = radius * StrictMath.cos(2 * Math.PI * p / people);
            y[p] = radius * StrictMath.sin(2 * Math.PI * p / people);
        }
        for (int round = 0; round < ROUNDS; round++) {
            settle(0.05 * (1 - (double) round / ROUNDS));
        }
        stretch(x);
        stretch(y);
    }

    static synchronized SpringLayout of(NetworkView.Adjacency graph) {
        if (last == null || !last.isOf(graph)) {
            last = new SpringLayout(graph);
        }
        return last;
    }

    private boolean isOf(NetworkView.Adjacency other) {
        return graph.people() == other.people()
                && IntStream.rangeClosed(0, graph.people()).allMatch(p -> graph.start(p) == other.start(p))
                && IntStream.range(0, 2 * graph.contacts()).allMatch(entry -> graph.other(entry) == other.other(entry));
    }

    @Override
    public NetworkView.Adjacency graph() {
        return graph;
    }

    @Override
    public double x(int person) {
        return x[person];
    }

    @Override
    public double y(int person) {
        return y[person];
    }

    @Override
    public double personSize() {
        return 0.4 / Math.sqrt(x.length);
    }

    /** Everyone pushes everyone away, contacts pull together, and the middle pulls on all so that no piece drifts off. */
    private void settle(double longestMove) {
        double push = 0.25 / x.length;
        double pull = 12.0 * x.length / Math.max(x.length, graph.contacts());
        for (int p = 0; p < x.length; p++) {
            double forceX = -x[p];
            double forceY = -y[p];
            for (int q = 0; q < x.length; q++) {
                double dx = x[p] - x[q];
                double dy = y[p] - y[q];
                double strength = push / (dx * dx + dy * dy + 1e-6);
                forceX += dx * strength;
                forceY += dy * strength;
            }
            for (int entry = graph.start(p); entry < graph.start(p + 1); entry++) {
                double dx = x[graph.other(entry)] - x[p];
                double dy = y[graph.other(entry)] - y[p];
                double strength = pull * Math.sqrt(dx * dx + dy * dy) / Math.sqrt(graph.degree(p));
                forceX += dx * strength;
                forceY += dy * strength;
            }
            double step = Math.min(0.2, longestMove / StrictMath.hypot(forceX, forceY));
            x[p] += forceX * step;
            y[p] += forceY * step;
        }
    }

    private static void stretch(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double span = range.getMax() - range.getMin();
        Arrays.setAll(values, p -> span == 0 ? 0.5 : (values[p] - range.getMin()) / span);
    }
}
