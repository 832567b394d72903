package org.sirsim.parameter;

import java.util.Optional;

/**
 * A key of a scenario, such as {@code Disease.BETA}. Its name is the key in a file and, with dashes, the flag. Only sir
 * implements this interface, and may add to it.
 *
 * @param <T> the type of its value
 */
public interface Parameter<T> {
    /** Returns the key as a file spells it. */
    String name();

    /** Returns a sentence on what it means. */
    String help();

    /** Returns its unit, or the empty string. */
    String unit();

    /** Returns the value that it has when it is not set, if there is a fixed one. A model may have its own. */
    Optional<T> defaultValue();
}
