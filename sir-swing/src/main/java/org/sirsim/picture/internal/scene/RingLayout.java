package org.sirsim.picture.internal.scene;

import org.sirsim.internal.model.NetworkView;

/**
 * Places a small world's people clockwise around a ring, so that only its far contacts cross the middle. If they are
 * too many for single file, they take turns to stand in several lanes.
 */
record RingLayout(NetworkView.Adjacency graph) implements NetworkLayout {
    /** The most that the lanes together take of the radius, which is 0.5. */
    private static final double BAND = 0.15;

    /** The length of the innermost lane, at its shortest. */
    private static final double LANE_LENGTH = 2 * Math.PI * (0.5 - BAND);

    @Override
    public double x(int person) {
        return 0.5 + radius(person) * StrictMath.sin(angle(person));
    }

    @Override
    public double y(int person) {
        return 0.5 - radius(person) * StrictMath.cos(angle(person));
    }

    @Override
    public double personSize() {
        return 0.85 * gap();
    }

    private double angle(int person) {
        // Every lane has as many places, so that the last people do not stand on the first.
        int places = (graph.people() + lanes() - 1) / lanes() * lanes();
        return 2 * Math.PI * person / places;
    }

    private double radius(int person) {
        return 0.5 - person % lanes() * gap();
    }

    /** Returns the distance between lanes, which is also that between the people of a lane. */
    private double gap() {
        return lanes() * LANE_LENGTH / graph.people();
    }

    /** Returns the most lanes that fit the band: lanes × gap ≤ BAND. */
    private int lanes() {
        return Math.max(1, (int) Math.sqrt(BAND * graph.people() / LANE_LENGTH));
    }
}
