package org.sirsim.parameter.internal;

import static java.util.Objects.requireNonNull;

import org.sirsim.InputException;
import org.sirsim.parameter.Parameter;
import org.sirsim.text.internal.Unfit;

/** A value of a key, checked against the key's type, and where it was stated. */
public record Setting<T>(Key<T> key, T value, Origin origin) {
    /** Reads a flag's text or a file's value. */
    public static <T> Setting<T> parse(Key<T> key, Object written, Origin origin) {
        try {
            return new Setting<>(key, key.type().parse(written), origin);
        } catch (Unfit unfit) {
            throw origin.refuse(key.name(), written, unfit);
        }
    }

    /** Checks a value that a program gave, by the same rules as one from a file. */
    public static <T> Setting<T> of(Parameter<T> parameter, T value) {
        Key<T> key = Key.of(parameter);
        return parse(key, key.type().plain(requireNonNull(value, key.name())), Origin.NOWHERE);
    }

    public Object plain() {
        return key.type().plain(value);
    }

    public String text() {
        return key.text(value);
    }

    public InputException refuse(Unfit unfit) {
        return origin.refuse(key.name(), plain(), unfit);
    }
}
