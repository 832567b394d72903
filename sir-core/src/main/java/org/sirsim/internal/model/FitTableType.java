package org.sirsim.internal.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.TextListType;
import org.sirsim.parameter.internal.ValueType;

/** Keeps the [fit] table as a file holds it. {@link FitSetup} checks its values when they are used, so only a fit can fail on them. */
final class FitTableType implements ValueType<Map<String, Object>> {
    private static final TextListType TEXTS = new TextListType("text");

    @Override
    public Map<String, Object> parse(Object written) {
        if (!(written instanceof Map<?, ?> stated)) {
            throw invalid();
        }
        List<ParameterKey<?>> keys = FitSetup.keys();
        Map<String, Object> table = new LinkedHashMap<>();
        stated.forEach((name, value) -> {
            String folded = Words.fold(name.toString()).replace("priors", "prior");
            ParameterKey<?> key = ParameterKey.find(folded, keys)
                    .orElseThrow(() -> new InvalidValue(
                            "[fit] has no key " + Words.quote(name.toString()) + "."
                                    + Words.suggest(folded, ParameterKey.names(keys)),
                            table.size()));
            table.put(
                    key.name(),
                    key.type() instanceof TextListType
                            ? TEXTS.parse(value)
                            : value instanceof List<?> ? String.join(",", TEXTS.parse(value)) : value);
        });
        return Collections.unmodifiableMap(table);
    }

    @Override
    public Object plain(Map<String, Object> value) {
        return value;
    }

    @Override
    public String allowed() {
        return "a table headed [fit]";
    }

    @Override
    public boolean isStructured() {
        return true;
    }
}
