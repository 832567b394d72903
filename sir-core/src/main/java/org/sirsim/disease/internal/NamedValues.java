package org.sirsim.disease.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sirsim.disease.Disease;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Machine;
import org.sirsim.formula.internal.Program;
import org.sirsim.formula.internal.Scope;
import org.sirsim.formula.internal.Stated;
import org.sirsim.groups.Groups;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;

/** The names that a user has given to values: parameters, tables and derived columns. */
public final class NamedValues {
    private final Optional<CheckedGroups> groups;
    private final KeyReader keys;
    private final Map<String, Stated> parameters;
    private final Map<String, Stated> derived;
    private final List<ValueTable> tables;
    private final Set<String> usedAtStart = new HashSet<>();
    private final Set<String> usedInRun = new HashSet<>();

    public NamedValues(
            KeyReader keys, Map<String, Stated> derived, List<ValueTable> tables, Optional<CheckedGroups> groups) {
        this.groups = groups;
        this.keys = keys;
        this.derived = derived;
        this.tables = tables;
        parameters = keys.entries(Disease.PARAMETERS, "parameter");
    }

    public Map<String, Stated> parameters() {
        return parameters;
    }

    public Map<String, Stated> derived() {
        return derived;
    }

    public Optional<CheckedGroups> groups() {
        return groups;
    }

    public List<ValueTable> tables() {
        return tables;
    }

    /** Starts a scope for the formulas that are worked out as the run goes. */
    Scope forTheRun() {
        return scope(usedInRun);
    }

    private Scope scope(Set<String> used) {
        Scope scope = new Scope(used, groups.isPresent() ? groups.get().count() : 0);
        for (Map.Entry<String, Stated> parameter : parameters.entrySet()) {
            scope.define(parameter.getKey(), parameter.getValue());
        }
        for (ValueTable table : tables) {
            scope.define(table.name(), scope.program().input(table.on(1), Program.TABLES, 0));
        }
        return scope;
    }

    /** Works out a formula once, at t = 0, where it may also use some other formulas and the keys that are stated. */
    public double atStart(Stated formula, Parameter<Double> like, Map<String, Stated> others) {
        if (formula.formula().isNumber()) {
            return formula.formula().number();
        }
        Scope scope = startingScope(others);
        return inRange(formula, scope.program().start(scope.compileForTotals(formula)), like);
    }

    /** Works out a starting count for each group, with N as the group's own, if the count differs by group. */
    Optional<double[]> byGroup(Stated formula, Map<String, Stated> others) {
        if (groups.isEmpty() || formula.formula().isNumber()) {
            return Optional.empty();
        }
        Scope totals = startingScope(others);
        if (!totals.program().depends(totals.compile(formula), Program.GROUPS)) {
            return Optional.empty();
        }
        Map<String, Stated> own = new HashMap<>(others);
        own.put("N", new Stated(Formula.of(groups.get().sizes()), "N is", Groups.KEY.name()));
        Scope scope = startingScope(own);
        int cell = scope.compile(formula);
        Machine machine = new Machine(scope.program(), new int[] {cell});
        double[] counts = new double[groups.get().count()];
        for (int group = 0; group < counts.length; group++) {
            machine.startDay(scope.program().inputsOf(group, Map.of()));
            machine.run();
            counts[group] = inRange(formula, machine.get(cell), Disease.INFECTED);
        }
        return Optional.of(counts);
    }

    /** Does the same for a formula that must not change with time. */
    public double constant(Stated formula, Parameter<Double> like, String reason) {
        Scope scope = startingScope(Map.of());
        int cell = scope.compileForTotals(formula);
        if (!scope.program().isConstant(cell)) {
            throw formula.refuse(reason);
        }
        return inRange(formula, scope.program().start(cell), like);
    }

    private Scope startingScope(Map<String, Stated> others) {
        Scope scope = scope(usedAtStart);
        others.forEach(scope::define);
        for (Parameter<Double> key : BuiltInDisease.NAMED_KEYS) {
            keys.peek(key).ifPresent(setting -> scope.define(key.name(), setting.formula()));
        }
        scope.defineUsual();
        return scope;
    }

    /** Refuses what a formula comes to, if its key would refuse that as a number. */
    public static double inRange(Stated formula, double value, Parameter<Double> like) {
        try {
            return ParameterKey.of(like).type().parse(value);
        } catch (InvalidValue invalid) {
            throw formula.refuse(formula.comesTo(value) + invalid.reason());
        }
    }

    /** Tells whether a formula of the run uses a name. */
    public boolean isUsedInRun(String name) {
        return usedInRun.contains(name);
    }

    /** Refuses a parameter that no formula uses. */
    public void refuseUnused() {
        int index = 0;
        for (String name : parameters.keySet()) {
            if (!isUsed(name)) {
                throw keys.refuse(
                        Disease.PARAMETERS,
                        new InvalidValue(
                                "parameter " + Words.quote(name)
                                        + " would have no effect: no flow has it as its rate, and no formula uses it.",
                                index));
            }
            index++;
        }
    }

    public boolean isUsed(String name) {
        return usedInRun.contains(name) || usedAtStart.contains(name);
    }
}
