package org.sirsim.scenario.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.groups.Groups;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;

/**
 * A value of a scenario, found by name: a key ({@code beta}), an intervention's key ({@code lockdown.from}, or
 * {@code lockdown.2.from} for the second lockdown), or an entry of a table ({@code mu} or {@code parameters.mu}).
 */
public interface Address {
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
        Optional<Address> ofGroups = dot > 0 && builder.settings().has(Groups.KEY.name())
                ? GroupAddresses.find(name, builder, origin)
                : Optional.empty();
        if (ofGroups.isPresent()) {
            return ofGroups.get();
        }
        Optional<ParameterKey<?>> key = ParameterKey.find(name, builder.model().keys());
        // A scenario may have a parameter of its own that is called drift, noise or controls.
        boolean mayBeHidden = builder.settings().has(Disease.COMPARTMENTS.name())
                || (key.isPresent()
                        && List.of(Disease.DRIFT, Disease.DRIFT_MEMORY, Model.NOISE, Model.CONTROLS)
                                .contains(key.get()));
        Optional<TableEntry> entry = key.isPresent() && !mayBeHidden
                ? Optional.empty()
                : TableEntry.find(head, name.substring(dot + 1), key, builder, origin);
        if (entry.isPresent()) {
            return entry.get();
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
        String subject = "the " + model.name() + " model";
        String sentence = owners.isEmpty()
                ? Words.hasNoKey(subject, name, ParameterKey.names(model.keys()))
                : subject + " has no key " + Words.quote(name) + ". It belongs to " + Words.either(owners) + ".";
        return new InputException(origin.say(sentence), name);
    }

    /** A key of the model or the disease. */
    record OfModel(ParameterKey<?> key) implements Address {
        @Override
        public String name() {
            return key.name();
        }

        @Override
        public void set(ScenarioBuilder builder, Object written, Origin origin) {
            builder.settings().put(Setting.inScenario(key, written, origin));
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
}
