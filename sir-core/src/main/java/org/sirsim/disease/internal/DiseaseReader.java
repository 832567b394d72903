package org.sirsim.disease.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;

/** Reads the disease's keys: first the values that its formulas name, and then, if they are not compiled yet, its flows. */
public final class DiseaseReader {
    /** The keys of the disease itself, which every model but the hospital declares. */
    public static final List<ParameterKey<?>> KEYS = List.copyOf(ParameterKey.listOf(
            Disease.BETA,
            Disease.R0,
            Disease.GAMMA,
            Disease.INFECTIOUS_DAYS,
            Disease.SIGMA,
            Disease.OMEGA,
            Disease.FATALITY,
            Disease.SEASONALITY,
            Disease.SEASON_PEAK,
            Disease.COMPARTMENTS,
            Disease.PARAMETERS,
            Disease.FLOWS));

    /** The keys that a formula can use by name. */
    public static final List<Parameter<Double>> NAMED_KEYS = List.of(
            Disease.BETA,
            Disease.R0,
            Disease.GAMMA,
            Disease.SIGMA,
            Disease.OMEGA,
            Disease.FATALITY,
            Disease.BIRTH_RATE,
            Disease.DEATH_RATE,
            Disease.SEASONALITY,
            Disease.SEASON_PEAK);

    private final KeyReader keys;
    private final Space space;
    private final NamedValues values;
    private final Map<String, Stated> named = new LinkedHashMap<>();
    private Optional<InfectiousDays> clock = Optional.empty();

    /** Takes the built-in disease's β, which need not be the key's, or the factor on a custom disease's infections, if it has one. */
    public DiseaseReader(KeyReader keys, Space space, NamedValues values, Optional<Stated> beta) {
        this.keys = keys;
        this.space = space;
        this.values = values;
        if (keys.isSet(Disease.SEASONALITY)) {
            name(Disease.SEASONALITY);
            name(Disease.SEASON_PEAK);
        }
        if (isCustom(keys)) {
            readCustom(beta);
        } else {
            readBuiltIn(beta.orElseThrow());
        }
    }

    public static boolean isCustom(KeyReader keys) {
        return keys.has(Disease.COMPARTMENTS) || keys.has(Disease.FLOWS);
    }

    private void readBuiltIn(Stated beta) {
        named.put(Disease.BETA.name(), beta);
        if (space.isLinear()) {
            nameIfSet(List.of(Disease.R0));
        }
        nameIfSet(List.of(Disease.SIGMA));
        keys.refuseBoth(Disease.GAMMA, Disease.INFECTIOUS_DAYS);
        if (keys.isSet(Disease.INFECTIOUS_DAYS)) {
            readDaysIll(keys.setting(Disease.INFECTIOUS_DAYS).orElseThrow());
        } else {
            name(Disease.GAMMA);
        }
        nameIfSet(List.of(Disease.FATALITY, Disease.OMEGA, Disease.BIRTH_RATE, Disease.DEATH_RATE));
    }

    private void readCustom(Optional<Stated> scale) {
        if (scale.isPresent()) {
            named.put(CheckedDisease.SCALE, scale.get());
            nameIfSet(List.of(Disease.R0));
        }
        if (space.isWellMixed()) {
            nameIfSet(List.of(Disease.BIRTH_RATE, Disease.DEATH_RATE));
        }
        // With a range of days, the flows out of I only give the shares in which people leave it.
        boolean isRange =
                keys.peek(Disease.INFECTIOUS_DAYS).filter(DaysIll::isRange).isPresent();
        if (isRange && declares(keys, Role.INFECTIOUS)) {
            readRange(DaysIll.fixed(keys.setting(Disease.INFECTIOUS_DAYS).orElseThrow(), values.constants())
                    .orElseThrow());
        }
    }

    /** Tells whether the disease has E or I, before it is compiled. */
    public static boolean declares(KeyReader keys, Role role) {
        return isCustom(keys)
                ? Words.indexOf(role.letter(), compartmentsOf(keys)) >= 0
                : role == Role.INFECTIOUS || keys.has(Disease.SIGMA);
    }

    static List<String> compartmentsOf(KeyReader keys) {
        return List.copyOf(keys.entries(Disease.COMPARTMENTS, "compartment").keySet());
    }

    /** Returns the compartments that a custom disease says are not people, as they are declared. */
    static List<String> notPeople(KeyReader keys) {
        List<String> found = new ArrayList<>();
        String stated = isCustom(keys) ? keys.find(Disease.NOT_PEOPLE).orElse("") : "";
        for (String name : stated.isBlank() ? new String[0] : stated.split(",", -1)) {
            List<String> all = compartmentsOf(keys);
            int index = Words.indexOf(name.strip(), all);
            if (index <= 0) {
                throw keys.refuse(
                        Disease.NOT_PEOPLE,
                        index == 0
                                ? "the first compartment must hold people. List " + all.get(0)
                                        + " later in [compartments]"
                                : Words.quote(name.strip()) + " is not in [compartments]."
                                        + Words.suggest(name.strip(), all));
            }
            found.add(all.get(index));
        }
        return found;
    }

    private void name(Parameter<Double> key) {
        named.put(key.name(), keys.formula(key));
    }

    private void nameIfSet(List<Parameter<Double>> optional) {
        for (Parameter<Double> key : optional) {
            if (keys.isSet(key)) {
                name(key);
            }
        }
    }

    private void readRange(InfectiousDays days) {
        if (space.pace() != Pace.INDIVIDUAL) {
            throw keys.refuse(
                    Disease.INFECTIOUS_DAYS,
                    "a range needs individual people, on a grid or a network. Here, use its mean, "
                            + Numbers.full(days.mean()));
        }
        clock = Optional.of(days);
    }

    private void readDaysIll(Setting<?> stated) {
        InfectiousDays days = DaysIll.fixed(stated, values.constants()).orElse(null);
        if (days == null) {
            named.put(Disease.GAMMA.name(), DaysIll.gamma(stated));
            return;
        }
        if (days.isRange()) {
            readRange(days);
        }
        if (space.pace() != Pace.RATES && days.mean() < 1) {
            throw keys.refuse(
                    Disease.INFECTIOUS_DAYS, "with daily steps an illness lasts at least 1 day. " + Pace.USE_RATES);
        }
        named.put(Disease.GAMMA.name(), DaysIll.gamma(days));
    }

    /** Returns all that the compiled disease depends on. The numbers are left out, since they are bound afterwards. */
    public List<Object> shape() {
        List<Object> shape = new ArrayList<>(List.of(space.pace(), space.isWellMixed(), values.shape(named)));
        if (isCustom(keys)) {
            Origin origin = keys.originOf(Disease.FLOWS);
            shape.add(List.of(origin.place(), origin.items(), keys.find(Disease.FLOWS)));
            shape.add(List.of(compartmentsOf(keys), notPeople(keys)));
        }
        return shape;
    }

    /** Returns the flows, for interventions to add to. */
    public DiseaseBuilder flows() {
        DiseaseBuilder builder = new DiseaseBuilder(isCustom(keys), space, values, named);
        if (isCustom(keys)) {
            new CustomDisease(keys, space, values, builder).read();
        } else {
            BuiltInDisease.describe(builder);
        }
        return builder;
    }

    /** Gives a compiled disease of this shape the numbers that have been read. */
    public CheckedDisease bind(CheckedDisease compiled) {
        return new CheckedDisease(
                compiled.compartments(),
                compiled.flows(),
                clock,
                compiled.custom(),
                compiled.formulas().bind(values, named, space.population()));
    }
}
