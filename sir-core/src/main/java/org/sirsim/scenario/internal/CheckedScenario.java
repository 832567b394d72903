package org.sirsim.scenario.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Stated;
import org.sirsim.groups.Groups;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.PlanInput;
import org.sirsim.internal.simulation.Course;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.text.Words;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Plain;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.Summary;

/** A checked scenario. */
public final class CheckedScenario implements Scenario {
    private final ScenarioBuilder builder;
    private final KeyReader keys;
    private final Settings resolved;
    private final Plan plan;
    private final Course course;
    private final int days;

    private final List<String> warnings;

    CheckedScenario(ScenarioBuilder builder, PlanInput input, Plan draft, Outputs outputs, int days) {
        this.builder = builder;
        keys = input.keys();
        resolved = keys.resolved();

        this.days = days;
        List<CheckedIntervention> interventions = input.interventions(builder.model(), draft, days);
        plan = draft.under(interventions);
        course = new Course(plan, input.checkedDisease(), interventions, outputs);
        input.refuseUnusedNames();
        input.checkTables(interventions, days);
        warnings = List.copyOf(input.warnings());
    }

    private CheckedScenario(CheckedScenario other, ScenarioBuilder builder, Settings resolved, Course course) {
        this.builder = builder;
        this.resolved = resolved;
        this.course = course;
        keys = other.keys;
        warnings = other.warnings;
        plan = course.plan();
        days = other.days;
    }

