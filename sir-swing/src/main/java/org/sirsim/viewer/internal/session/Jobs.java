package org.sirsim.viewer.internal.session;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;

/** Work in the background that the user can watch and cancel. It is used from the event thread. */
public final class Jobs {
    public interface Listener {
        /** Shows the newest job, with a share done or NaN. The empty label means that none is left. */
        void working(String label, double share);

        void failed(String message);
    }

    private static final class Job {
        final String slot;
        final String label;
        final Runnable onAbandoned;

        @Nullable
        Future<?> future;

        double share = Double.NaN;

        Job(String slot, String label, Runnable onAbandoned) {
            this.slot = slot;
            this.label = label;
            this.onAbandoned = onAbandoned;
        }
    }

    private final Executor background;
    private final Executor ui;
    private final Listener listener;
    private final List<Job> running = new ArrayList<>();

    public Jobs(Executor background, Executor ui, Listener listener) {
        this.background = background;
        this.ui = ui;
        this.listener = listener;
    }

    /** Returns jobs on the same threads that someone else watches. */
    public Jobs watchedBy(Listener other) {
        return new Jobs(background, ui, other);
    }

    /** Starts work that only the user cancels, and that leaves nothing to undo if it is abandoned. */
    public <T> void start(String label, Function<DoubleConsumer, T> work, Consumer<T> onDone) {
        start("", label, work, onDone, () -> {});
    }

    /** Starts work, which can report the share of it that is done. {@code onAbandoned} runs if it fails, or if the user cancels it. */
    public <T> void start(
            String slot, String label, Function<DoubleConsumer, T> work, Consumer<T> onDone, Runnable onAbandoned) {
        Job job = new Job(slot, label, onAbandoned);
        FutureTask<Boolean> task = new FutureTask<>(
                () -> {
                    try {
                        T result = Failures.worded(() -> work.apply(share -> ui.execute(() -> progress(job, share))));
                        ui.execute(() -> end(job, () -> onDone.accept(result)));
                    } catch (InputException e) {
                        ui.execute(() -> end(job, () -> {
                            onAbandoned.run();
                            listener.failed(String.valueOf(e.getMessage()));
                        }));
                    }
                },
                true);
        job.future = task;
        running.add(job);
        report();
        background.execute(task);
    }

    /** Drops the work in a slot, whose result is no longer wanted. */
    void cancel(String slot) {
        List.copyOf(running).stream().filter(job -> job.slot.equals(slot)).forEach(this::stop);
    }

    /** Cancels the job that is on show, for the user. */
    public void cancelNewest() {
        if (!running.isEmpty()) {
            Job job = running.get(running.size() - 1);
            stop(job);
            job.onAbandoned.run();
        }
    }

    private void stop(Job job) {
        end(job, () -> requireNonNull(job.future).cancel(true));
    }

    private void progress(Job job, double share) {
        job.share = share;
        report();
    }

    private void end(Job job, Runnable then) {
        if (running.remove(job)) {
            report();
            then.run();
        }
    }

    private void report() {
        Job newest = running.isEmpty() ? null : running.get(running.size() - 1);
        listener.working(newest == null ? "" : newest.label, newest == null ? Double.NaN : newest.share);
    }
}
