package org.sirsim.parameter.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;

/** A value that a file holds as one or more tables, such as [parameters] or [[flow]]. */
public abstract class TableType<T> implements ValueType<T> {
    private final String allowed;

    protected TableType(String allowed) {
        this.allowed = allowed;
    }

    @Override
    public String allowed() {
        return allowed;
    }

    @Override
    public boolean isStructured() {
        return true;
    }

    /** Refuses what is not a table. */
    protected Map<?, ?> asTable(Object written) {
        if (written instanceof Map<?, ?> table) {
            return table;
        }
        throw invalid();
    }

    protected static void requireAtMost(int most, int count, String noun) {
        if (count > most) {
            throw new InvalidValue("the limit is " + most + " " + noun + "s");
        }
    }

    /** Finds a key's place among the known ones, or refuses the item that has it. */
    protected static int indexOfKey(String subject, String name, List<String> known, int item) {
        int index = Words.indexOf(name, known);
        if (index < 0) {
            throw new InvalidValue(Words.hasNoKey(subject, name, known), item);
        }
        return index;
    }

    /** Refuses a value within an item. {@code start} comes before the value, as in "flow 2 has the rate". */
    protected static InvalidValue refuse(String start, Object value, InvalidValue invalid, int item) {
        return new InvalidValue(start + " " + Plain.shown(value) + ", but " + Words.ended(invalid.reason()), item);
    }

    /** Returns the keys, at any depth, whose text is a file's path. */
    public Set<String> pathKeys() {
        return Set.of();
    }
}
