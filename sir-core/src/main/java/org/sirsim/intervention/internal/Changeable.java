package org.sirsim.intervention.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.DiseaseReader;
import org.sirsim.disease.internal.Pace;
import org.sirsim.formula.internal.Scope;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.ParameterKey;

/**
 * Something that a change can give another value.
 *
 * @param range a key that allows the same values
 * @param action makes the action that gives it a value, in a disease under the day's other changes
 */
record Changeable(Parameter<Double> range, BiFunction<Double, Supplier<CheckedDisease>, Action> action) {
    /** Finds one by name, or throws InvalidValue. */
    static Changeable find(String name, InterventionReader.Context context) {
        CheckedDisease disease = context.disease();
        Scope scope = disease.formulas().scope();
        Map<String, Changeable> all = new LinkedHashMap<>();
        for (String parameter : context.values().parameters().keySet()) {
            if (context.values().isUsedInRun(parameter)) {
                all.put(parameter, named(parameter, Intervention.VALUE, scope, value -> value));
            }
        }
        for (Parameter<Double> key : DiseaseReader.NAMED_KEYS) {
            if (disease.formulas().keys().containsKey(key.name())) {
                boolean chance = key.unit().equals(Disease.BETA.unit())
                        && context.space().pace() != Pace.RATES;
                all.put(key.name(), named(key.name(), chance ? Intervention.SHARE : key, scope, value -> value));
            }
        }
        if (disease.formulas().keys().containsKey(disease.setByR0())) {
            int cell = scope.changeOf(disease.setByR0());
            all.put(
                    Disease.R0.name(),
                    new Changeable(
                            Disease.R0,
                            (r0, changed) ->
                                    new Action.Change(cell, context.space().betaFor(changed.get(), r0))));
        }
        if (!disease.custom()) {
            double shortest = context.space().pace() == Pace.RATES ? 1e-6 : 1;
            Parameter<Double> length = ParameterKey.number("days", shortest, ParameterKey.MOST_DAYS, "");
            all.put(Disease.INFECTIOUS_DAYS.name(), named(Disease.GAMMA.name(), length, scope, days -> 1 / days));
        }
        context.mobility()
                .ifPresent(key -> all.putIfAbsent(
                        key.name(),
                        new Changeable(Intervention.SHARE, (value, changed) -> new Action.Mobility(value))));
        List<String> names = List.copyOf(all.keySet());
        int index = Words.indexOf(name, names);
        if (index < 0) {
            throw new InvalidValue(
                    context.values().parameters().containsKey(name)
                            ? "changing it would have no effect, since no formula uses it once the run has started"
                            : "the scenario has nothing of that name to change." + Words.suggest(name, names));
        }
        if (disease.clock().isPresent()
                && List.of(Disease.GAMMA.name(), Disease.INFECTIOUS_DAYS.name()).contains(names.get(index))) {
            throw new InvalidValue(
                    "infectious_days is a range, so each case's length of illness is already drawn and cannot change. Give infectious_days as one number");
        }
        return requireNonNull(all.get(names.get(index)));
    }

    boolean isR0() {
        return range.equals(Disease.R0);
    }

    private static Changeable named(String name, Parameter<Double> range, Scope scope, DoubleUnaryOperator conversion) {
        int cell = scope.changeOf(name);
        return new Changeable(range, (value, changed) -> new Action.Change(cell, conversion.applyAsDouble(value)));
    }
}
