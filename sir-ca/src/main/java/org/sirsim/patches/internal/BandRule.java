package org.sirsim.patches.internal;

import java.util.Arrays;
import java.util.List;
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
    /** Sums down the columns: each compartment, its arrivals, and then the infections and the removals.
     */
    private final double[][] sums;

    /** For each compartment, the sum that counts its arrivals. */
    private final int[] arrivalSums;

    BandRule(PatchesPlan plan) {
        disease = plan.disease();
        levels = plan.levels();
        pressure = new InfectionPressure(plan.contacts());
        before = new double[plan.geometry().width()];
        taken = new double[disease.flows().size()][before.length];
        sums = new double[2 * disease.size() + 2][before.length];
        arrivalSums = new int[disease.size()];
        Arrays.setAll(arrivalSums, this::sumOfArrivals);
    }

    /** In plain SIR the arrivals in I are the infections and those in R the removals, which saves two passes over each row. */
    private int sumOfArrivals(int compartment) {
        List<CheckedFlow> into = disease.flows().stream()
                .filter(flow -> flow.to() == compartment)
                .toList();
        int shared = into.isEmpty() ? -1 : sumOf(into.get(0));
        return shared >= 0
                        && disease.flows().stream()
                                .allMatch(flow -> (sumOf(flow) == shared) == (flow.to() == compartment))
                ? shared
                : disease.size() + compartment;
    }

    /** Returns the sum of the infections or of the removals, or -1 for a flow that is neither. */
    private int sumOf(CheckedFlow flow) {
        return flow.isInfection() ? 2 * disease.size() : disease.isRemoval(flow) ? 2 * disease.size() + 1 : -1;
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
        double[] totals =
                Arrays.stream(sums).mapToDouble(RowArithmetic::takeSum).toArray();
        for (int c = 0; c < arrivalSums.length; c++) {
            totals[disease.size() + c] = totals[arrivalSums[c]];
        }
        return totals;
    }

    private void deliver(CheckedFlow flow, double[] amounts, double[][][] state, int y) {
        int arrivals = arrivalSums[flow.to()];
        RowArithmetic.addToBoth(state[flow.to()][y], sums[arrivals], amounts);
        if (sumOf(flow) >= 0 && sumOf(flow) != arrivals) {
            RowArithmetic.add(sums[sumOf(flow)], amounts);
        }
    }

    private double[] copyOf(double[] row) {
        System.arraycopy(row, 0, before, 0, before.length);
        return before;
    }
}
