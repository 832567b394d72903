package org.sirsim.internal.particles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.Quantity;
import org.sirsim.internal.text.Numbers;

/** Particles that are each a whole simulation, and so can do all that a scenario can. */
record SingleRuns(Source source, List<EngineSimulation> runs) implements Particles {
    /** Threads take the runs so many at a time. */
    private static final int TOGETHER = 32;

    /** The bytes of a run's schedule and rows, and of its scenario where that has values of its own. */
    private static final double BYTES_BESIDE_THE_ENGINE = 8000;

    static void requireRoom(EngineSimulation first, int particles) {
        // The parents and their copies are there at once.
        Heap.require(
                particles * (2 * first.plan().bytes() + BYTES_BESIDE_THE_ENGINE),
                "A filter with " + Numbers.grouped(particles) + " particles");
    }

    static SingleRuns of(Source source) {
        List<EngineSimulation> runs = new ArrayList<>();
        Workers.inOrder(
                source.threads(), source.origins(), origin -> source.starts().apply((int) origin), runs::add);
        return new SingleRuns(source, runs);
    }

    @Override
    public int row() {
        return (int) runs.get(0).peek().day();
    }

    @Override
    public void runTo(int row, double[][] values) {
        List<Quantity> quantities = source.quantities();
        forEach(runs.size(), particle -> {
            EngineSimulation run = runs.get(particle);
            while (run.peek().day() < row) {
                run.advance();
                for (int q = 0; q < values.length; q++) {
                    values[q][particle] += quantities.get(q).valueIn(source.units(), run.peek());
                }
            }
            for (int q = 0; q < values.length; q++) {
                if (quantities.get(q).kind() != Quantity.Kind.EVENTS) {
                    values[q][particle] = quantities.get(q).valueIn(source.units(), run.peek());
                }
            }
        });
    }

    @Override
    public Particles copies(int[] parents, long seed) {
        EngineSimulation[] copies = new EngineSimulation[parents.length];
        forEach(copies.length, i -> copies[i] = runs.get(parents[i]).copy(Hash.at(seed, i)));
        return new SingleRuns(source, Arrays.asList(copies));
    }

    @Override
    public void replace(int particle, EngineSimulation run, int origin) {
        runs.set(particle, run);
    }

    private void forEach(int particles, IntConsumer work) {
        Workers.forEachRange(source.threads(), particles, TOGETHER, (worker, from, to) -> {
            for (int particle = from; particle < to; particle++) {
                work.accept(particle);
            }
        });
    }

    @Override
    public double rt(int particle) {
        return runs.get(particle).rt();
    }

    @Override
    public List<String> warnings() {
        return runs.stream()
                .map(EngineSimulation::warnings)
                .filter(own -> !own.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
