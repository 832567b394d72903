package org.sirsim.parameter.internal;

import java.util.List;
import org.sirsim.InputException;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Option;
import org.sirsim.internal.text.Words;

/**
 * Where a value was stated.
 *
 * @param place a file and line, a flag, an {@link Option}, or the empty string for a program or a form
 * @param items for a list or a table in a file, the place of each item
 */
public record Origin(String place, List<String> items) {
    /** A value that a program or a form set. */
    public static final Origin NOWHERE = at("");

    public static Origin at(String place) {
        return new Origin(place, List.of());
    }

    /** Puts the place before a sentence. */
    public String say(String sentence) {
        return place.isEmpty() ? sentence : place + ": " + sentence;
    }

    /** Words a refusal: "flu.toml:4: gamma is 1.5, but …". */
    public InputException refuse(String key, Object written, InvalidValue invalid) {
        if (invalid.item() >= 0) {
            return new InputException(item(invalid.item()).say(invalid.reason()), key);
        }
        return new InputException(
                subject(key) + " is " + Plain.shown(written) + ", but " + Words.ended(invalid.reason()), key);
    }

    /** Returns where an item of a list or a table was stated. */
    public Origin item(int index) {
        return index < items.size() ? at(items.get(index)) : this;
    }

    String subject(String key) {
        return isNamedAfter(key) ? place : say(key);
    }

    /** Tells whether the place is just another spelling of the key, as its flag is. A message then names only the place. */
    private boolean isNamedAfter(String key) {
        int dashes = place.length() - key.length();
        return (dashes == 0 || dashes == 2)
                && !place.equals(key)
                && Words.fold(place).equals("_".repeat(dashes) + key);
    }
}
