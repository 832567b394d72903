package org.sirsim.scenario.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.disease.internal.Start;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.MeasureDraft;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Key;
import org.sirsim.parameter.internal.Origin;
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
    Key<?> key();

    void set(Draft draft, Object written, Origin origin);

    /** Sets a value that a user typed. The empty text takes a key of the model away. */
    default void setOrClear(Draft draft, String text, Origin origin) {
        if (text.isEmpty() && this instanceof OfModel) {
            draft.unset(key());
        } else {
            set(draft, text, origin);
        }
    }

    /** Returns the value in force, as a file would hold it. */
    Optional<Object> valueIn(Setup setup);

    static Address find(String name, Draft draft, Origin origin) {
        int dot = name.indexOf('.');
        String head = dot < 0 ? "" : Words.fold(name.substring(0, dot));
        for (Intervention.Type type : Intervention.Type.values()) {
            if (head.equals(Words.of(type))) {
                return OfMeasure.find(type, name.substring(dot + 1), draft, origin);
            }
        }
        Optional<Key<?>> key = Key.find(name, draft.model().keys());
        if (draft.settings().has(Disease.COMPARTMENTS.name())) {
            Optional<Address> entry = OfTable.find(head, name.substring(dot + 1), key, draft);
            if (entry.isPresent()) {
                return entry.get();
            }
        }
        if (key.isEmpty()) {
            throw unknown(name, draft.model(), origin);
        }
        return new OfModel(key.get());
    }

    /** Words the refusal of a name that the model does not have. */
    static InputException unknown(String name, Model model, Origin origin) {
        List<String> owners = Models.owning(name).stream()
                .filter(other -> !other.equals(model.name()))
                .toList();
        String advice = owners.isEmpty()
                ? Words.didYouMean(name, Key.names(model.keys()))
                : " It belongs to " + Words.either(owners) + ".";
        return new InputException(
                origin.say("the " + model.name() + " model has no key " + Words.quote(name) + "."
                        + (advice.isEmpty() ? " See sir " + model.name() + " --help." : advice)),
                name);
    }

    /** A key of the model or the disease. */
    record OfModel(Key<?> key) implements Address {
        @Override
        public String name() {
            return key.name();
        }

        @Override
        public void set(Draft draft, Object written, Origin origin) {
            draft.settings().put(Setting.parse(key, written, origin));
        }

        @Override
        public Optional<Object> valueIn(Setup setup) {
            return setup.resolved().named(name()).map(Setting::plain);
        }
    }

    /** A key of the intervention at {@code index}. */
    record OfMeasure(String name, int index, Key<?> key) implements Address {
        static Address find(Intervention.Type type, String rest, Draft draft, Origin origin) {
            List<MeasureDraft> all = draft.measures();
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
                        + ". Add one with --" + noun + "."));
            }
            if (!numbered && ofType.size() > 1) {
                throw new InputException(origin.say(
                        "the scenario has more than one " + noun + ". Say which, as in " + noun + ".1." + key + "."));
            }
            int index = ofType.get(number - 1);
            Key<?> declared = all.get(index).key(numbered ? key : rest, origin);
            return new OfMeasure(noun + (numbered ? "." + number : "") + "." + declared.name(), index, declared);
        }

        @Override
        public void set(Draft draft, Object written, Origin origin) {
            draft.measures().get(index).set(key.name(), written, origin);
        }

        @Override
        public Optional<Object> valueIn(Setup setup) {
            return setup.measures().get(index).resolved().named(key.name()).map(Setting::plain);
        }
    }

    /** An entry of [parameters] or [compartments]. */
    record OfTable(String name, Key<?> table, String entry, Key<?> key) implements Address {
        static Optional<Address> find(String head, String name, Optional<Key<?>> modelKey, Draft draft) {
            // A custom disease's "beta" stands in for the built-in one, but its "days" does not hide the model's.
            if (modelKey.isEmpty()
                    || DiseaseReader.KEYS.stream()
                            .anyMatch(key -> key.name().equals(modelKey.get().name()))) {
                return inTable(Disease.PARAMETERS, Disease.BETA, head, name, draft)
                        .or(() -> inTable(Disease.COMPARTMENTS, Disease.INFECTED, head, name, draft));
            }
            String compartment = Start.KEYS.stream()
                    .filter(start ->
                            start.getValue().name().equals(modelKey.get().name()))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(modelKey.get().name().equals("susceptible") ? "S" : "");
            return inTable(Disease.COMPARTMENTS, Disease.INFECTED, head, compartment, draft)
                    .map(found -> found instanceof OfTable at
                            ? new OfTable(modelKey.get().name(), at.table, at.entry, at.key)
                            : found);
        }

        private static Optional<Address> inTable(
                Parameter<?> table, Parameter<Double> like, String head, String name, Draft draft) {
            List<String> names = List.copyOf(entries(draft.settings(), table).keySet());
            int index = head.isEmpty() || head.equals(table.name()) ? Words.indexOf(name, names) : -1;
            if (index < 0) {
                return Optional.empty();
            }
            String entry = names.get(index);
            Key<Double> key = new Key<>(entry, Key.of(like).type(), "An entry of [" + table.name() + "].")
                    .unit(like.unit())
                    .usuallyUpTo(Key.of(like).usualMost());
            return Optional.of(new OfTable(head.isEmpty() ? entry : head + "." + entry, Key.of(table), entry, key));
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
        public void set(Draft draft, Object written, Origin origin) {
            Map<String, Object> entries = entries(draft.settings(), table);
            entries.put(entry, Setting.parse(key, written, origin).value());
            draft.settings().put(Setting.parse(table, entries, origin));
        }

        @Override
        public Optional<Object> valueIn(Setup setup) {
            return Optional.ofNullable(entries(setup.resolved(), table).get(entry));
        }
    }
}
