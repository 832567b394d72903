package org.sirsim.internal.model;

import java.util.List;
import java.util.Set;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.TextType;
import org.sirsim.series.CaseFile;
import org.sirsim.series.internal.SeriesOptions;

/** Reads the [tables.NAME] tables: for each a file, a column, and any of a case file's options. */
public final class TablesType extends NamedTablesType {
    public static final String FILE = "file";
    public static final String COLUMN = "column";
    public static final String AMOUNTS = "amounts";

    @Override
    public List<ParameterKey<?>> keys() {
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
        super("tables", "table");
    }

    @Override
    Setting<?> read(ParameterKey<?> key, Object written) {
        return Setting.read(key, written, Origin.NOWHERE);
    }

    @Override
    public Set<String> pathKeys() {
        return Set.of(FILE);
    }
}
