package org.sirsim.groups;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.FileType;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.TableType;
import org.sirsim.parameter.internal.TextListType;

/** Reads the [groups] table, as far as that can be done without its files. */
final class GroupsType extends TableType<Groups> {
    private static final List<String> KEYS =
            List.of("names", "population", "bands", "contacts", "travel", "commuters", "ageing", "moves", "layer");
    private static final List<String> MATRIX_FILE_KEYS = List.of("file", "sheet", "where");
    private static final List<String> SIZES_FILE_KEYS = List.of("file", "sheet", "where", "column", "scale");
    private static final List<String> LAYER_KEYS = List.of("name", "contacts", "weight");

    GroupsType() {
        super("a table headed [groups], whose layers are each headed [[groups.layer]]");
    }

    @Override
    public Groups parse(Object written) {
        return new Groups(table(written, KEYS, ""));
    }

    @Override
    public Set<String> pathKeys() {
        return Set.of("population", "contacts", "travel", "commuters", "moves", "file");
    }

    private Map<String, Object> table(Object written, List<String> keys, String prefix) {
        Map<String, Object> found = new HashMap<>();
        for (Map.Entry<?, ?> entry : asTable(written).entrySet()) {
            String key = Words.fold(entry.getKey().toString()).replace("aging", "ageing");
            if (!keys.contains(key)) {
                throw new InvalidValue(prefix + "there is no key " + Words.quote(key) + " in it."
                        + Words.suggest(key, keys) + " The scenario's own keys go above [groups].");
            }
            found.put(key, value(key, entry.getValue(), prefix + key));
        }
        Map<String, Object> ordered = new LinkedHashMap<>();
        keys.stream().filter(found::containsKey).forEach(key -> ordered.put(key, requireNonNull(found.get(key))));
        return Collections.unmodifiableMap(ordered);
    }

    private Object value(String key, Object written, String subject) {
        if (pathKeys().contains(key) && !(written instanceof List<?>)) {
            return written instanceof Map<?, ?> && !key.equals("file")
                    ? fileWithOptions(key, written, subject)
                    : new FileType().parse(written);
        }
        return switch (key) {
            case "file" -> throw new InvalidValue(subject + " must be the path of one file");
            case "where" -> new TextListType("COLUMN=VALUE").parse(written);
            case "name", "sheet", "column" -> Plain.text(written).strip();
            case "weight", "scale" -> number(written, subject);
            case "names" ->
                list(written, subject).stream()
                        .map(name -> Plain.text(name).strip())
                        .toList();
            case "layer" ->
                each(list(written, subject), (layer, number) -> table(layer, LAYER_KEYS, "in layer " + number + ", "));
            case "population", "bands", "ageing" ->
                each(list(written, subject), (entry, number) -> number(entry, subject + "'s entry " + number));
            default ->
                each(
                        list(written, subject),
                        (row, number) -> each(
                                list(row, subject + "'s row " + number),
                                (cell, column) -> number(cell, subject + " in row " + number + ", column " + column)));
        };
    }

    private Map<String, Object> fileWithOptions(String key, Object written, String subject) {
        Map<String, Object> options =
                table(written, key.equals("population") ? SIZES_FILE_KEYS : MATRIX_FILE_KEYS, "in " + subject + ", ");
        if (!options.containsKey("file")) {
            throw new InvalidValue(subject + " needs a file, as in { file = \"italy.csv\" }");
        }
        return options;
    }

    /** Takes each item with its number, from 1. */
    private static List<Object> each(List<?> items, BiFunction<Object, Integer, Object> reader) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> reader.apply(items.get(i), i + 1))
                .toList();
    }

    private static List<?> list(Object written, String subject) {
        if (!(written instanceof List<?> items)) {
            throw new InvalidValue(subject + " must be a list, in square brackets");
        }
        return items;
    }

    private static Object number(Object written, String subject) {
        try {
            return NumberType.AMOUNT.numberOrFormula(written);
        } catch (InvalidValue invalid) {
            throw new InvalidValue(subject + " is " + Plain.shown(written) + ", and " + invalid.reason());
        }
    }

    @Override
    public Object plain(Groups value) {
        return value.plain();
    }
}
