package org.sirsim.viewer.internal.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.Flow;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.formula.internal.Formula;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.NamedValuesType;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.scenario.internal.TableEntry;

/** Adds, changes and removes the compartments and flows of a scenario's disease. The built-in one is written out first. */
public final class DiseaseEdits {
    private final ScenarioBuilder builder;
    private final Map<String, Object> compartments;
    private final Map<String, Object> parameters;
    private final Map<String, Object> capacities;
    private final List<Map<String, Object>> flows;

    private DiseaseEdits(ScenarioBuilder builder) {
        WrittenOut.write(builder);
        this.builder = builder;
        compartments = TableEntry.entries(builder.settings(), Disease.COMPARTMENTS);
        parameters = TableEntry.entries(builder.settings(), Disease.PARAMETERS);
        capacities = TableEntry.entries(builder.settings(), Model.CAPACITY);
        flows = stated(builder.settings());
    }

    /** Returns some of these edits as one edit of a scenario. */
    public static Consumer<ScenarioBuilder> of(Consumer<DiseaseEdits> edits) {
        return builder -> {
            DiseaseEdits disease = new DiseaseEdits(builder);
            edits.accept(disease);
            disease.store();
        };
    }

    static List<Map<String, Object>> stated(Settings settings) {
        List<Map<String, Object>> tables = new ArrayList<>();
        ((List<?>) settings.named(Disease.FLOWS.name()).orElseThrow().plain())
                .forEach(table -> tables.add(TableEntry.copy(table)));
        return tables;
    }

    /** Returns the [[flow]] tables that a scenario has, or will have once it is edited. */
    public static List<Map<String, Object>> flowsOf(CheckedScenario scenario) {
        CheckedDisease disease = scenario.disease().orElseThrow();
        return disease.custom() ? stated(scenario.resolved()) : WrittenOut.flows(disease);
    }

    /** Returns the place among those of the table that a flow comes from, or -1 if an intervention adds it. */
    public static int tableOf(CheckedFlow flow, CheckedScenario scenario) {
        CheckedDisease disease = scenario.disease().orElseThrow();
        if (flow.index() < 0) {
            return -1;
        }
        if (!disease.custom()) {
            return WrittenOut.ownFlows(disease).stream()
                    .map(CheckedFlow::name)
                    .toList()
                    .indexOf(flow.name());
        }
        List<Flow> tables = scenario.get(Disease.FLOWS).orElseThrow();
        return IntStream.range(0, tables.size())
                .flatMap(i -> IntStream.generate(() -> i)
                        .limit((long) Math.max(1, tables.get(i).sources().size())
                                * Math.max(1, tables.get(i).drivers().size())))
                .skip(flow.index())
                .findFirst()
                .orElse(-1);
    }

    /** Changes a compartment, or with an old name of "" adds one. An empty count stays as it is, and an empty capacity is none. */
    public void setCompartment(String old, String name, String people, String capacity) {
        if (!name.equals(old) && compartments.containsKey(name)) {
            throw new InputException("There is a compartment " + name + " already.");
        }
        try {
            NamedValuesType.claim("The compartment", name, new HashSet<>());
        } catch (InvalidValue invalid) {
            throw new InputException(invalid.reason());
        }
        if (compartments.containsKey(old) && !name.equals(old)) {
            rename(old, name);
        }
        compartments.put(name, people.isEmpty() ? compartments.getOrDefault(name, 0.0) : people);
        capacities.compute(name, (key, before) -> capacity.isEmpty() ? null : capacity);
    }

