package org.sirsim.machine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Scratch space for each worker, which that worker makes on first use. Made afresh for each day, it lies in the
 * worker's own stretch of the heap. Scratch that is kept ends up side by side, where the cores fight over its cache
 * lines.
 */
public final class PerWorker<T> {
    private final Supplier<T> maker;
    private final List<@Nullable T> made;

    public PerWorker(int workers, Supplier<T> maker) {
        this.maker = maker;
        made = new ArrayList<>(Collections.nCopies(workers, null));
    }

    public T of(int worker) {
        T scratch = made.get(worker);
        if (scratch == null) {
            scratch = maker.get();
            made.set(worker, scratch);
        }
        return scratch;
    }

    /** Returns what the workers made, once they are done. */
    public List<T> all() {
        return made.stream().filter(Objects::nonNull).toList();
    }
}
