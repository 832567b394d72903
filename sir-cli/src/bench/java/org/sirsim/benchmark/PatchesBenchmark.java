package org.sirsim.benchmark;

import org.openjdk.jmh.annotations.Benchmark;
import org.sirsim.patches.Patches;
import org.sirsim.patches.PlainPatches;
import org.sirsim.scenario.Scenario;

/** A hundred days of 1024² patches, against plain nested loops. */
public class PatchesBenchmark extends Workload {
    private final Scenario scenario = Patches.scenario()
            .set(Patches.WIDTH, 1024)
            .set(Patches.HEIGHT, 1024)
            .days(100)
            .build();

    @Benchmark
    public double oneThread() {
        return finish(scenario.start(1));
    }

    @Benchmark
    public double twoThreads() {
        return finish(scenario.start(2));
    }

    @Benchmark
    public double plainLoops() {
        PlainPatches plain = new PlainPatches(scenario);
        double susceptible = 0;
        for (int day = 0; day < scenario.days(); day++) {
            susceptible = plain.step()[0];
        }
        return susceptible;
    }
}
