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
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.TableType;

/** A set of tables with the same keys, each of which gives formulas a name, as [tables.NAME] and [noise.NAME] do. */
public abstract class NamedTablesType extends TableType<Map<String, Map<String, Object>>> {
    private static final int MOST = 100;

    private final String noun;

    /** Takes the word before the name in a table's heading, and what messages call one. */
    NamedTablesType(String heading, String noun) {
        super("a set of tables, each headed [" + heading + ".NAME]");
        this.noun = noun;
    }

    /** Returns the keys of one table. */
    public abstract List<ParameterKey<?>> keys();

    /** Reads one value, or throws InvalidValue. */
    abstract Setting<?> read(ParameterKey<?> key, Object written);

    /** Returns what messages call one of the tables. */
    public String noun() {
        return noun;
    }

    @Override
    public Map<String, Map<String, Object>> parse(Object written) {
        Map<?, ?> named = asTable(written);
        requireAtMost(MOST, named.size(), noun);
        Map<String, Map<String, Object>> tables = new LinkedHashMap<>();
        Set<String> folded = new HashSet<>();
        for (Map.Entry<?, ?> entry : named.entrySet()) {
            String name = entry.getKey().toString();
            Map<?, ?> stated = asTable(entry.getValue());
            NamedValuesType.claim(noun, name, folded);
            tables.put(name, table(noun + " " + Words.quote(name), stated, tables.size()));
        }
        return Collections.unmodifiableMap(tables);
    }

    private Map<String, Object> table(String subject, Map<?, ?> stated, int index) {
        Map<String, Object> table = new LinkedHashMap<>();
        List<ParameterKey<?>> keys = keys();
        stated.forEach((name, value) -> {
            ParameterKey<?> key = keys.get(indexOfKey(subject, name.toString(), ParameterKey.names(keys), index));
            try {
                table.put(key.name(), read(key, value).plain());
            } catch (InvalidValue invalid) {
                throw refuse(subject + " has the " + key.name(), value, invalid, index);
            }
        });
        return Collections.unmodifiableMap(table);
    }
}
