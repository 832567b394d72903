package org.sirsim.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.sirsim.experiment.Effort;
import org.sirsim.experiment.Ensemble;
import org.sirsim.scenario.Scenario;

/** An ensemble of grids on one thread and on two, and a long sweep in a small heap. */
public class ExperimentBenchmark extends Workload {
    private final Scenario grid = standard(256).build();

    @Benchmark
    public Ensemble ensembleOneThread() {
        return Ensemble.run(grid, Effort.runs(200).threads(1));
    }

    @Benchmark
    public Ensemble ensembleTwoThreads() {
        return Ensemble.run(grid, Effort.runs(200).threads(2));
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 3, time = 1)
    public int sweepOf100000In64m() throws Exception {
        return CommandBenchmark.java(
                "-Xmx64m SIR sweep ../examples/density.toml --vary beta=0.000001:0.001:0.000001 --vary gamma=0.01:1:0.01 --format csv");
    }
}
