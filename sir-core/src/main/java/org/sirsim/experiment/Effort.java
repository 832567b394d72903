package org.sirsim.experiment;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.CheckedScenario;

/** How many runs an experiment makes, on how many threads, and whom it tells of its progress. It is immutable. */
public final class Effort {

    private final int runs;
    private final int threads;
    private final LongConsumer progress;

    private final Optional<Draws> draws;

    private Effort(int runs, int threads, LongConsumer progress, Optional<Draws> draws) {
        this.draws = draws;
        this.runs = runs;
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns so many runs of each scenario, on all cores. Run 1 has the scenario's seed, and the others' follow from it. */
    public static Effort runs(int runs) {
        if (runs < 1) {
            throw new InputException("runs is " + runs + ", but it must be 1 or more.");
        }
        return new Effort(runs, Workers.allCores(), done -> {}, Optional.empty());
    }

    /** Returns a copy that uses at most so many threads. */
    public Effort threads(int count) {
        return new Effort(runs, Workers.check(count), progress, draws);
    }

    /** Returns a copy that reports the number of finished runs, on the calling thread. Interrupting that thread cancels. */
    public Effort onProgress(LongConsumer listener) {
        return new Effort(runs, threads, listener, draws);
    }

    /** Returns a copy in which each run of an ensemble or a comparison takes its values from a draw, the same in every scenario. */
    public Effort drawing(Draws values) {
        return new Effort(runs, threads, progress, Optional.of(values));
    }

    Optional<Draws> draws() {
        return draws;
    }

    /** Returns the scenario for a run, counted from 0. */
    CheckedScenario forRun(CheckedScenario scenario, long run) {
        return draws.isPresent() ? draws.get().apply(scenario, run, runs) : scenario;
    }

    int runsOfEach() {
        return runs;
    }

    /** Refuses more runs than the limit, and repeats of a run that would only give the same rows. */
    void check(double scenarios, boolean random) {
        if (scenarios * runs > ParameterKey.MOST_RUNS) {
            throw new InputException("That is "
                    + (scenarios * runs < 1e15 ? Numbers.grouped((long) (scenarios * runs)) : "far too many")
                    + " runs, but the limit is " + Numbers.grouped(ParameterKey.MOST_RUNS) + " in one command.");
        }
        if (runs > 1 && !random && draws.isEmpty()) {
            throw new InputException(
                    "runs is " + runs
                            + ", but every run would be the same. It applies only to a random model or method, such as binomial.");
        }
    }

    /** One of many runs, given the threads that it may use itself. */
    interface Job<T> {
        T run(long item, int threads);
    }

    /** Runs side by side as many as the threads and the heap allow, and hands over the results in order. */
    <T> void perform(long items, double bytesForOne, double bytesKept, Job<T> job, Consumer<T> taker) {
        Heap.require(bytesKept + bytesForOne, "This experiment");
        int together = (int) Math.max(
                1, Math.min((double) Math.min(threads, items), ((double) Heap.room() - bytesKept) / (1 + bytesForOne)));
        long[] done = {0};
        Workers.inOrder(together, items, item -> job.run(item, threads / together), result -> {
            Workers.checkCancelled();
            taker.accept(result);
            progress.accept(++done[0]);
        });
    }
}
