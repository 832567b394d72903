package org.sirsim.picture.internal.chart;

import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.simulation.SimulationRow;

/** Whether a run's chart shows people or shares of the population, and how counts become the numbers that are drawn. */
final class PeopleScale {
    private final Plan plan;

    /** Runs of different populations can only be compared in shares. */
    private final boolean inShares;

    PeopleScale(Plan plan, ChartOverlays overlays) {
        this.plan = plan;
        inShares = plan.units() == Units.FRACTIONS
                || overlays.pinned().stream()
                        .anyMatch(pin -> pin.history().scenario().plan().population() != plan.population());
    }

    boolean areShares() {
        return inShares || plan.countsShares();
    }

    String label() {
        return areShares() ? "Share of the population" : "People";
    }

    double factor() {
        return inShares ? 1 / plan.population() : 1;
    }

    double shown(double people, SimulationRow row) {
        return inShares ? people / row.population() : people;
    }

    double factorOf(int compartment) {
        return plan.compartments().holdsPeople(compartment) ? factor() : 1;
    }

    /** What is not people is never drawn as a share. */
    double shown(int compartment, double count, SimulationRow row) {
        return plan.compartments().holdsPeople(compartment) ? shown(count, row) : count;
    }
}
