package org.sirsim.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.ValueType;
import org.sirsim.series.internal.SeriesOptions;

/** Reads the [fit] table. Its values are what the options of the same names take, and are checked when it is used. */
final class FitTableType implements ValueType<Map<String, Object>> {
    private static final List<String> LISTS = List.of("observe", "estimate", "prior", "where");

    @Override
    public Map<String, Object> parse(Object written) {
        if (!(written instanceof Map<?, ?> stated)) {
            throw invalid();
        }
        List<String> keys = new ArrayList<>(List.of("data", "likelihood", "samples", "forecast", "seed"));
        keys.addAll(LISTS);
        keys.addAll(ParameterKey.names(SeriesOptions.keys()));
        Map<String, Object> table = new LinkedHashMap<>();
        stated.forEach((name, value) -> {
            String key = Words.fold(name.toString()).replace("priors", "prior");
            if (!keys.contains(key)) {
                throw new InvalidValue(
                        "[fit] has no key " + Words.quote(name.toString()) + "." + Words.suggest(key, keys),
                        table.size());
            }
            table.put(
                    key,
                    LISTS.contains(key)
                            ? texts("", value)
                            : value instanceof List<?> parts ? String.join(",", texts("", parts)) : value);
        });
        return Collections.unmodifiableMap(table);
    }

    /** A table such as {beta = "normal(2,1)"} becomes a list of NAME=VALUE. */
    private static List<String> texts(String name, Object value) {
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .flatMap(entry ->
                            texts((name.isEmpty() ? "" : name + ".") + entry.getKey(), entry.getValue()).stream())
                    .toList();
        }
        return value instanceof List<?> items
                ? items.stream().flatMap(item -> texts(name, item).stream()).toList()
                : List.of((name.isEmpty() ? "" : name + "=") + Plain.text(value));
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
