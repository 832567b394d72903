package org.sirsim.disease.internal;

import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Program;
import org.sirsim.formula.internal.Stated;

/**
 * A flow between numbered compartments.
 *
 * @param by the compartment whose contacts drive it, or -1
 * @param name a name that does not change when compartments are added, which keys the flow's random draws
 */
public record CheckedFlow(Kind kind, int from, int to, int by, Law law, String name) {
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
     * @param cell where the disease's program has its value
     * @param start that value at t = 0, with everybody in the first compartment
     * @param isAmount whether that is people a day, and not a rate for each person
     * @param drivers the compartments that its formula grows with
     */
    public record Law(Stated stated, int cell, double start, boolean isAmount, long drivers) {}

    /** Returns a way for an intervention to move people, which decides itself how many they are. */
    public static CheckedFlow moving(int from, int to, String name) {
        return new CheckedFlow(
                Kind.TRANSITION,
                from,
                to,
                -1,
                new Law(new Stated(Formula.of(0), name, name), Program.NOW, 0, false, 0),
                name);
    }

    public boolean isInfection() {
        return kind == Kind.INFECTION;
    }

    public boolean isContact() {
        return by >= 0;
    }

    public boolean isOpen() {
        return from == OUTSIDE || to == OUTSIDE;
    }

    /** Returns its rate or daily probability at the start, before interventions. */
    public double rate() {
        return law.start();
    }

    /** Returns the compartments, other than the one that people leave, that make it go faster. */
    public long drivers() {
        return isContact() ? 1L << by : law.drivers() & ~Compartments.only(from);
    }
}
