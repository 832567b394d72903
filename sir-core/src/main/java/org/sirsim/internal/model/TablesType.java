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
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.TableType;
import org.sirsim.parameter.internal.TextType;
import org.sirsim.series.CaseFile;
import org.sirsim.series.internal.SeriesOptions;

/** Reads the [tables.NAME] tables: for each a file, a column, and any of a case file's options. */
public final class TablesType extends TableType<Map<String, Map<String, Object>>> {
    public static final String FILE = "file";
    public static final String COLUMN = "column";
    public static final String AMOUNTS = "amounts";

    private static final int MOST = 100;

    /** Returns the keys of one table. */
    public static List<ParameterKey<?>> keys() {
        List<ParameterKey<?>> keys = ParameterKey.listOf(
                ParameterKey.file(FILE, "The table's file."),
                ParameterKey.line(COLUMN, "a column's name", "Its column of values."),
                new ParameterKey<>(
                        SeriesOptions.WHERE.name(),
                        new TextType("COLUMN=VALUE, or a list of those", true),
                        "Keeps only the lines with this value. COLUMN!=VALUE leaves them out."),
                ParameterKey.toggle(AMOUNTS, false, "The values are counts, each shared evenly among its days."));
        CaseFile.parameters().forEach(parameter -> keys.add(ParameterKey.of(parameter)));
        return keys;
    }

    TablesType() {
        super("a set of tables, each headed [tables.NAME]");
    }

    @Override
    public Map<String, Map<String, Object>> parse(Object written) {
        Map<?, ?> named = asTable(written);
        requireAtMost(MOST, named.size(), "table");
        Map<String, Map<String, Object>> tables = new LinkedHashMap<>();
        Set<String> folded = new HashSet<>();
        for (Map.Entry<?, ?> entry : named.entrySet()) {
            String name = entry.getKey().toString();
            Map<?, ?> stated = asTable(entry.getValue());
            NamedValuesType.claim("table", name, folded);
            tables.put(name, table("table " + Words.quote(name), stated, tables.size()));
        }
        return Collections.unmodifiableMap(tables);
    }

    private static Map<String, Object> table(String subject, Map<?, ?> stated, int index) {
        Map<String, Object> table = new LinkedHashMap<>();
        List<ParameterKey<?>> keys = keys();
        stated.forEach((name, value) -> {
            ParameterKey<?> key = keys.get(indexOfKey(subject, name.toString(), ParameterKey.names(keys), index));
            try {
                table.put(key.name(), Setting.read(key, value, Origin.NOWHERE).plain());
            } catch (InvalidValue invalid) {
                throw refuse(subject + " has the " + key.name(), value, invalid, index);
            }
        });
        return Collections.unmodifiableMap(table);
    }

    @Override
    public Set<String> pathKeys() {
        return Set.of(FILE);
    }
}
