package org.sirsim.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sirsim.disease.Disease;
import org.sirsim.grid.Grid;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.Simulation;

/** The settings that all the benchmarks share. Each one times whole runs, in a JVM of its own with a capped heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
        value = 1,
        jvmArgs = {"-Xms1g", "-Xmx1g"})
public abstract class Workload {
    /** Runs the rest of a scenario, and returns something that depends on all of it. */
    static double finish(Simulation simulation) {
        while (simulation.hasNext()) {
            simulation.step();
        }
        return simulation.row().get("S");
    }

    /** The standard workload on a square of any side: wrapped, 1% infected, β 0.05, γ 0.1, 200 days. */
    public static Scenario.Builder standard(int side) {
        return Grid.scenario()
                .seed(1)
                .days(200)
                .set(Grid.WIDTH, side)
                .set(Grid.HEIGHT, side)
                .set(Grid.EDGES, Grid.Edges.WRAP)
                .set(Disease.INFECTED, (long) side * side / 100)
                .set(Disease.BETA, 0.05)
                .set(Disease.GAMMA, 0.1);
    }
}