    /**
     * Returns a variant, as {@code toBuilder()} and {@code build()} would. Where only rates change from one number to
     * another, they are bound to the compiled disease without reading the other keys again.
     */
    public CheckedScenario with(List<Address> addresses, List<?> values, Origin origin) {
        ScenarioBuilder variant = builder.copy();
        Settings inForce = resolved.nextLayer();
        Map<String, Stated> rates = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            addresses.get(i).set(variant, values.get(i), origin);
            String name = addresses.get(i).name();
            if (resolved.holdsNumber(name) && variant.settings().holdsNumber(name)) {
                Setting<?> setting = variant.settings().named(name).orElseThrow();
                inForce.put(setting);
                rates.put(name, setting.formula());
            }
        }
        // With r0, β is worked out from the other rates.
        Optional<Course> bound = rates.size() < values.size() || resolved.has(Disease.R0.name())
                ? Optional.empty()
                : course.withRates(rates);
        return bound.isPresent() ? new CheckedScenario(this, variant, inForce, bound.get()) : variant.build();
    }

    /** Returns the implementation behind a public scenario. */
    public static CheckedScenario of(Scenario scenario) {
        return (CheckedScenario) scenario;
    }

    public Plan plan() {
        return plan;
    }

    /** Returns the disease, unless the model has rules of its own. */
    public Optional<CheckedDisease> disease() {
        return course.disease();
    }

    public Course course() {
        return course;
    }

    public Outputs outputs() {
        return course.outputs();
    }

    /** Returns the groups, if it has any, whether or not they get rows of their own. */
    public Optional<CheckedGroups> groups() {
        return outputs().formulas().groups();
    }

    public List<CheckedIntervention> checkedInterventions() {
        return course.interventions();
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Returns the values in force, defaults and seed included. */
    public Settings resolved() {
        return resolved;
    }

    /** Tells whether a key would be read if it were set. */
    public boolean consults(String key) {
        return keys.consulted().contains(key);
    }

    /** Tells whether the seed was drawn rather than stated. */
    public boolean drewSeed() {
        return seed().isPresent() && !keys.has(Model.SEED);
    }

    /** Returns the data files that the keys name. */
    public List<Path> inputs() {
        return Plain.pathsIn(resolved().plain());
    }

    /** Returns the same scenario with rows for each group, if it has groups. */
    public CheckedScenario byGroup() {
        return groups().isEmpty()
                ? this
                : toBuilder().set(Groups.BY_GROUP, true).build();
    }

    /** Returns every key in force as a file would hold it, in the order of their declaration. */
    public Map<String, Object> plain() {
        Map<String, Object> values = resolved().plain();
        Map<String, Object> plain = new LinkedHashMap<>();
        plain.put("model", model());
        for (ParameterKey<?> key : builder.model().keys()) {
            Object value = values.get(key.name());
            if (value != null) {
                plain.put(key.name(), value);
            }
        }
        List<Object> tables = new ArrayList<>();
        for (CheckedIntervention intervention : course.interventions()) {
            Map<String, Object> table = new LinkedHashMap<>();
            table.put("type", Words.of(intervention.type()));
            table.putAll(intervention.resolved().plain());
            tables.add(table);
        }
        if (!tables.isEmpty()) {
            plain.put("intervention", tables);
        }
        return plain;
    }

    /** Returns the number of rows in a whole run. */
    public int rows() {
        return 1 + (int) Math.ceil(days / plan.stride() - 1e-9);
    }

    public double dayOfRow(int row) {
        return plan.dayOfRow(row, days);
    }

    /** Starts a run with another seed. */
    public EngineSimulation start(long seed, int threads) {
        return start(seed, threads, Optional.empty());
    }

    /** Starts a run that says who infected whom. */
    public EngineSimulation start(int threads, Engine.Tracer tracer) {
        if (!builder.model().traces()) {
            throw new InputException("The " + model() + " model cannot say who infected whom. Only a network can.");
        }
        return start(seed().orElse(0), threads, Optional.of(tracer));
    }

    private EngineSimulation start(long seed, int threads, Optional<Engine.Tracer> tracer) {
        Heap.require(
                plan.bytes() + (tracer.isPresent() ? 28 * plan.population() : 0),
                "This run of the " + model() + " model");
        return new EngineSimulation(
                course, new Engine.Context(seed, Workers.check(threads), days, new LinkedHashSet<>(warnings), tracer));
    }

    @Override
    public EngineSimulation start(int threads) {
        return start(seed().orElse(0), threads);
    }

    @Override
    public EngineSimulation start() {
        return start(Workers.allCores());
    }

    @Override
    public String model() {
        return builder.model().name();
    }

    @Override
    public int days() {
        return days;
    }

    @Override
    public OptionalLong seed() {
        Optional<Long> seed = resolved().find(Model.SEED);
        return seed.isPresent() ? OptionalLong.of(seed.get()) : OptionalLong.empty();
    }

    @Override
    public List<String> notes() {
        return keys.has(Model.SEED) && seed().isEmpty() ? List.of(Model.IDLE_SEED) : List.of();
    }

    @Override
    public List<String> compartments() {
        return plan.compartments().names();
    }

    @Override
    public <T> Optional<T> get(Parameter<T> parameter) {
        return resolved().find(parameter);
    }

    @Override
    public Optional<String> formula(Parameter<Double> parameter) {
        return resolved.named(parameter.name())
                .filter(setting -> setting.plain() instanceof Formula)
                .map(Setting::text);
    }

    @Override
    public List<Intervention> interventions() {
        return builder.interventions().stream()
                .map(InterventionBuilder::toIntervention)
                .toList();
    }

    @Override
    public Result run() {
        Heap.require(plan.bytes() + rows() * course.rowBytes(), "Keeping every row of this run");
        EngineSimulation run = start();
        List<Row> rows = new ArrayList<>(rows());
        rows.add(run.row());
        while (run.hasNext()) {
            rows.add(run.step());
        }
        Summary summary = run.summary();
        return new Finished(Collections.unmodifiableList(rows), summary, run.warnings());
    }

    @Override
    public ScenarioBuilder toBuilder() {
        return builder.copy();
    }

    @Override
    public String toString() {
        return plain().toString();
    }

    private record Finished(List<Row> rows, Summary summary, List<String> warnings) implements Result {}

    /** Returns its title on one line, or else another name. */
    public String titleOr(String name) {
        String title = Words.printable(get(Model.TITLE).orElse(""));
        return title.isBlank() ? name : title;
    }
}
