package org.sirsim.grid.internal;

import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.individuals.internal.Neighbors;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Plan;

/** A checked grid scenario. */
record GridPlan(CheckedDisease disease, Geometry geometry, Neighbors space, double mobility, Seating seating)
        implements Plan {
    /** Puts the people on an empty board. */
    interface Seating {
        void seat(Board board, long seed);
    }

    @Override
    public Compartments compartments() {
        return disease.compartments();
    }

    @Override
    public double population() {
        return space.population();
    }

    @Override
    public Engine start(Engine.Context context) {
        return new GridEngine(this, context);
    }

    @Override
    public double bytes() {
        int planes = disease.size() + Long.bitCount(disease.contagious()) + IllnessTimers.digitsFor(disease.clock());
        return new Tiling(geometry).tiles() * (planes * 8.0 * Tiling.SIDE + 32);
    }
}
