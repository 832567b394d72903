package org.sirsim.parameter.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sirsim.internal.text.Words;

/** One of a few words. */
public final class ChoiceType<T> implements ValueType<T> {
    private final List<T> values;
    private final List<String> words = new ArrayList<>();

    ChoiceType(List<T> values) {
        this.values = values;
        for (T value : values) {
            words.add(value instanceof Enum<?> constant ? Words.of(constant) : value.toString());
        }
    }

    public List<String> words() {
        return Collections.unmodifiableList(words);
    }

    /** Tells whether the choice is true or false, and so a flag without a value. */
    public boolean isSwitch() {
        return values.get(0) instanceof Boolean;
    }

    @Override
    public T parse(Object written) {
        int index = Words.indexOf(written.toString(), words);
        if (index < 0) {
            throw invalid();
        }
        return values.get(index);
    }

    @Override
    public Object plain(T value) {
        return isSwitch() ? value : words.get(values.indexOf(value));
    }

    @Override
    public String allowed() {
        return Words.either(words);
    }
}
