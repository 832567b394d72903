package org.sirsim.patches.internal;

import java.util.Arrays;
import org.sirsim.disease.internal.Arrow;
import org.sirsim.disease.internal.FlowChart;
import org.sirsim.individuals.internal.Fates;

/** Runs the disease's flows on a band of rows, and adds up the band. Each worker has its own, for the scratch space. */
final class BandRule {
    private final FlowChart chart;
    private final Levels levels;
    private final Pressure pressure;
    private final double[] before;
    /** The amount that goes along each of the day's flows. */
    private final double[][] taken;
    /** Sums down the columns: each compartment, then the infections and the removals. */
    private final double[][] sums;

    BandRule(PatchesPlan plan) {
        chart = plan.chart();
        levels = plan.levels();
        pressure = new Pressure(plan.contacts());
        before = new double[plan.geometry().width()];
        taken = new double[chart.arrows().size()][before.length];
        sums = new double[chart.size() + 2][before.length];
    }

    /** Changes row y of {@code state}. Everyone leaves before anyone arrives, so nobody moves twice in a day. */
    void runFlows(int y, double[][][] state, double[][][] yesterday, Fates fates, long dayKey) {
        int flow = 0;
        for (int c = 0; c < chart.size(); c++) {
            double[] left = state[c][y];
            double[] people = fates.infections(c).size() > 1 ? copyOf(left) : left;
            for (Fates.Chance infection : fates.infections(c)) {
                double[] around = pressure.on(y, yesterday[infection.arrow().by()], dayKey);
                if (levels.exist()) {
                    Rows.infectInLevels(left, infection.chance() / levels.full(), people, around, taken[flow++]);
                } else {
                    Rows.infect(left, infection.chance(), people, around, taken[flow++]);
                }
            }
            for (Fates.Chance exit : fates.exits(c)) {
                if (levels.exist()) {
                    Rows.drainInLevels(left, exit.chance(), taken[flow++]);
                } else {
                    Rows.drain(left, exit.chance(), taken[flow++]);
                }
            }
        }
        flow = 0;
        for (int c = 0; c < chart.size(); c++) {
            for (Fates.Chance infection : fates.infections(c)) {
                deliver(infection.arrow(), taken[flow++], state, y);
            }
            for (Fates.Chance exit : fates.exits(c)) {
                deliver(exit.arrow(), taken[flow++], state, y);
            }
        }
    }

    void vaccinate(int y, double[][][] state, double share, double remainder) {
        Arrow arrow = chart.vaccination();
        if (levels.exist()) {
            Rows.drainEvenly(state[arrow.from()][y], share, remainder, before);
        } else {
            Rows.drain(state[arrow.from()][y], share, before);
        }
        Rows.add(state[arrow.to()][y], before);
    }

    /** Adds a finished row to the band's sums. */
    void count(int y, double[][][] state) {
        for (int c = 0; c < chart.size(); c++) {
            Rows.add(sums[c], state[c][y]);
        }
    }

    /** Returns the band's sums, and starts afresh. */
    double[] takeSums() {
        return Arrays.stream(sums).mapToDouble(Rows::takeSum).toArray();
    }

    private void deliver(Arrow arrow, double[] amounts, double[][][] state, int y) {
        if (arrow.isInfection() || chart.isRemoval(arrow)) {
            Rows.addToBoth(state[arrow.to()][y], sums[chart.size() + (arrow.isInfection() ? 0 : 1)], amounts);
        } else {
            Rows.add(state[arrow.to()][y], amounts);
        }
    }

    private double[] copyOf(double[] row) {
        System.arraycopy(row, 0, before, 0, before.length);
        return before;
    }
}