    private void rename(String old, String name) {
        Pattern word = wordOf(old);
        UnaryOperator<Object> renamed =
                plain -> reworded(plain, text -> word.matcher(text).replaceAll("$1" + name));
        for (Map<String, Object> table : List.of(compartments, capacities)) {
            Map<String, Object> before = new LinkedHashMap<>(table);
            table.clear();
            before.forEach((key, value) -> table.put(key.equals(old) ? name : key, renamed.apply(value)));
        }
        Stream.concat(Stream.of(parameters), flows.stream())
                .forEach(table -> table.replaceAll((key, value) -> renamed.apply(value)));
        Stream.of(Model.DERIVED, Model.FIT)
                .forEach(key -> put(builder, key, renamed.apply(TableEntry.entries(builder.settings(), key))));
        for (InterventionBuilder intervention : builder.interventions()) {
            List.copyOf(intervention.settings().all())
                    .forEach(setting ->
                            intervention.set(setting.key().name(), renamed.apply(setting.plain()), Origin.NOWHERE));
        }
    }

    /** Matches a name in a formula, also in that of its arrivals. */
    static Pattern wordOf(String name) {
        return Pattern.compile("(?<![\\p{L}\\d_])(new_|)" + Pattern.quote(name) + "(?![\\p{L}\\d_])");
    }

    private static Object reworded(Object plain, UnaryOperator<String> change) {
        if (plain instanceof Map<?, ?>) {
            Map<String, Object> table = TableEntry.copy(plain);
            table.replaceAll((key, value) -> reworded(value, change));
            return table;
        }
        return plain instanceof List<?> items
                ? items.stream().map(item -> reworded(item, change)).toList()
                : plain instanceof String || plain instanceof Formula ? change.apply(plain.toString()) : plain;
    }

    /** Removes a compartment, with its flows. */
    public void removeCompartment(String name) {
        if (compartments.remove(name) == null) {
            throw new InputException(name + " comes from an intervention. Remove that instead.");
        }
        capacities.remove(name);
        for (String list : List.of("from", "by")) {
            flows.forEach(flow -> flow.computeIfPresent(
                    list,
                    (key, names) -> names instanceof List<?> all
                            ? all.stream().filter(each -> !each.equals(name)).toList()
                            : names));
        }
        flows.removeIf(flow -> Stream.of("from", "to", "by")
                .map(flow::get)
                .anyMatch(end -> name.equals(end) || List.of().equals(end)));
    }

    /** Replaces a flow's table, or with -1 adds one. */
    public void setFlow(int index, Map<String, Object> table) {
        if (index < 0) {
            flows.add(table);
        } else {
            flows.set(index, table);
        }
    }

    public void removeFlow(int index) {
        flows.remove(index);
    }

    /** Sets parameters that are written as NAME = VALUE, with ; between them. */
    public void setParameters(String text) {
        for (String pair : text.isBlank() ? new String[0] : text.split(";", 0)) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2) {
                throw new InputException(
                        "A parameter is written as a name and a value, such as omega = 0.01, but there is "
                                + Words.quote(pair.strip()) + ".");
            }
            parameters.put(parts[0].strip(), parts[1].strip());
        }
    }

    /** A parameter that nothing names any more goes too, since it would be refused. */
    private void store() {
        put(builder, Disease.COMPARTMENTS, compartments);
        put(builder, Disease.FLOWS, flows);
        put(builder, Model.CAPACITY, capacities);
        builder.unset(Disease.PARAMETERS);
        String rest = Stream.concat(
                        builder.settings().all().stream()
                                .filter(setting -> setting.key().type().isStructured()
                                        || setting.key().name().startsWith("season")),
                        builder.interventions().stream().flatMap(each -> each.settings().all().stream()))
                .map(Setting::text)
                .collect(Collectors.joining(" "));
        for (int before = -1; before != parameters.size(); ) {
            before = parameters.size();
            String all = Words.fold(rest + parameters.values()).replace('_', ' ');
            parameters
                    .keySet()
                    .removeIf(name -> !wordOf(Words.fold(name).replace('_', ' '))
                            .matcher(all)
                            .find());
        }
        put(builder, Disease.PARAMETERS, parameters);
    }

    static void put(ScenarioBuilder builder, Parameter<?> table, Object plain) {
        builder.unset(table);
        if (!Map.of().equals(plain)) {
            builder.settings().put(Setting.parse(ParameterKey.of(table), plain, Origin.NOWHERE));
        }
    }
}
