package org.sirsim.parameter.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;

/** Text, whose meaning the model checks. */
public final class TextType implements ValueType<String> {
    private final String allowed;
    private final boolean manyLines;

    public TextType(String allowed, boolean manyLines) {
        this.allowed = allowed;
        this.manyLines = manyLines;
    }

    @Override
    public String parse(Object written) {
        if (written instanceof String text) {
            return text;
        }
        if (written instanceof Long || written instanceof LocalDate) {
            return written.toString();
        }
        if (written instanceof List<?> parts) {
            return parts.stream().map(String::valueOf).collect(Collectors.joining(manyLines ? "\n" : ","));
        }
        throw invalid();
    }

    @Override
    public String allowed() {
        return allowed;
    }

    public boolean hasManyLines() {
        return manyLines;
    }
}
