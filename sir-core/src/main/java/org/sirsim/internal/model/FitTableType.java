package org.sirsim.internal.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.TableType;
import org.sirsim.parameter.internal.TextListType;

/** Keeps the [fit] table as a file holds it. {@link FitSetup} checks its values when they are used, so only a fit can fail on them. */
final class FitTableType extends TableType<Map<String, Object>> {
    private static final TextListType TEXTS = new TextListType("text");

    FitTableType() {
        super("a table headed [fit]");
    }

    @Override
    public Map<String, Object> parse(Object written) {
        List<ParameterKey<?>> keys = FitSetup.keys();
        Map<String, Object> table = new LinkedHashMap<>();
        asTable(written).forEach((name, value) -> {
            String spelt = Words.fold(name.toString()).equals("priors") ? "prior" : name.toString();
            ParameterKey<?> key = keys.get(indexOfKey("[fit]", spelt, ParameterKey.names(keys), table.size()));
            table.put(
                    key.name(),
                    key.type() instanceof TextListType
                            ? TEXTS.parse(value)
                            : value instanceof List<?> ? String.join(",", TEXTS.parse(value)) : value);
        });
        return Collections.unmodifiableMap(table);
    }

    @Override
    public Set<String> pathKeys() {
        return Set.of("data");
    }
}
