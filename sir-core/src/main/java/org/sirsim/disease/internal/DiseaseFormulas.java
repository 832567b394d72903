package org.sirsim.disease.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.Disease;
import org.sirsim.formula.internal.Evaluator;
import org.sirsim.formula.internal.Expression;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
import org.sirsim.formula.internal.Program;
import org.sirsim.formula.internal.Scope;
import org.sirsim.formula.internal.Stated;
import org.sirsim.groups.internal.CheckedGroups;

/** The formulas of a run, and the cells through which they learn the time, the counts and the interventions. */
public final class DiseaseFormulas {
    /** The input that holds what the lockdowns leave of the contacts. */
    public static final int CONTACT = Program.NOW + 1;

    /** The input that holds the rate from I to Q. */
    public static final int QUARANTINE = Program.NOW + 2;

    /** The input that is 1 where formulas are worked out for one group, and 0 where they are for everybody. */
    public static final int IN_ONE_GROUP = Program.NOW + 3;

    /** The inputs that change from row to row, and those of the tables and the noises. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Inputs(
            int[] counts,
            int everybody,
            int[] arrivals,
            int newInfections,
            int totalInfections,
            int reported,
            int rt,
            int[] tables,
            int[] noises) {}

    private final Scope scope;
    private final NamedValues values;
    private final Map<String, Stated> keys;
    private final Pace pace;
    private final double population;
    private final long counted;
    private final Inputs inputs;
    private final Optional<Expression> season;
    private final Optional<Expression> drift;
    private final Map<String, Formula> glossary;

    /**
     * Compiles the names of a disease.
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
        this.values = values;
        this.keys = keys;
        this.pace = pace;
        this.population = population;
        this.counted = counted;
        glossary = new LinkedHashMap<>();
        scope = new Scope(values.groupCount());
        // The first cells after t are CONTACT and QUARANTINE, as they are with no intervention, and IN_ONE_GROUP.
        scope.program().constant(1);
        scope.program().constant(0);
        scope.allowGroups(
                groups().isPresent() ? groups().get().names() : List.of(),
                scope.program().constant(1));
        values.runIn(values.defineIn(scope));
        inputs = defineInputs(names);

        season = keys.containsKey(Disease.SEASONALITY.name()) ? Optional.of(season()) : Optional.empty();
        drift = drift();
    }

    private DiseaseFormulas(
            DiseaseFormulas compiled, Scope scope, NamedValues values, Map<String, Stated> keys, double population) {
        this.scope = scope;
        this.values = values;
        this.keys = keys;
        this.population = population;
        pace = compiled.pace;
        counted = compiled.counted;
        inputs = compiled.inputs;
        season = compiled.season;
        drift = compiled.drift;
        glossary = compiled.glossary;
    }

    /** Binds a scenario's numbers to these formulas, which were compiled for one of the same shape. */
    DiseaseFormulas bind(NamedValues named, Map<String, Stated> diseaseKeys, double people) {
        Map<Integer, Double> starts = tablesOn(1, named);
        starts.put(inputs.everybody(), people);
        starts.put(countOf(0), people);
        Scope bound = new Scope(scope, named.definitions(diseaseKeys), starts);
        named.runIn(bound);
        return new DiseaseFormulas(this, bound, named, diseaseKeys, people);
    }

    /** Binds other numbers to some keys of a finished scenario, unless its start rests on them or its drivers would change. */
    Optional<DiseaseFormulas> with(Map<String, Stated> numbers) {
        for (String name : numbers.keySet()) {
            if (!keys.containsKey(name) || values.isUsedAtStart(name)) {
                return Optional.empty();
            }
        }
        Map<String, Stated> all = new LinkedHashMap<>(keys);
        all.putAll(numbers);
        Scope bound = scope.with(numbers);
        return bound.program().hasSignsOf(program())
                ? Optional.of(new DiseaseFormulas(this, bound, values, all, population))
                : Optional.empty();
    }

    /** Of two things with one name, the one that is defined first hides the other. */
    private Inputs defineInputs(List<String> names) {
        int[] tables = new int[values.tables().size()];
        for (int i = 0; i < tables.length; i++) {
            tables[i] = scope.cellOf(values.tables().get(i).name());
        }
        int[] noises = new int[noises().size()];
        for (int i = 0; i < noises.length; i++) {
            String name = noises().get(i).name();
            noises[i] = name.equals(Noise.DRIFT) ? program().input(0, Program.NOISE, 0) : scope.cellOf(name);
        }
        int[] counts = new int[names.size()];
        for (int c = 0; c < counts.length; c++) {
            counts[c] = scope.define(names.get(c), program().input(c == 0 ? population : 0, Program.PEOPLE, 1L << c));
        }
        scope.define(keys);
        int[] arrivals = new int[names.size()];
        for (int c = 0; c < counts.length; c++) {
            arrivals[c] = defineInput("new_" + names.get(c), 0, Program.EVENTS);
        }
        int newInfections = defineInput("new_infections", 0, Program.EVENTS);
        int totalInfections = defineInput("total_infections", 0, Program.EVENTS | Program.TOTALS);
        int everybody = defineInput("N", population, isOpen() || groups().isPresent() ? Program.PEOPLE : 0);
        scope.defineUsual();
        scope.define(values.derived());
        int reported = defineColumn("reported", Program.EVENTS);
        int rt = defineColumn("rt", Program.EVENTS | Program.TOTALS | Program.RT);
        return new Inputs(counts, everybody, arrivals, newInfections, totalInfections, reported, rt, tables, noises);
    }

