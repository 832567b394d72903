package org.sirsim.equations.internal.methods;

import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.equations.internal.flows.BlockFlows;
import org.sirsim.equations.internal.flows.NeedsSingleRuns;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.parameter.internal.ParameterKey;

/** A method with a fixed step, for a block of runs at once. Each array has a column of runs for each place or each flow. */
public abstract class BlockStepper {
    final BlockFlows flows;
    final StateLayout layout;
    private final double step;
    private final double[][] inStep;

    BlockStepper(BlockFlows flows, double step) {
        this.flows = flows;
        this.step = step;
        layout = flows.problem().layout();
        inStep = new double[layout.flows()][flows.runs()];
    }

    /** Takes one step of length h from {@code time}, and notes the amount that went along each flow. */
    abstract void step(double[][] people, long[] seeds, double time, double h, double[][] amounts);

    /** Moves the people through a day, and fills {@code amounts} with those who took each flow. */
    public final void advance(double[][] people, long[] seeds, int day, double[][] amounts) {
        int steps = FixedStepper.stepsIn(1, step);
        for (int i = 0; i < steps; i++) {
            step(people, seeds, day - 1 + i * step, i < steps - 1 ? step : 1 - i * step, i == 0 ? amounts : inStep);
            for (int j = 0; i > 0 && j < amounts.length; j++) {
                add(1, inStep[j], amounts[j]);
            }
            for (double[] place : people) {
                NeedsSingleRuns.unlessWithin(ParameterKey.MOST_PEOPLE, place);
            }
        }
    }

    /** Adds a multiple of one column to another. */
    public static void add(double factor, double[] column, double[] sums) {
        for (int run = 0; run < sums.length; run++) {
            sums[run] += factor * column[run];
        }
    }

    /** Makes the people those at which the flows are next worked out. */
    final void load(double[][] people) {
        for (int place = 0; place < people.length; place++) {
            System.arraycopy(people[place], 0, flows.people(place), 0, flows.runs());
        }
    }

    /** Moves a multiple of the amounts along the flows. */
    final void move(double factor, double[][] amounts, double[][] people) {
        for (int j = 0; j < amounts.length; j++) {
            if (layout.from(j) != CheckedFlow.OUTSIDE) {
                add(-factor, amounts[j], people[layout.from(j)]);
            }
            if (layout.to(j) != CheckedFlow.OUTSIDE) {
                add(factor, amounts[j], people[layout.to(j)]);
            }
        }
    }
}
