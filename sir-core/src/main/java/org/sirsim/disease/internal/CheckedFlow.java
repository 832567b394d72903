package org.sirsim.disease.internal;

/**
 * A flow between numbered compartments.
 *
 * @param by the compartment that drives an infection; -1 for the other kinds
 * @param rate the rate or daily probability, before interventions
 * @param name a name that does not change when compartments are added, which keys the flow's random draws
 */
public record CheckedFlow(Kind kind, int from, int to, int by, double rate, String name) {
    /** What drives a flow. */
    public enum Kind {
        INFECTION,
        TRANSITION,
        QUARANTINE
    }

    public boolean isInfection() {
        return kind == Kind.INFECTION;
    }
}
