package org.sirsim.disease.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sirsim.disease.Disease;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Program;
import org.sirsim.formula.internal.Scope;
import org.sirsim.formula.internal.Stated;
import org.sirsim.groups.Groups;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Constants;
import org.sirsim.parameter.internal.ParameterKey;

/** The names that a user has given to values: parameters, tables, noises and derived columns. */
public final class NamedValues {
    private final Optional<CheckedGroups> groups;
    private final Map<String, Stated> parameters;
    private final Map<String, Stated> derived;
    private final List<ValueTable> tables;
    private final List<Noise> noises;
    private final StartingScope start;
    private Set<String> usedInRun = Set.of();

    public NamedValues(
            Map<String, Stated> derived, StartingScope start, Optional<CheckedGroups> groups, List<Noise> noises) {
        this.noises = noises;
        this.groups = groups;
        this.derived = derived;
        this.start = start;
        tables = start.tables();
        parameters = start.parameters();
    }

    /** Returns what works out the formulas that stand for fixed numbers. */
    public Constants constants() {
        return start;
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

    public List<Noise> noises() {
        return noises;
    }

    /** Takes the scope of the formulas that are worked out as the run goes, which notes the names that they use. */
    void runIn(Scope scope) {
        usedInRun = scope.used();
    }

    /** Returns every name's formula, with those of the disease's keys. The user's names hide the others. */
    Map<String, Stated> definitions(Map<String, Stated> diseaseKeys) {
        Map<String, Stated> all = new HashMap<>(derived);
        all.putAll(diseaseKeys);
        all.putAll(parameters);
        return all;
    }

    /** Returns what the names and their formulas are, but for the numbers. */
    List<Object> shape(Map<String, Stated> diseaseKeys) {
        List<Object> shape =
                new ArrayList<>(List.of(groups.isPresent() ? groups.get().names() : List.of()));
        for (Map<String, Stated> names : List.of(parameters, diseaseKeys, derived)) {
            shape.add(List.copyOf(names.keySet()));
            for (Stated stated : names.values()) {
                shape.add(stated.formula().shape());
            }
        }
        for (ValueTable table : tables) {
            shape.add(table.name());
        }
        for (Noise noise : noises) {
            shape.add(List.of(noise.name()));
        }
        return shape;
    }

    int groupCount() {
        return groups.isPresent() ? groups.get().count() : 0;
    }

    /** Adds the parameters, the tables and the noises to a new scope. */
    Scope defineIn(Scope scope) {
        return start.defineIn(scope);
    }

    /** Works out a formula once, at t = 0, where it may also use some other formulas and the disease's keys. */
    public double atStart(Stated formula, Parameter<Double> like, Map<String, Stated> others) {
        if (formula.formula().isNumber()) {
            return formula.formula().number();
        }
        return inRange(
                formula, start.forEverybody(formula, others, groupCount()).value(), like);
    }

    /** Works out a starting count for each group, with N as the group's own, if the count differs by group. */
    Optional<double[]> byGroup(Stated formula, Map<String, Stated> others) {
        if (groups.isEmpty() || formula.formula().isNumber()) {
            return Optional.empty();
        }
        StartingScope.Compiled totals = start.compile(formula, others, groupCount());
        if (!totals.program().depends(totals.cell(), Program.GROUPS)) {
            return Optional.empty();
        }
        Map<String, Stated> own = new HashMap<>(others);
        own.put("N", new Stated(Formula.of(groups.get().sizes()), "N is", Groups.KEY.name()));
        StartingScope.Compiled each = start.compile(formula, own, groupCount());
        double[] counts = each.program().startsByGroup(each.cell(), groupCount());
        for (int group = 0; group < counts.length; group++) {
            counts[group] = inRange(formula, counts[group], Disease.INFECTED);
        }
        return Optional.of(counts);
    }

    /** Does the same for a formula that must not change with time. */
    public double constant(Stated formula, Parameter<Double> like, String reason) {
        return inRange(formula, start.constant(formula, reason), like);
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

    boolean isUsedAtStart(String name) {
        return start.uses(name);
    }

    public boolean isUsed(String name) {
        return usedInRun.contains(name) || start.uses(name);
    }
}
