package org.sirsim.scenario.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.Measure;
import org.sirsim.intervention.internal.MeasureDraft;
import org.sirsim.machine.internal.Heap;
import org.sirsim.machine.internal.Workers;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Key;
import org.sirsim.parameter.internal.Reading;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.Summary;
import org.sirsim.text.internal.Words;

/** A checked scenario. */
public final class Setup implements Scenario {
    private final Draft draft;
    private final Reading keys;
    private final Plan plan;
    private final int days;
    private final List<Measure> measures;
    private final List<String> warnings;

    Setup(Draft draft, Reading keys, Plan plan, int days, List<Measure> measures, List<String> warnings) {
        this.draft = draft;
        this.keys = keys;
        this.plan = plan;
        this.days = days;
        this.measures = measures;
        this.warnings = warnings;
    }

    /** Returns the implementation behind a public scenario. */
    public static Setup of(Scenario scenario) {
        return (Setup) scenario;
    }

    public Plan plan() {
        return plan;
    }

    public List<Measure> measures() {
        return measures;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Returns the values in force, defaults and seed included. */
    public Settings resolved() {
        return keys.resolved();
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
        List<Path> inputs = new ArrayList<>();
        for (Setting<?> setting : resolved().all()) {
            if (setting.value() instanceof Path path) {
                inputs.add(path);
            }
        }
        return inputs;
    }

    /** Returns every key in force as a file would hold it, in the order of their declaration. */
    public Map<String, Object> plain() {
        Map<String, Object> values = resolved().plain();
        Map<String, Object> plain = new LinkedHashMap<>();
        plain.put("model", model());
        for (Key<?> key : draft.model().keys()) {
            Object value = values.get(key.name());
            if (value != null) {
                plain.put(key.name(), value);
            }
        }
        List<Object> tables = new ArrayList<>();
        for (Measure measure : measures) {
            Map<String, Object> table = new LinkedHashMap<>();
            table.put("type", Words.of(measure.type()));
            table.putAll(measure.resolved().plain());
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

    /** Returns the day of a row, rounded so that ten steps of 1.1 end on day 11 and not just after it. */
    public double dayOfRow(int row) {
        return Math.min(days, Math.rint(row * plan.stride() * 1e9) / 1e9);
    }

    /** Starts a run with another seed. */
    public Run start(long seed, int threads) {
        Heap.require(plan.bytes(), "This " + model());
        return new Run(
                this, plan, new Engine.Context(seed, Workers.check(threads), days, new LinkedHashSet<>(warnings)));
    }

    @Override
    public Run start(int threads) {
        return start(seed().orElse(0), threads);
    }

    @Override
    public Run start() {
        return start(Workers.allCores());
    }

    @Override
    public String model() {
        return draft.model().name();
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
    public List<String> compartments() {
        return plan.compartments().names();
    }

    @Override
    public <T> Optional<T> get(Parameter<T> parameter) {
        return resolved().find(parameter);
    }

    @Override
    public List<Intervention> interventions() {
        return draft.measures().stream().map(MeasureDraft::toIntervention).toList();
    }

    @Override
    public Result run() {
        Heap.require(plan.bytes() + rows() * (80.0 + 8 * compartments().size()), "Keeping every row of this run");
        Run run = start();
        List<Row> rows = new ArrayList<>(rows());
        rows.add(run.row());
        while (run.hasNext()) {
            rows.add(run.step());
        }
        Summary summary = run.summary();
        return new Finished(Collections.unmodifiableList(rows), summary, run.warnings());
    }

    @Override
    public Draft toBuilder() {
        return draft.copy();
    }

    @Override
    public String toString() {
        return plain().toString();
    }

    private record Finished(List<Row> rows, Summary summary, List<String> warnings) implements Result {}
}
