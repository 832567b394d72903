package org.sirsim.parameter.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Several texts, from a flag that is repeated or from a list. A table such as {I = "in_bed"} is a list of NAME=VALUE.
 *
 * @param allowed the form of one text
 */
public record TextListType(String allowed) implements ValueType<List<String>> {
    @Override
    public List<String> parse(Object written) {
        return texts("", written).toList();
    }

    private static Stream<String> texts(String name, Object value) {
        if (value instanceof Map<?, ?> table) {
            String prefix = name.isEmpty() ? "" : name + ".";
            return table.entrySet().stream().flatMap(entry -> texts(prefix + entry.getKey(), entry.getValue()));
        }
        return value instanceof List<?> items
                ? items.stream().flatMap(item -> texts(name, item))
                : Stream.of((name.isEmpty() ? "" : name + "=") + Plain.text(value));
    }
}
