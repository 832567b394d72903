package org.sirsim.internal.computer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;

/** Shares work among threads. Which thread does an item never changes its result. */
public final class Workers {
    /** The most threads that one piece of work may ask for. */
    public static final int MOST = 1024;

    /** One item of work, given the number of the worker so that it can use that worker's scratch space. */
    public interface Task {
        void run(int worker, int item);
    }

    /** The same for the items from one number up to another. */
    public interface RangeTask {
        void run(int worker, int from, int to);
    }

    /** The threads, made on first need. Idle ones end by themselves, so nothing has to be closed. */
    private static final class Pool {
        static final ExecutorService THREADS = Executors.newCachedThreadPool(Workers::daemon);
    }

    private record Timed<T>(List<T> results, long nanos) {}

    private static final long TASK_NANOS = 5_000_000;

    private Workers() {}

    public static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Returns the threads for work that must leave a core to a window. */
    public static int spareCores() {
        return Math.max(1, allCores() - 1);
    }

    /** Checks a number of threads that a user gave. */
    public static int check(int threads) {
        if (threads < 1 || threads > MOST) {
            throw new InputException("threads is " + threads + ", but it must be from 1 to " + MOST + ".");
        }
        return threads;
    }

    /** Does items 0 to {@code items - 1} in any order, and returns when all are done. The caller is worker 0. */
    public static void forEach(int threads, int items, Task task) {
        if (threads <= 1 || items <= 1) {
            for (int item = 0; item < items; item++) {
                task.run(0, item);
            }
            return;
        }
        Batch batch = new Batch(Math.min(threads, items), items, task);
        for (int worker = 1; worker < Math.min(threads, items); worker++) {
            int number = worker;
            Pool.THREADS.execute(() -> batch.work(number));
        }
        batch.work(0);
        batch.await();
    }

    /** Does the same in ranges of so many items. If several fail, the failure is that of the first, whatever the threads. */
    public static void forEachRange(int threads, int items, int together, RangeTask task) {
        checkCancelled();
        RuntimeException[] failures = new RuntimeException[(items + together - 1) / together];
        forEach(threads, failures.length, (worker, range) -> {
            try {
                task.run(worker, range * together, Math.min(items, (range + 1) * together));
            } catch (RuntimeException failure) {
                failures[range] = failure;
            }
        });
        for (RuntimeException failure : failures) {
            if (failure != null) {
                throw failure;
            }
        }
    }

    /** Works out results on several threads and hands them over in order, holding only a few at a time. */
    public static <T> void inOrder(int threads, long items, LongFunction<T> work, Consumer<T> taker) {
        if (threads <= 1 || items <= 1) {
            for (long item = 0; item < items; item++) {
                taker.accept(work.apply(item));
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::daemon);
        try {
            // Quick items go several to a task, or handing them over would cost as much as doing them.
            // Slow ones go singly, so that each is handed over when it is done.
            long together = 1;
            Queue<Future<Timed<T>>> pending = new ArrayDeque<>();
            for (long next = 0; next < items || !pending.isEmpty(); ) {
                for (; next < items && pending.size() < 4 * threads; next += together) {
                    LongStream some = LongStream.range(next, Math.min(items, next + together));
                    pending.add(pool.submit(() -> {
                        long start = System.nanoTime();
                        return new Timed<>(some.mapToObj(work).toList(), System.nanoTime() - start);
                    }));
                }
                Timed<T> done = pending.remove().get();
                done.results().forEach(taker);
                together = Math.max(
                        1,
                        Math.min(
                                Math.min(64, items / (64L * threads)),
                                TASK_NANOS * done.results().size() / (1 + done.nanos())));
            }
        } catch (ExecutionException e) {
            throw unchecked(requireNonNull(e.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            pool.shutdownNow();
        }
    }

    /** Ends the current work if its thread has been told to stop. */
    public static void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Makes a thread that does not keep the program alive. */
    public static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "sir-worker");
        thread.setDaemon(true);
        return thread;
    }

    private static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException runtime ? runtime : new IllegalStateException(failure);
    }

    /**
     * Items in a share for each worker. A worker starts on its own share, so that from one day to the next it meets the
     * data that is already in its cache, and then helps with the others. One that wakes late finds nothing left.
     */
    private static final class Batch {
        private static final int SPINS = 20_000;
        private static final int SPACING = 32;

        private final int items;
        private final Task task;
        private final int shares;
        /** How many items of each share are taken, spaced so that no two counters lie in one cache line. */
        private final AtomicIntegerArray taken;

        private final Semaphore done = new Semaphore(0);
        private volatile @Nullable Throwable failure;

        Batch(int shares, int items, Task task) {
            this.shares = shares;
            taken = new AtomicIntegerArray((shares + 1) * SPACING);
            this.items = items;
            this.task = task;
        }

        void work(int worker) {
            int finished = 0;
            for (int turn = 0; turn < shares; turn++) {
                int share = (worker + turn) % shares;
                for (int item = take(share); item < startOf(share + 1); item = take(share), finished++) {
                    run(worker, item);
                }
            }
            done.release(finished);
        }

        private int startOf(int share) {
            return (int) ((long) items * share / shares);
        }

        private int take(int share) {
            return startOf(share) + taken.getAndIncrement((share + 1) * SPACING - 1);
        }

        private void run(int worker, int item) {
            try {
                if (failure == null) {
                    task.run(worker, item);
                }
            } catch (RuntimeException | Error e) {
                failure = e;
            }
        }

        void await() {
            // The last item is usually moments from its end, and waking a sleeping thread takes longer.
            for (int spin = 0; spin < SPINS && done.availablePermits() < items; spin++) {
                Thread.onSpinWait();
            }
            done.acquireUninterruptibly(items);
            Throwable failed = failure;
            if (failed != null) {
                throw unchecked(failed);
            }
        }
    }
}
