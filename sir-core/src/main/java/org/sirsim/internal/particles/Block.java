package org.sirsim.internal.particles;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sirsim.equations.internal.flows.BlockFlows;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.equations.internal.methods.BlockStepper;
import org.sirsim.internal.simulation.EngineSimulation;

/**
 * One thread's room for running some particles side by side, small enough to stay in the processor's cache. A
 * particle's state has a line for each place, then for each noise, and then for each recent day's infections.
 */
final class Block {
    static final int RUNS = 250;

    private final Origins origins;
    private final List<Tally> tallies;
    private final Tally infections;
    private final BlockFlows flows;
    private final BlockStepper stepper;

    private final double[][] people;
    private final double[][] noises;

    /** The infections of the last days, the latest first, whose reports are still to come. */
    private final double[][] recent;

    private final double[][] amounts;
    private final double[][] values;
    private final double[] reportedShares = new double[RUNS];
    private final double[] today = new double[RUNS];
    private final int[] originOf = new int[RUNS];
    private final long[] seeds = new long[RUNS];

    Block(Origins origins, List<Tally> tallies) {
        this.origins = origins;
        this.tallies = tallies;
        StateLayout layout = origins.plan.problem().layout();
        infections = Tally.infections(layout);
        flows = new BlockFlows(origins.plan.problem(), RUNS);
        stepper = origins.plan.blockStepper(flows);
        people = new double[layout.size()][RUNS];
        noises = new double[origins.formulas.noises().size()][];
        Arrays.setAll(noises, i -> flows.formulas().input(origins.formulas.cellOfNoise(i)));
        recent = new double[origins.delays.length][RUNS];
        amounts = new double[layout.flows()][RUNS];
        values = new double[tallies.size()][RUNS];
    }

    static int lines(Origins origins) {
        return origins.plan.problem().layout().size()
                + origins.formulas.noises().size()
                + origins.delays.length;
    }

    /** Returns a run's number for each line. */
    static double[] stateOf(EngineSimulation run) {
        return Stream.of(run.engine().state(), run.noises().latest(), run.recentInfections())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private double[] line(int line) {
        int afterPeople = line - people.length;
        return afterPeople < 0
                ? people[line]
                : afterPeople < noises.length ? noises[afterPeople] : recent[afterPeople - noises.length];
    }

    /** Takes the particles from one number up to another. If they do not fill the block, the last is repeated. */
    void load(double[][] state, double[][] allValues, int[] allOrigins, long[] allSeeds, int from, int to) {
        for (int line = 0; line < state.length; line++) {
            System.arraycopy(state[line], from, line(line), 0, to - from);
            Arrays.fill(line(line), to - from, RUNS, state[line][to - 1]);
        }
        for (int q = 0; q < values.length; q++) {
            System.arraycopy(allValues[q], from, values[q], 0, to - from);
        }
        for (int run = 0; run < RUNS; run++) {
            originOf[run] = allOrigins[Math.min(from + run, to - 1)];
            seeds[run] = allSeeds[Math.min(from + run, to - 1)];
        }
        byRun(origins.reportedShares, reportedShares);
        origins.inputs.forEach(
                (cell, byOrigin) -> byRun(byOrigin, flows.formulas().input(cell)));
    }

    private void byRun(double[] byOrigin, double[] column) {
        for (int run = 0; run < RUNS; run++) {
            column[run] = byOrigin[originOf[run]];
        }
    }

    void store(double[][] state, double[][] allValues, int from, int to) {
        for (int line = 0; line < state.length; line++) {
            System.arraycopy(line(line), 0, state[line], from, to - from);
        }
        for (int q = 0; q < values.length; q++) {
            System.arraycopy(values[q], 0, allValues[q], from, to - from);
        }
    }

    /** Runs from one row to another, and takes the values as {@link Particles#runTo} says. */
    void run(int row, int lastRow) {
        for (int day = row + 1; day <= lastRow; day++) {
            boolean drawn = drawNoises(day);
            if (drawn || day == row + 1 || origins.formulas.hasTables()) {
                origins.formulas.tablesOn(day).forEach(flows.formulas()::set);
                flows.startDay();
            }
            stepper.advance(people, seeds, day, amounts);
            noteInfections();
            addEvents();
        }
        for (int q = 0; q < values.length; q++) {
            if (tallies.get(q).kind() == Tally.Kind.PLACES) {
                tallies.get(q).addUp(people, values[q]);
            }
        }
    }

    /** Returns whether any noise takes a new value on this day. */
    private boolean drawNoises(int day) {
        boolean drawn = false;
        for (int i = 0; i < noises.length; i++) {
            if (origins.formulas.noises().get(i).changesOn(day)) {
                drawn = true;
                for (int run = 0; run < RUNS; run++) {
                    noises[i][run] =
                            origins.noises.get(originOf[run]).get(i).on(day, day - 1, noises[i][run], seeds[run]);
                }
            }
        }
        return drawn;
    }

    private void noteInfections() {
        if (recent.length > 0) {
            double[] oldest = recent[recent.length - 1];
            System.arraycopy(recent, 0, recent, 1, recent.length - 1);
            recent[0] = oldest;
            infections.addUp(amounts, oldest);
        }
    }

    private void addEvents() {
        for (int q = 0; q < values.length; q++) {
            switch (tallies.get(q).kind()) {
                case FLOWS -> tallies.get(q).addUp(amounts, today);
                case REPORTS -> addUpReports();
                case PLACES -> Arrays.fill(today, 0);
            }
            BlockStepper.add(1, today, values[q]);
        }
    }

    private void addUpReports() {
        Arrays.fill(today, 0);
        for (int k = 0; k < recent.length; k++) {
            double chance = origins.delays[k];
            double[] infected = recent[k];
            for (int run = 0; run < RUNS; run++) {
                today[run] += reportedShares[run] * chance * infected[run];
            }
        }
    }
}
