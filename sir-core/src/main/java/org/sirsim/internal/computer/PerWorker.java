package org.sirsim.internal.computer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Scratch space for each worker. That worker makes it on first use, so that it lies apart from the others' in the heap. */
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
