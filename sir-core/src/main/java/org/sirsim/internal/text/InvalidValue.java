package org.sirsim.internal.text;

import static java.util.Objects.requireNonNull;

/** A value that does not fit. Whoever knows where the value came from turns this into an InputException. */
public final class InvalidValue extends RuntimeException {
    private final int item;

    /** Takes a reason that completes the sentence "gamma is 1.5, but …". */
    public InvalidValue(String reason) {
        this(reason, -1);
    }

    /** Takes the index of the item at fault in a list, and a reason that is a whole sentence. */
    public InvalidValue(String reason, int item) {
        super(reason, null, false, false);
        this.item = item;
    }

    public String reason() {
        return requireNonNull(getMessage());
    }

    /** Returns the index of the item at fault, or -1 for the value as a whole. */
    public int item() {
        return item;
    }
}
