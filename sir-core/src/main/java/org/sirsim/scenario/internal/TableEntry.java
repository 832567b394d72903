package org.sirsim.scenario.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.InitialState;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.NamedTablesType;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.NamedValuesType;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;

/**
 * An entry of [parameters], [compartments], [derived], [capacity], [tables.NAME] or [noise.NAME].
 *
 * @param path the entry's name, after that of the table within the table if there is one
 */
public record TableEntry(String name, ParameterKey<?> table, List<String> path, ParameterKey<?> key)
        implements Address {
    static Optional<TableEntry> find(
            String head, String name, Optional<ParameterKey<?>> modelKey, ScenarioBuilder builder, Origin origin) {
        Optional<ParameterKey<?>> table =
                ParameterKey.find(head, builder.model().keys());
        if (table.isPresent() && table.get().type() instanceof NamedValuesType type) {
            return Optional.of(existing(table.get(), head, name, builder)
                    .orElseGet(() -> of(head + "." + name, table.get(), name, type.entry())));
        }
        if (table.isPresent() && table.get().type() instanceof NamedTablesType type) {
            return Optional.of(ofNamedTable(table.get(), type, name, origin));
        }
        // A custom disease's "beta" stands in for the built-in one, but its "days" does not hide the model's.
        if (modelKey.isEmpty() || hidesKey(name, modelKey.get(), builder)) {
            return existing(Disease.PARAMETERS, head, name, builder)
                    .or(() -> existing(Disease.COMPARTMENTS, head, name, builder));
        }
        String compartment = InitialState.KEYS.stream()
                .filter(start -> start.getValue().name().equals(modelKey.get().name()))
                .map(start -> start.getKey().letter())
                .findFirst()
                .orElse(modelKey.get().equals(InitialState.SUSCEPTIBLE) ? Role.SUSCEPTIBLE.letter() : "");
        return existing(Disease.COMPARTMENTS, head, compartment, builder)
                .map(at -> new TableEntry(modelKey.get().name(), at.table, at.path, at.key));
    }

    private static boolean hidesKey(String name, ParameterKey<?> key, ScenarioBuilder builder) {
        boolean ofTheDisease = key.subject() == ParameterKey.Subject.DISEASE
                && !key.name().equals("transmission")
                && !key.name().equals("contact_probability");
        return ofTheDisease
                || ((key.equals(Model.RT)
                                || key.equals(Model.START_DATE)
                                || key.equals(Model.TITLE)
                                || key.equals(Model.NOTES)
                                || key.type().isStructured())
                        && !builder.settings().has(name));
    }

    private static TableEntry ofNamedTable(ParameterKey<?> table, NamedTablesType type, String rest, Origin origin) {
        int dot = rest.indexOf('.');
        ParameterKey<?> key = ParameterKey.find(rest.substring(dot + 1), type.keys())
                .filter(found -> dot > 0)
                .orElseThrow(() -> new InputException(origin.say("a " + type.noun() + "'s key is named as in "
                        + table.name() + ".NAME." + type.keys().get(0).name() + ". Its keys are "
                        + String.join(", ", ParameterKey.names(type.keys())) + ".")));
        return new TableEntry(table.name() + "." + rest, table, List.of(rest.substring(0, dot), key.name()), key);
    }

    private static Optional<TableEntry> existing(
            Parameter<?> table, String head, String name, ScenarioBuilder builder) {
        List<String> names = List.copyOf(entries(builder.settings(), table).keySet());
        int index = head.isEmpty() || head.equals(table.name()) ? Words.indexOf(name, names) : -1;
        if (index < 0) {
            return Optional.empty();
        }
        String entry = names.get(index);
        return Optional.of(of(
                head.isEmpty() ? entry : head + "." + entry,
                table,
                entry,
                ParameterKey.of(table).type() instanceof NamedValuesType type
                        ? type.entry()
                        : ParameterKey.of(Disease.INFECTED)));
    }

    private static TableEntry of(String name, Parameter<?> table, String entry, ParameterKey<Double> like) {
        return new TableEntry(
                name,
                ParameterKey.of(table),
                List.of(entry),
                new ParameterKey<>(entry, like.type(), "An entry of [" + table.name() + "].")
                        .unit(like.unit())
                        .usuallyUpTo(like.usualMost()));
    }

    /** Returns a copy of a table's entries. */
    public static Map<String, Object> entries(Settings settings, Parameter<?> table) {
        return copy(settings.named(table.name()).map(Setting::plain).orElse(Map.of()));
    }

    public static Map<String, Object> copy(Object table) {
        Map<String, Object> entries = new LinkedHashMap<>();
        if (table instanceof Map<?, ?> stated) {
            stated.forEach((name, value) -> entries.put(name.toString(), value));
        }
        return entries;
    }

    @Override
    public void set(ScenarioBuilder builder, Object written, Origin origin) {
        Map<String, Object> entries = entries(builder.settings(), table);
        Object value = (table.equals(Model.NOISE)
                        ? Setting.inScenario(key, written, origin)
                        : Setting.parse(key, written, origin))
                .plain();
        if (path.size() > 1) {
            Map<String, Object> inner = copy(entries.getOrDefault(path.get(0), Map.of()));
            inner.put(path.get(1), value);
            value = inner;
        }
        entries.put(path.get(0), value);
        Origin earlier =
                builder.settings().named(table.name()).map(Setting::origin).orElse(origin);
        List<String> places = new ArrayList<>();
        for (String entry : entries.keySet()) {
            places.add((entry.equals(path.get(0)) ? origin : earlier.item(places.size())).place());
        }
        builder.settings().put(Setting.parse(table, entries, new Origin(origin.place(), places)));
    }

    @Override
    public Optional<Object> valueIn(CheckedScenario scenario) {
        Object value = entries(scenario.resolved(), table).get(path.get(0));
        return Optional.ofNullable(
                value == null || path.size() == 1 ? value : copy(value).get(path.get(1)));
    }
}
