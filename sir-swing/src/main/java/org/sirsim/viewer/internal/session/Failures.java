package org.sirsim.viewer.internal.session;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Heap;

/** Gives every failure of background work a message that the window can show. */
final class Failures {
    private Failures() {}

    static <T> T worded(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (UncheckedIOException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            throw new InputException(Heap.exhausted());
        } catch (RuntimeException e) {
            throw new InputException("Something went wrong inside sir: " + e + ".");
        }
    }
}
