package org.sirsim.disease.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.formula.internal.Machine;
import org.sirsim.formula.internal.Op;
import org.sirsim.formula.internal.Polynomials;
import org.sirsim.formula.internal.Program;
import org.sirsim.formula.internal.Scope;
import org.sirsim.formula.internal.Stated;
import org.sirsim.groups.internal.CheckedGroups;

/** The formulas of a run, and the cells through which they learn the time and the counts. */
public final class DiseaseFormulas {
    /** The season's factor, as a user would write it. */
    public static final String SEASON = "1 + seasonality*cos(2*pi*(t - season_peak)/365)";

    private final Scope scope;
    private final Pace pace;
    private final double population;
    private final long counted;
    private final int[] counts;
    private final int[] arrivals;
    private final int everybody;
    private final int newInfections;
    private final int totalInfections;
    private final List<ValueTable> tables;
    private final int[] tableCells;
    private final int season;
    private final Optional<CheckedGroups> groups;
    private final Map<String, Stated> keys;

    /**
     * Completes a scope that has the user's names.
     *
     * @param counted the compartments that make up N, or none if N stays at {@code population}
     */
    public DiseaseFormulas(
            NamedValues values,
            Map<String, Stated> keys,
            List<String> names,
            long counted,
            double population,
            Pace pace) {
        this.keys = keys;
        groups = values.groups();
        this.pace = pace;
        this.population = population;
        this.counted = counted;
        scope = values.forTheRun();
        tables = values.tables();
        Program program = scope.program();
        tableCells = new int[tables.size()];
        for (int i = 0; i < tableCells.length; i++) {
            tableCells[i] = scope.cellOf(tables.get(i).name());
        }
        counts = new int[names.size()];
        arrivals = new int[names.size()];
        for (int c = 0; c < counts.length; c++) {
            counts[c] = scope.define(names.get(c), program.input(c == 0 ? population : 0, Program.PEOPLE, 1L << c));
        }
        for (Map.Entry<String, Stated> key : keys.entrySet()) {
            scope.define(key.getKey(), key.getValue());
        }
        for (int c = 0; c < counts.length; c++) {
            arrivals[c] = scope.define("new_" + names.get(c), program.input(0, Program.EVENTS, 0));
        }
        newInfections = scope.define("new_infections", program.input(0, Program.EVENTS, 0));
        totalInfections = scope.define("total_infections", program.input(0, Program.EVENTS | Program.TOTALS, 0));
        everybody = scope.define(
                "N", program.input(population, counted == 0 && values.groups().isEmpty() ? 0 : Program.PEOPLE, 0));
        scope.defineUsual();
        for (Map.Entry<String, Stated> column : values.derived().entrySet()) {
            scope.define(column.getKey(), column.getValue());
        }
        season = keys.containsKey(Disease.SEASONALITY.name()) ? season(program) : program.constant(1);
    }

    /** Copies them, with other numbers for some of the keys. */
    DiseaseFormulas(DiseaseFormulas other, Map<String, Stated> numbers) {
        scope = other.scope.with(numbers);
        keys = new LinkedHashMap<>(other.keys);
        keys.putAll(numbers);
        pace = other.pace;
        population = other.population;
        counted = other.counted;
        counts = other.counts;
        arrivals = other.arrivals;
        everybody = other.everybody;
        newInfections = other.newInfections;
        totalInfections = other.totalInfections;
        tables = other.tables;
        tableCells = other.tableCells;
        season = other.season;
        groups = other.groups;
    }

    private int season(Program program) {
        int sincePeak = program.apply(Op.MINUS, Program.NOW, scope.cellOf(Disease.SEASON_PEAK.name()));
        int angle = program.apply(Op.TIMES, program.constant(2 * Math.PI / 365), sincePeak);
        int swing =
                program.apply(Op.TIMES, scope.cellOf(Disease.SEASONALITY.name()), program.apply(Op.COS, angle, angle));
        return program.apply(Op.PLUS, program.constant(1), swing);
    }

    public Scope scope() {
        return scope;
    }

    public Program program() {
        return scope.program();
    }

    /** Returns the disease's keys that formulas can use by name. */
    public Map<String, Stated> keys() {
        return keys;
    }

    public Pace pace() {
        return pace;
    }

    /** Returns the cell of the season's factor on infections. */
    public int season() {
        return season;
    }

    /** Returns the cell that holds a compartment's people. */
    public int countOf(int compartment) {
        return counts[compartment];
    }

    /** Tells whether people come and go. */
    public boolean isOpen() {
        return counted != 0;
    }

    /** Returns N. */
    public double population(double[] people) {
        return isOpen() ? Compartments.sum(counted, people) : population;
    }

    /** Returns the N of a group with these counts. */
    public double sizeOf(double[] people) {
        return Compartments.sum(isOpen() ? counted : -1L >>> (Long.SIZE - people.length), people);
    }

    public Optional<CheckedGroups> groups() {
        return groups;
    }

    public boolean hasTables() {
        return !tables.isEmpty();
    }

    /** Returns the tables' values on a day, by cell, in a new map. */
    public Map<Integer, Double> tablesOn(int day) {
        Map<Integer, Double> values = new HashMap<>();
        for (int i = 0; i < tableCells.length; i++) {
            values.put(tableCells[i], tables.get(i).on(day));
        }
        return values;
    }

    /** Gives a machine the time and the counts. A solver's trial below zero counts as nobody. */
    public void load(Machine machine, double time, double[] people, double population) {
        machine.set(Program.NOW, time);
        machine.set(everybody, population);
        for (int c = 0; c < counts.length; c++) {
            machine.set(counts[c], people[c] > 0 ? people[c] : 0);
        }
    }

    /** Gives a machine what has happened since the row before. */
    public void loadEvents(Machine machine, double[] arrived, double infections, double total) {
        machine.set(newInfections, infections);
        machine.set(totalInfections, total);
        for (int c = 0; c < arrivals.length; c++) {
            machine.set(arrivals[c], c < arrived.length ? arrived[c] : 0);
        }
    }

    public double startingPopulation() {
        return population;
    }

    /** Returns the input that takes the season away, if there is a season. */
    public Map<Integer, Double> withoutSeason() {
        return keys.containsKey(Disease.SEASONALITY.name())
                ? Map.of(scope.changeOf(Disease.SEASONALITY.name()), 0.0)
                : Map.of();
    }

    /** Tells whether a compartment is part of N. */
    public boolean counts(int compartment) {
        return !isOpen() || Compartments.contains(counted, compartment);
    }

    /** Multiplies out the formulas of a machine whose day has started. */
    public Polynomials polynomials(Machine machine) {
        return new Polynomials(machine, counts);
    }
}
