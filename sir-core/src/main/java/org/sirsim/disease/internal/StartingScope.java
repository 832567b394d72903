package org.sirsim.disease.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sirsim.disease.Disease;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Program;
import org.sirsim.formula.internal.Scope;
import org.sirsim.formula.internal.Stated;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Constants;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.Setting;

/** Compiles the formulas that are worked out once, before the run. They know the parameters, the tables and the disease's keys. */
public final class StartingScope implements Constants {
    /** A formula's cell, in a program of its own. */
    record Compiled(Program program, int cell) {
        double value() {
            return program.start(cell);
        }
    }

    private final KeyReader keys;
    private final List<ValueTable> tables;
    private final Map<String, Stated> parameters;
    private final List<String> noiseNames;
    private final Set<String> used = new HashSet<>();

    public StartingScope(KeyReader keys, List<ValueTable> tables, List<String> noiseNames) {
        this.noiseNames = noiseNames;
        this.keys = keys;
        this.tables = tables;
        parameters = keys.entries(Disease.PARAMETERS, "parameter");
    }

    Map<String, Stated> parameters() {
        return parameters;
    }

    List<ValueTable> tables() {
        return tables;
    }

    /** Tells whether a formula that was compiled here uses a name. */
    boolean uses(String name) {
        return used.contains(name);
    }

    /** Adds the parameters, the tables and the noises to a new scope. A noise counts as 0 until a run gives it a value. */
    Scope defineIn(Scope scope) {
        scope.define(parameters);
        for (ValueTable table : tables) {
            scope.define(table.name(), scope.program().input(table.on(1), Program.TABLES, 0));
        }
        for (String name : noiseNames) {
            scope.define(name, scope.program().input(0, Program.NOISE, 0));
        }
        return scope;
    }

    @Override
    public double valueOf(Stated formula) {
        return constant(formula, "it is worked out once, at the start, so it cannot vary with time");
    }

    /** Works out a formula, or refuses it for this reason if it varies with time. */
    double constant(Stated formula, String reason) {
        Compiled compiled = forEverybody(formula, Map.of(), Program.GROUPS_NOT_READ);
        if (!compiled.program().isConstant(compiled.cell())) {
            throw formula.refuse(reason);
        }
        return compiled.value();
    }

    /** Compiles a formula that cannot differ by group. */
    Compiled forEverybody(Stated formula, Map<String, Stated> others, int groups) {
        Compiled compiled = compile(formula, others, groups);
        if (compiled.program().depends(compiled.cell(), Program.GROUPS)) {
            throw formula.refuse("it is worked out once for everybody, so it cannot differ by group");
        }
        return compiled;
    }

    /** Compiles a formula that may also use some others, such as the other starting counts. */
    Compiled compile(Stated formula, Map<String, Stated> others, int groups) {
        Scope scope = defineIn(new Scope(groups));
        scope.define(others);
        scope.define(diseaseKeys());
        String beta = Disease.BETA.name();
        boolean betaComesLater = !DiseaseReader.isCustom(keys) && !scope.names().contains(beta);
        if (betaComesLater) {
            scope.define(beta, scope.program().constant(Double.NaN));
        }
        scope.defineUsual();
        int cell = scope.compile(formula);
        if (betaComesLater && scope.used().contains(beta)) {
            throw formula.refuse(
                    "here beta is itself worked out from the start of the run, so it is not known yet. Give beta a value of its own");
        }
        if (scope.program().depends(cell, Program.NOISE)) {
            throw formula.refuse(
                    "it is worked out once, before the run, so it cannot use a noise. To vary it from run to run, use `draws`");
        }
        used.addAll(scope.used());
        return new Compiled(scope.program(), cell);
    }

    /** Returns the keys that are stated, and those of the built-in disease that are at their default. */
    private Map<String, Stated> diseaseKeys() {
        Map<String, Stated> named = new HashMap<>();
        boolean builtIn = !DiseaseReader.isCustom(keys);
        for (Parameter<Double> key : DiseaseReader.NAMED_KEYS) {
            Optional<Setting<?>> stated = keys.peek(key);
            Optional<?> usual = keys.defaultInForce(key);
            boolean applies = key.equals(Disease.SEASON_PEAK)
                    ? keys.has(Disease.SEASONALITY)
                    : builtIn && !(key.equals(Disease.BETA) && isDensity());
            if (stated.isPresent()) {
                named.put(key.name(), stated.get().formula());
            } else if (usual.isPresent() && applies) {
                named.put(key.name(), new Stated(Formula.of(usual.get()), key.name() + " is", key.name()));
            }
        }
        Optional<Setting<?>> days = keys.peek(Disease.INFECTIOUS_DAYS);
        if (builtIn && days.isPresent() && !(days.get().known().isEmpty() && DaysIll.isRange(days.get()))) {
            named.putIfAbsent(Disease.GAMMA.name(), DaysIll.gamma(days.get()));
        }
        return named;
    }

    /** With density transmission the default of β is divided by N. */
    private boolean isDensity() {
        return keys.stated().stream()
                .anyMatch(setting -> setting.key().name().equals("transmission")
                        && setting.text().equals("density"));
    }
}
