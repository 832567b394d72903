package org.sirsim.grid.internal;

import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.FlowChart;
import org.sirsim.scenario.internal.Engine;
import org.sirsim.scenario.internal.Plan;

/** A checked grid scenario. */
record GridPlan(FlowChart chart, Geometry geometry, double population, double mobility, Seating seating)
        implements Plan {
    /** Puts the people on an empty board. */
    interface Seating {
        void seat(Board board, long seed);
    }

    @Override
    public Compartments compartments() {
        return chart.compartments();
    }

    @Override
    public Engine start(Engine.Context context) {
        return new GridEngine(this, context);
    }

    @Override
    public double bytes() {
        int planes = chart.size()
                + Long.bitCount(compartments().infectious())
                + chart.clock().map(Clocks::digitsFor).orElse(0);
        return new Tiling(geometry).tiles() * (planes * 8.0 * Tiling.SIDE + 32);
    }
}
