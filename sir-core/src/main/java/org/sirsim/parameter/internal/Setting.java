package org.sirsim.parameter.internal;

import static java.util.Objects.requireNonNull;

import org.sirsim.InputException;
import org.sirsim.parameter.Parameter;
import org.sirsim.text.internal.InvalidValue;

/** A value of a key, checked against the key's type, and where it was stated. */
public record Setting<T>(ParameterKey<T> key, T value, Origin origin) {
    /** Reads a flag's text or a file's value. */
    public static <T> Setting<T> parse(ParameterKey<T> key, Object written, Origin origin) {
        try {
            return new Setting<>(key, key.type().parse(written), origin);
        } catch (InvalidValue invalid) {
            throw origin.refuse(key.name(), written, invalid);
        }
    }

    /** Checks a value that a program gave, by the same rules as one from a file. */
    public static <T> Setting<T> of(Parameter<T> parameter, T value) {
        ParameterKey<T> key = ParameterKey.of(parameter);
        return parse(key, key.type().plain(requireNonNull(value, key.name())), Origin.NOWHERE);
    }

    public Object plain() {
        return key.type().plain(value);
    }

    public String text() {
        return key.text(value);
    }

    public InputException refuse(InvalidValue invalid) {
        return origin.refuse(key.name(), plain(), invalid);
    }
}
