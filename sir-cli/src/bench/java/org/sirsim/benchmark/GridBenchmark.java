package org.sirsim.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sirsim.disease.Disease;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.grid.Grid;
import org.sirsim.grid.internal.PlainGrid;
import org.sirsim.intervention.Intervention;
import org.sirsim.scenario.Simulation;
import org.sirsim.scenario.internal.CheckedScenario;

/** The grid against MASON, against its own cell-by-cell version, and against itself at other sizes. */
public class GridBenchmark extends Workload {
    /** Both sides must do the same work, so both must end where the standard workload does. */
    private static double checked(double susceptible) {
        if (Math.abs(susceptible / (1024 * 1024) - 0.067) > 0.003) {
            throw new IllegalStateException("S ended at " + susceptible);
        }
        return susceptible;
    }

    @Benchmark
    public double standardSir() {
        return checked(finish(standard(1024).build().start(1)));
    }

    @Benchmark
    public double standardMason() {
        return checked(new MasonSir(1).run());
    }

    @Benchmark
    public double threadsOne() {
        return finish(standard(4096).build().start(1));
    }

    @Benchmark
    public double threadsTwo() {
        return finish(standard(4096).build().start(2));
    }

    private static CheckedScenario town() {
        return CheckedScenario.of(standard(1024)
                .days(100)
                .set(Grid.DENSITY, 0.7)
                .set(Grid.MOBILITY, 0.5)
                .unset(Disease.GAMMA)
                .set(Disease.INFECTIOUS_DAYS, InfectiousDays.between(14, 20))
                .add(Intervention.vaccination(3000, 0.9))
                .add(Intervention.quarantine(0.05))
                .build());
    }

    @Benchmark
    public double featuresSir() {
        return finish(town().start(1));
    }

    @Benchmark
    public double featuresCellByCell() {
        PlainGrid plain = new PlainGrid(town(), 1);
        for (int day = 0; day < 100; day++) {
            plain.step();
        }
        return plain.counts()[0];
    }

    /** A grid with one case, set up outside the timing. It wraps, so that the outbreak never meets an edge. */
    @State(Scope.Benchmark)
    public static class OneCase {
        @Param({"1024", "8192"})
        public int side;

        Simulation simulation;

        @Setup(Level.Invocation)
        public void start() {
            simulation = standard(side)
                    .set(Disease.INFECTED, 1)
                    .set(Disease.BETA, 0.3)
                    .build()
                    .start(1);
        }
    }

    @Benchmark
    public double outbreak(OneCase grid) {
        return finish(grid.simulation);
    }

    /** Fifty days of the standard workload. The sides give a hundredth, a tenth and all of 32768² cells. */
    @State(Scope.Benchmark)
    public static class Size {
        @Param({"3277", "10362", "32768"})
        public int side;
    }

    @Benchmark
    @Warmup(iterations = 1, time = 2)
    @Measurement(iterations = 3, time = 2)
    public double size(Size size) {
        return finish(standard(size.side).days(50).build().start());
    }
}