    /** A user's name hides a column's in any letter case. */
    private int defineColumn(String name, int depends) {
        int cell = program().input(0, depends, 0);
        return scope.spelling(name).isPresent() ? cell : scope.define(name, cell);
    }

    private int defineInput(String name, double start, int depends) {
        return scope.define(name, program().input(start, depends, 0));
    }

    /** 1 + seasonality × cos(2π (t − season_peak) / 365). */
    private Expression season() {
        Expression pi = number(Math.PI).writtenAs(Formula.named("pi"));
        Expression sincePeak =
                new Expression(program(), Formula.named("t"), Program.NOW).minus(key(Disease.SEASON_PEAK.name()));
        Expression angle = number(2).times(pi).over(number(365)).times(sincePeak);
        return explained(
                "season", number(1).plus(key(Disease.SEASONALITY.name()).times(angle.function(Op.COS))));
    }

    /** exp(x), if the last noise is the drift's x. */
    private Optional<Expression> drift() {
        int last = noises().size() - 1;
        if (last < 0 || !noises().get(last).name().equals(Noise.DRIFT)) {
            return Optional.empty();
        }
        Expression x = new Expression(program(), Formula.named(nameOf(noises().get(last))), cellOfNoise(last));
        return Optional.of(x.function(Op.EXP));
    }

    /** Returns the name that a noise is written by. */
    public String nameOf(Noise noise) {
        return noise.name().equals(Noise.DRIFT) ? scope.unusedName("drift_noise") : noise.name();
    }

    /** Returns them with some inputs changed from the start: to one value, or to one for each group. */
    DiseaseFormulas withInputs(Map<Integer, List<Double>> changes) {
        return new DiseaseFormulas(this, scope.withInputs(changes), values, keys, population);
    }

    private Expression number(double value) {
        return Expression.number(program(), value);
    }

    Expression key(String name) {
        return new Expression(program(), Formula.named(name), scope.cellOf(name));
    }

    /** Gives an expression a name to be written by, and enters it in the glossary. */
    private Expression explained(String wanted, Expression meaning) {
        String name = scope.unusedName(wanted);
        glossary.put(name, meaning.text());
        return meaning.writtenAs(Formula.named(name));
    }

    /** Multiplies an infection rate by the season and the drift, where there are any. */
    Expression withSeasonAndDrift(Expression rate) {
        Expression inSeason = season.isPresent() ? rate.times(season.get()) : rate;
        return drift.isPresent() ? inSeason.times(drift.get()) : inSeason;
    }

    Expression contact() {
        Formula meaning = Formula.words("the product of 1 - reduction over the active lockdowns");
        return explained("contact", new Expression(program(), meaning, CONTACT));
    }

    Expression quarantine() {
        Formula meaning = Formula.words("the sum of the active quarantines' rates");
        return explained("quarantine", new Expression(program(), meaning, QUARANTINE));
    }

    /** Returns what the names that sir adds to the rates stand for. */
    public Map<String, Formula> glossary() {
        return glossary;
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

    /** Returns the cell that holds a compartment's people. They are cells in a row. */
    public int countOf(int compartment) {
        return inputs.counts()[compartment];
    }

    /** Returns the cell that holds N. */
    public int everybody() {
        return inputs.everybody();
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
        return values.groups();
    }

    public List<Noise> noises() {
        return values.noises();
    }

    /** Returns the input that holds one of the {@link #noises}. */
    public int cellOfNoise(int index) {
        return inputs.noises()[index];
    }

    public boolean hasTables() {
        return !values.tables().isEmpty();
    }

    /** Returns the tables' values on a day, by cell, in a new map. */
    public Map<Integer, Double> tablesOn(int day) {
        return tablesOn(day, values);
    }

    private Map<Integer, Double> tablesOn(int day, NamedValues named) {
        Map<Integer, Double> today = new HashMap<>();
        for (int i = 0; i < inputs.tables().length; i++) {
            today.put(inputs.tables()[i], named.tables().get(i).on(day));
        }
        return today;
    }

    /** Gives an evaluator the time and the counts. A solver's trial below zero counts as nobody. */
    public void load(Evaluator evaluator, double time, double[] people, double population) {
        evaluator.set(Program.NOW, time);
        evaluator.set(inputs.everybody(), population);
        for (int c = 0; c < inputs.counts().length; c++) {
            evaluator.set(countOf(c), people[c] > 0 ? people[c] : 0);
        }
    }

    /** Returns what has happened since the row before, by cell. */
    public Map<Integer, Double> events(Ledger moved, double totalInfections, double reported, double rt) {
        Map<Integer, Double> events = new HashMap<>();
        events.put(inputs.newInfections(), moved.infections());
        events.put(inputs.totalInfections(), totalInfections);
        events.put(inputs.reported(), reported);
        events.put(inputs.rt(), rt);
        for (int c = 0; c < inputs.arrivals().length; c++) {
            events.put(inputs.arrivals()[c], moved.arrivals(c));
        }
        return events;
    }

    public double startingPopulation() {
        return population;
    }

    /** Returns the input that takes the season away, if there is a season. */
    public Map<Integer, Double> withoutSeason() {
        return season.isPresent() ? Map.of(scope.changeOf(Disease.SEASONALITY.name()), 0.0) : Map.of();
    }

    /** Tells whether a compartment is part of N. */
    public boolean counts(int compartment) {
        return !isOpen() || Compartments.contains(counted, compartment);
    }
}
