package org.sirsim;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bad input: the message names the place, the value and what is allowed, and is fit to show to a user. */
public final class InputException extends RuntimeException {
    private final @Nullable String key;

    /** Reports a fault that belongs to no single key. */
    public InputException(String message) {
        this(message, null);
    }

    /** Reports a fault in the value of {@code key}. */
    public InputException(String message, @Nullable String key) {
        super(message);
        this.key = key;
    }

    /** Returns the scenario key at fault, so that a form can show the message beside it. */
    public Optional<String> key() {
        return Optional.ofNullable(key);
    }
}
