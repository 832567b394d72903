package org.sirsim.internal.computer;

import java.util.function.Supplier;
import org.sirsim.InputException;

/** Refuses work that would not fit the heap, before it starts. */
public final class Heap {
    private static final long MEGABYTE = 1 << 20;
    /** What the program itself and the collector's headroom take. */
    private static final long RESERVE = 16 * MEGABYTE;

    private Heap() {}

    /** Returns the bytes that a piece of work may plan on. */
    public static long room() {
        return (long) ((Runtime.getRuntime().maxMemory() - RESERVE) * 0.9);
    }

    /** Words the failure of work that ran out of memory after all. */
    public static String exhausted() {
        long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
        return "Java's heap of " + heap + " MB ran out. Run java with more, such as -Xmx" + 4 * heap + "m.";
    }

    /** Refuses {@code work}, named as a sentence's subject, if its bytes do not fit. */
    public static void require(double bytes, String work) {
        if (bytes > room()) {
            // Some collectors report less than -Xmx, so the advice has a margin.
            long advised = (long) Math.ceil((bytes * 1.3 + 2 * RESERVE) / (64 * MEGABYTE)) * 64;
            String size = advised < 4096 ? advised + "m" : (advised + 1023) / 1024 + "g";
            throw new InputException(work + " needs about " + (long) Math.ceil(bytes / MEGABYTE) + " MB, but only "
                    + Math.max(0, room()) / MEGABYTE + " MB of Java's heap of "
                    + Runtime.getRuntime().maxMemory() / MEGABYTE + " MB is free for it. Run java with -Xmx" + size
                    + ", or ./sir with JAVA_OPTS=-Xmx" + size + ".");
        }
    }

    /** Reads a file, and refuses it if it turns out to need more than any estimate could tell, as a malformed one may. */
    public static <T> T reading(String name, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (OutOfMemoryError e) {
            throw new InputException(name + " is too large to read, or is malformed. " + exhausted());
        }
    }
}
