package org.sirsim.patches.internal;

import java.util.Arrays;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.individuals.internal.DailyChances;

/** Runs the disease's flows on a band of rows, and adds up the band. Each worker has its own, for the scratch space. */
final class BandRule {
    private final CheckedDisease disease;
    private final Levels levels;
    private final InfectionPressure pressure;
    private final double[] before;
    /** The amount that goes along each of the day's flows. */
    private final double[][] taken;
    /** Sums down the columns: of each compartment, and then of each flow. */
    private final double[][] sums;

    BandRule(PatchesPlan plan) {
        disease = plan.disease();
        levels = plan.levels();
        pressure = new InfectionPressure(plan.contacts());
        before = new double[plan.geometry().width()];
        taken = new double[disease.flows().size()][before.length];
        sums = new double[disease.size() + disease.flows().size()][before.length];
    }

    /** Changes row y of {@code state}. Everyone leaves before anyone arrives, so nobody moves twice in a day. */
    void runFlows(int y, double[][][] state, double[][][] previousDay, DailyChances chances, long dayKey) {
        int index = 0;
        for (int c = 0; c < disease.size(); c++) {
            double[] left = state[c][y];
            double[] people = chances.infections(c).size() > 1 ? copyOf(left) : left;
            for (DailyChances.Chance infection : chances.infections(c)) {
                double[] around = pressure.on(y, previousDay[infection.flow().by()], dayKey);
                if (levels.exist()) {
                    RowArithmetic.infectInLevels(
                            left, infection.chance() / levels.full(), people, around, taken[index++]);
                } else {
                    RowArithmetic.infect(left, infection.chance(), people, around, taken[index++]);
                }
            }
            for (DailyChances.Chance exit : chances.exits(c)) {
                if (levels.exist()) {
                    RowArithmetic.drainInLevels(left, exit.chance(), taken[index++]);
                } else {
                    RowArithmetic.drain(left, exit.chance(), taken[index++]);
                }
            }
        }
        index = 0;
        for (int c = 0; c < disease.size(); c++) {
            for (DailyChances.Chance infection : chances.infections(c)) {
                deliver(infection.flow(), taken[index++], state, y);
            }
            for (DailyChances.Chance exit : chances.exits(c)) {
                deliver(exit.flow(), taken[index++], state, y);
            }
        }
    }

    /** Moves a share of a row along a flow that an intervention makes. */
    void move(CheckedFlow flow, int y, double[][][] state, double share, double remainder) {
        if (levels.exist()) {
            RowArithmetic.drainEvenly(state[flow.from()][y], share, remainder, before);
        } else {
            RowArithmetic.drain(state[flow.from()][y], share, before);
        }
        RowArithmetic.add(state[flow.to()][y], before);
    }

    /** Adds a finished row to the band's sums. */
    void count(int y, double[][][] state) {
        for (int c = 0; c < disease.size(); c++) {
            RowArithmetic.add(sums[c], state[c][y]);
        }
    }

    /** Returns the band's sums, and starts afresh. */
    double[] takeSums() {
        return Arrays.stream(sums).mapToDouble(RowArithmetic::takeSum).toArray();
    }

    private void deliver(CheckedFlow flow, double[] amounts, double[][][] state, int y) {
        RowArithmetic.addToBoth(state[flow.to()][y], sums[disease.size() + flow.index()], amounts);
    }

    private double[] copyOf(double[] row) {
        System.arraycopy(row, 0, before, 0, before.length);
        return before;
    }
}
