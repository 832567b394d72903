package org.sirsim.equations.internal.methods;

import java.util.Arrays;
import org.sirsim.equations.internal.flows.BlockFlows;
import org.sirsim.equations.internal.flows.NeedsSingleRuns;

/** The steps of {@link RungeKuttaStepper}, for a block of runs. A step that would go below zero is left to that. */
public final class RungeKuttaBlock extends BlockStepper {
    private final RungeKuttaStepper.Scheme scheme;
    private final boolean staysAboveZero;
    private final double[][] slopes;
    private final double[][] trial;

    public RungeKuttaBlock(BlockFlows flows, RungeKuttaStepper.Scheme scheme, double step) {
        super(flows, step);
        this.scheme = scheme;
        staysAboveZero = RungeKuttaStepper.staysAboveZero(flows.problem().disease());
        slopes = new double[layout.flows()][];
        Arrays.setAll(slopes, flows::along);
        trial = new double[layout.size()][];
        Arrays.setAll(trial, flows::people);
    }

    @Override
    void step(double[][] people, long[] seeds, double time, double h, double[][] amounts) {
        for (double[] amount : amounts) {
            Arrays.fill(amount, 0);
        }
        for (int stage = 0; stage < scheme.stages(); stage++) {
            load(people);
            if (stage > 0) {
                move(scheme.node(stage) * h, slopes, trial);
            }
            for (int place = 0; place < trial.length && staysAboveZero; place++) {
                double[] column = trial[place];
                Arrays.setAll(column, run -> Math.max(0, column[run]));
            }
            flows.evaluate(scheme.moment(stage, time, h));
            for (int j = 0; j < amounts.length; j++) {

                add(scheme.weight(stage) * h, slopes[j], amounts[j]);
            }
        }
        for (double[] amount : amounts) {
            NeedsSingleRuns.unlessWithin(Double.MAX_VALUE, amount);
        }
        move(1, amounts, people);
    }
}
