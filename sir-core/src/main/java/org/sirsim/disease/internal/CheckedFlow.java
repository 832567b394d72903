package org.sirsim.disease.internal;

import org.sirsim.formula.internal.Expression;
import org.sirsim.formula.internal.Stated;

/**
 * A flow between numbered compartments.
 *
 * @param index its place among the disease's flows. Vaccination comes after them, and a transfer has -1
 * @param by the compartment whose contacts drive it, or -1
 * @param name a name that does not change when compartments are added, which keys the flow's random draws
 */
public record CheckedFlow(int index, Kind kind, int from, int to, int by, Rate rate, String name) {
    /** Where births come from, and where deaths go. */
    public static final int OUTSIDE = -1;

    /** What a flow counts as. */
    public enum Kind {
        INFECTION,
        TRANSITION,
        QUARANTINE
    }

    /**
     * How fast a flow goes.
     *
     * @param cell where the disease's program has the value of the stated formula
     * @param inForce that value under the season and the interventions
     * @param isAmount whether it is people a day, and not a rate for each person
     * @param drivers the compartments that its formula grows with
     */
    public record Rate(Stated stated, int cell, Expression inForce, boolean isAmount, long drivers) {}

    public boolean isInfection() {
        return kind == Kind.INFECTION;
    }

    public boolean isContact() {
        return by >= 0;
    }

    public boolean isOpen() {
        return from == OUTSIDE || to == OUTSIDE;
    }

    /** Tells whether it ends someone's infectious time by recovery or death. */
    public boolean isRemoval(Compartments compartments) {
        return kind == Kind.TRANSITION
                && Compartments.contains(compartments.infectious(), from)
                && !Compartments.contains(compartments.infected(), to);
    }

    /** Returns the compartments, other than the one that people leave, that make it go faster. */
    public long drivers() {
        return isContact() ? 1L << by : rate.drivers() & ~Compartments.only(from);
    }
}
