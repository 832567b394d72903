package org.sirsim.internal.model;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.NamedValuesType;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.TextType;
import org.sirsim.parameter.internal.ValueType;
import org.sirsim.series.CaseFile;
import org.sirsim.series.internal.SeriesOptions;

/** Reads the [tables.NAME] tables: for each a file, a column, and any of a case file's options. */
public final class TablesType implements ValueType<Map<String, Map<String, Object>>> {
    public static final String FILE = "file";
    public static final String COLUMN = "column";

    private static final int MOST = 100;

    /** Returns the keys of one table. */
    public static List<ParameterKey<?>> keys() {
        List<ParameterKey<?>> keys = ParameterKey.listOf(
                ParameterKey.file(FILE, "The table's file."),
                new ParameterKey<>(COLUMN, new TextType("a column's name", false), "Its column of values."),
                new ParameterKey<>(
                        SeriesOptions.WHERE.name(),
                        new TextType("COLUMN=VALUE, or a list of those", true),
                        "Keeps only the lines with this value."));
        CaseFile.parameters().forEach(parameter -> keys.add(ParameterKey.of(parameter)));
        return keys;
    }

    @Override
    public Map<String, Map<String, Object>> parse(Object written) {
        if (!(written instanceof Map<?, ?> named)) {
            throw invalid();
        }
        if (named.size() > MOST) {
            throw new InvalidValue("the limit is " + MOST + " tables");
        }
        Map<String, Map<String, Object>> tables = new LinkedHashMap<>();
        Set<String> folded = new HashSet<>();
        for (Map.Entry<?, ?> entry : named.entrySet()) {
            String name = entry.getKey().toString();
            if (!(entry.getValue() instanceof Map<?, ?> stated)) {
                throw invalid();
            }
            NamedValuesType.claim("table", name, folded);
            tables.put(name, table("table " + Words.quote(name), stated, tables.size()));
        }
        return Collections.unmodifiableMap(tables);
    }

    private static Map<String, Object> table(String subject, Map<?, ?> stated, int index) {
        Map<String, Object> table = new LinkedHashMap<>();
        List<ParameterKey<?>> keys = keys();
        stated.forEach((name, value) -> {
            ParameterKey<?> key = ParameterKey.find(name.toString(), keys)
                    .orElseThrow(() -> new InvalidValue(
                            subject + " has the unknown key " + Words.quote(name.toString()) + "."
                                    + Words.suggest(name.toString(), ParameterKey.names(keys)),
                            index));
            try {
                table.put(key.name(), Setting.read(key, value, Origin.NOWHERE).plain());
            } catch (InvalidValue invalid) {
                throw new InvalidValue(
                        subject + " has the " + key.name() + " " + Plain.shown(value) + ", but "
                                + Words.ended(invalid.reason()),
                        index);
            }
        });
        return Collections.unmodifiableMap(table);
    }

    @Override
    public Object plain(Map<String, Map<String, Object>> value) {
        return value;
    }

    @Override
    public String allowed() {
        return "a set of tables, each headed [tables.NAME]";
    }

    @Override
    public boolean isStructured() {
        return true;
    }
}
