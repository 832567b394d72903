package org.sirsim.scenario.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.disease.internal.InitialState;
import org.sirsim.disease.internal.Role;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.model.internal.Model;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.text.internal.Words;

/**
 * A value of a scenario, found by name: a key ({@code beta}), an intervention's key ({@code lockdown.from}, or
 * {@code lockdown.2.from} for the second lockdown), or a custom disease's parameter or compartment.
 */
public sealed interface Address {
    /** Returns the name in its standard spelling. */
    String name();

    /** Returns the declaration that its values follow. */
    ParameterKey<?> key();

    void set(ScenarioBuilder builder, Object written, Origin origin);

    /** Sets a value that a user typed. The empty text takes a key of the model away. */
    default void setOrClear(ScenarioBuilder builder, String text, Origin origin) {
        if (text.isEmpty() && this instanceof OfModel) {
            builder.unset(key());
        } else {
            set(builder, text, origin);
        }
    }

    /** Returns the value in force, as a file would hold it. */
    Optional<Object> valueIn(CheckedScenario scenario);

    static Address find(String name, ScenarioBuilder builder, Origin origin) {
        int dot = name.indexOf('.');
        String head = dot < 0 ? "" : Words.fold(name.substring(0, dot));
        for (Intervention.Type type : Intervention.Type.values()) {
            if (head.equals(Words.of(type))) {
                return OfIntervention.find(type, name.substring(dot + 1), builder, origin);
            }
        }
        Optional<ParameterKey<?>> key = ParameterKey.find(name, builder.model().keys());
        if (builder.settings().has(Disease.COMPARTMENTS.name())) {
            Optional<Address> entry = OfTable.find(head, name.substring(dot + 1), key, builder);
            if (entry.isPresent()) {
                return entry.get();
            }
        }
        if (key.isEmpty()) {
            throw unknown(name, builder.model(), origin);
        }
        return new OfModel(key.get());
    }

    /** Words the refusal of a name that the model does not have. */
    static InputException unknown(String name, Model model, Origin origin) {
        List<String> owners = Models.owning(name).stream()
                .filter(other -> !other.equals(model.name()))
                .toList();
        String advice = owners.isEmpty()
                ? Words.didYouMean(name, ParameterKey.names(model.keys()))
                : " It belongs to " + Words.either(owners) + ".";
        return new InputException(
                origin.say("the " + model.name() + " model has no key " + Words.quote(name) + "."
                        + (advice.isEmpty()
                                ? " Choose from " + Words.either(ParameterKey.names(model.keys())) + "."
                                : advice)),
                name);
    }

    /** A key of the model or the disease. */
    record OfModel(ParameterKey<?> key) implements Address {
        @Override
        public String name() {
            return key.name();
        }

        @Override
        public void set(ScenarioBuilder builder, Object written, Origin origin) {
            builder.settings().put(Setting.parse(key, written, origin));
        }

        @Override
        public Optional<Object> valueIn(CheckedScenario scenario) {
            return scenario.resolved().named(name()).map(Setting::plain);
        }
    }

    /** A key of the intervention at {@code index}. */
    record OfIntervention(String name, int index, ParameterKey<?> key) implements Address {
        static Address find(Intervention.Type type, String rest, ScenarioBuilder builder, Origin origin) {
            List<InterventionBuilder> all = builder.interventions();
            List<Integer> ofType = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).type() == type)
                    .boxed()
                    .toList();
            String noun = Words.of(type);
            String key = rest.substring(rest.indexOf('.') + 1);
            boolean numbered = rest.matches("[1-9]\\d{0,3}\\..*");
            int number = numbered ? Integer.parseInt(rest.substring(0, rest.indexOf('.'))) : 1;
            if (number > ofType.size()) {
                throw new InputException(origin.say("the scenario has no " + noun + (numbered ? " " + number : "")
                        + ". Add one with `" + noun + "`."));
            }
            if (!numbered && ofType.size() > 1) {
                throw new InputException(origin.say(
                        "the scenario has more than one " + noun + ". Say which, as in " + noun + ".1." + key + "."));
            }
            int index = ofType.get(number - 1);
            ParameterKey<?> declared = all.get(index).key(numbered ? key : rest, origin);
            return new OfIntervention(noun + (numbered ? "." + number : "") + "." + declared.name(), index, declared);
        }

        @Override
        public void set(ScenarioBuilder builder, Object written, Origin origin) {
            builder.interventions().get(index).set(key.name(), written, origin);
        }

        @Override
        public Optional<Object> valueIn(CheckedScenario scenario) {
            return scenario.checkedInterventions()
                    .get(index)
                    .resolved()
                    .named(key.name())
                    .map(Setting::plain);
        }
    }

    /** An entry of [parameters] or [compartments]. */
    record OfTable(String name, ParameterKey<?> table, String entry, ParameterKey<?> key) implements Address {
        static Optional<Address> find(
                String head, String name, Optional<ParameterKey<?>> modelKey, ScenarioBuilder builder) {
            // A custom disease's "beta" stands in for the built-in one, but its "days" does not hide the model's.
            if (modelKey.isEmpty()
                    || DiseaseReader.KEYS.stream()
                            .anyMatch(key -> key.name().equals(modelKey.get().name()))) {
                return inTable(Disease.PARAMETERS, Disease.BETA, head, name, builder)
                        .or(() -> inTable(Disease.COMPARTMENTS, Disease.INFECTED, head, name, builder));
            }
            String compartment = InitialState.KEYS.stream()
                    .filter(start ->
                            start.getValue().name().equals(modelKey.get().name()))
                    .map(start -> start.getKey().letter())
                    .findFirst()
                    .orElse(modelKey.get().name().equals("susceptible") ? Role.SUSCEPTIBLE.letter() : "");
            return inTable(Disease.COMPARTMENTS, Disease.INFECTED, head, compartment, builder)
                    .map(found -> found instanceof OfTable at
                            ? new OfTable(modelKey.get().name(), at.table, at.entry, at.key)
                            : found);
        }

        private static Optional<Address> inTable(
                Parameter<?> table, Parameter<Double> like, String head, String name, ScenarioBuilder builder) {
            List<String> names = List.copyOf(entries(builder.settings(), table).keySet());
            int index = head.isEmpty() || head.equals(table.name()) ? Words.indexOf(name, names) : -1;
            if (index < 0) {
                return Optional.empty();
            }
            String entry = names.get(index);
            ParameterKey<Double> key = new ParameterKey<>(
                            entry, ParameterKey.of(like).type(), "An entry of [" + table.name() + "].")
                    .unit(like.unit())
                    .usuallyUpTo(ParameterKey.of(like).usualMost());
            return Optional.of(
                    new OfTable(head.isEmpty() ? entry : head + "." + entry, ParameterKey.of(table), entry, key));
        }

        /** Returns a copy of a table's entries. */
        public static Map<String, Object> entries(Settings settings, Parameter<?> table) {
            Map<String, Object> entries = new LinkedHashMap<>();
            if (settings.named(table.name()).map(Setting::plain).orElse(Map.of()) instanceof Map<?, ?> stated) {
                stated.forEach((name, value) -> entries.put(name.toString(), value));
            }
            return entries;
        }

        @Override
        public void set(ScenarioBuilder builder, Object written, Origin origin) {
            Map<String, Object> entries = entries(builder.settings(), table);
            entries.put(entry, Setting.parse(key, written, origin).value());
            builder.settings().put(Setting.parse(table, entries, origin));
        }

        @Override
        public Optional<Object> valueIn(CheckedScenario scenario) {
            return Optional.ofNullable(entries(scenario.resolved(), table).get(entry));
        }
    }
}
