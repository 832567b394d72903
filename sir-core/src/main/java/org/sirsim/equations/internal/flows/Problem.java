package org.sirsim.equations.internal.flows;

import org.sirsim.disease.internal.CheckedDisease;

/** An initial value problem: a disease's numbers, the laws that they go into, and who is where at the start. */
public final class Problem {
    private final CheckedDisease disease;
    private final FlowLaws laws;
    private final double[] start;

    /** Takes each group's people in each compartment, who start in its first stage. */
    public Problem(CheckedDisease disease, FlowLaws laws, double[] counts) {
        this.disease = disease;
        this.laws = laws;
        start = new double[layout().size()];
        for (int group = 0; group < layout().groups(); group++) {
            System.arraycopy(counts, group * disease.size(), start, group * layout().width(), disease.size());
        }
    }

    private Problem(Problem other, CheckedDisease disease) {
        this.disease = disease;
        laws = other.laws;
        start = other.start;
    }

    public Problem withRates(CheckedDisease other) {
        return new Problem(this, other);
    }

    public CheckedDisease disease() {
        return disease;
    }

    public FlowLaws laws() {
        return laws;
    }

    public StateLayout layout() {
        return laws.layout();
    }

    public double[] start() {
        return start.clone();
    }

    public double population() {
        return disease.formulas().startingPopulation();
    }
}
