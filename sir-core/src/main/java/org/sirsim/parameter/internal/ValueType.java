package org.sirsim.parameter.internal;

import java.util.Optional;
import org.sirsim.internal.text.InvalidValue;

/** The values that a key takes, and how they are written. */
public interface ValueType<T> {
    /** Reads a flag's text or a file's value (a String, Number, Boolean, List or Map), or throws InvalidValue. */
    T parse(Object written);

    /** Reads what {@link #parse} refused as a formula or a date, if this type takes those, and returns its plain form. */
    default Optional<Object> deferred(Object written) {
        return Optional.empty();
    }

    /** Tells whether it takes a number, so that in a scenario a formula may stand for it. */
    default boolean isNumeric() {
        return false;
    }

    /** Returns the value as a file holds it, which for most types is the value itself. */
    default Object plain(T value) {
        return value;
    }

    /** Says what is allowed, to follow "it must be". */
    String allowed();

    /** Tells whether a value is too large for a flag or a form's field. */
    default boolean isStructured() {
        return false;
    }

    default InvalidValue invalid() {
        return new InvalidValue("it must be " + allowed());
    }
}
