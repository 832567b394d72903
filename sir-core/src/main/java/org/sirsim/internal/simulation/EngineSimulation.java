package org.sirsim.internal.simulation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Ledger;
import org.sirsim.formula.internal.Evaluator;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Reporting;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.intervention.internal.NoisePaths;
import org.sirsim.intervention.internal.Schedule;
import org.sirsim.intervention.internal.Strength;
import org.sirsim.scenario.Simulation;

/** Drives an engine from row to row, under the interventions' schedule. */
public final class EngineSimulation implements Simulation {
    private final int days;
    private final Course course;
    private final Plan plan;
    private final Engine engine;
    private final Schedule schedule;
    private final Set<String> warnings;
    private final @Nullable EngineSimulation reference;
    private final Ledger moved;
    private final SimulationRow first;
    private final SimulationRow peak;

    /** The row that is written over each day, and its copy, once somebody has asked for one. */
    private final SimulationRow current;

    private @Nullable SimulationRow copy;
    private int rows = 1;
    private double largestError;
    private double daysOverCapacity;

    private final long seed;
    private final @Nullable Reports reports;
    private final int[] derived;
    private @Nullable RecentSpread recent;

    public EngineSimulation(Course course, Engine.Context context) {
        this(course, context, null);
    }

    /** Starts at row 0, or else where another run is. */
    private EngineSimulation(Course course, Engine.Context context, @Nullable EngineSimulation original) {
        seed = context.seed();
        days = context.days();
        this.course = course;
        plan = course.plan();
        warnings = context.warnings();
        engine = plan.start(context);
        Outputs outputs = course.outputs();
        derived = outputs.derivedCells();
        Reporting reporting = outputs.reporting().orElse(null);
        reports = reporting == null ? null : new Reports(reporting, derived.length, course.groupsFollowed());
        Strength reportedShare = reporting == null ? null : reporting.formula().orElse(null);
        int[] wanted = Arrays.copyOf(derived, derived.length + (reportedShare == null ? 0 : 1));
        if (reportedShare != null) {
            wanted[derived.length] = reportedShare.cell();
        }
        schedule = new Schedule(
                course.interventions(), outputs.formulas(), course.disease(), engine, wanted, context.seed());
        reference = plan.reference()
                .map(exact -> new EngineSimulation(course.under(exact), context))
                .orElse(null);
        if (outputs.rt() || schedule.needsRt()) {
            followRt();
        }
        int flows =
                course.disease().isPresent() ? course.disease().get().flows().size() + 1 : 0;
        moved = new Ledger(plan.compartments(), flows, course.groupsFollowed());
        current = SimulationRow.blank(course, moved, reference == null ? null : reference.current);
        peak = SimulationRow.blank(course, moved, null);
        if (original != null) {
            first = original.first;
            takeStateOf(original);
            return;
        }
        writeRow(0);
        peak.keepHigher(current);
        first = row();
        if (course.hasIdleCampaign(first)) {
            warnings.add(
                    "The logistic campaign never starts, because it grows from V and V is 0. Start with some people vaccinated.");
        }
    }

    /** Returns a run that goes on from this row with another seed. It takes the equations in real numbers or with a random method. */
    public EngineSimulation copy(long otherSeed) {
        return new EngineSimulation(
                course, new Engine.Context(otherSeed, 1, days, new LinkedHashSet<>(warnings), Optional.empty()), this);
    }

    private void takeStateOf(EngineSimulation other) {
        engine.takeStateOf(other.engine);
        schedule.takeStateOf(other.schedule);
        current.takeStateOf(other.current);
        peak.takeStateOf(other.peak);
        if (reports != null) {
            reports.takeStateOf(requireNonNull(other.reports));
        }
        if (reference != null) {
            reference.takeStateOf(requireNonNull(other.reference));
        }
        rows = other.rows;
        largestError = other.largestError;
        daysOverCapacity = other.daysOverCapacity;
    }

    /** Puts the start of a run with daily rows off to a later row. Nobody moves in the days before it. */
    public void startOn(int row) {
        rows = row + 1;
        schedule.noises().skipTo(row);
        current.update(row, engine.counts());
    }

    /** Starts an outbreak on this row, as if so many had been infected each day for long. It may be asked again, for another pace. */
    public void startAtPace(double infectionsADay) {
        double day = current.day();
        moved.clear();
        engine.startAtPace(infectionsADay, new Engine.Span(day, day + 1, schedule.effectOn((int) day + 1)), moved);
        if (reports != null) {
            reports.assumeSteady(current);
        }
        schedule.forgetConditions();
        writeRow(day);
    }

    public long seed() {
        return seed;
    }

    public NoisePaths noises() {
        return schedule.noises();
    }

    /** Returns the infections of the last days, the latest first, for as long as a report can take. */
    public double[] recentInfections() {
        return reports == null ? new double[0] : reports.recentOfEverybody();
    }

    public Course course() {
        return course;
    }

    public Plan plan() {
        return plan;
    }

    public int days() {
        return days;
    }

    /** Returns the engine, whose state pictures and reports read. */
    public Engine engine() {
        return engine;
    }

    @Override
    public SimulationRow row() {
        copy = copy == null ? new SimulationRow(current) : copy;
        return copy;
    }

    /** Returns the current row without making one. The next step writes over it, so it is to be read and not kept. */
    public SimulationRow peek() {
        return current;
    }

    /** Returns the people who took a flow since the row before. */
    public double movedAlong(CheckedFlow flow) {
        return moved.along(flow);
    }

    @Override
    public boolean hasNext() {
        return current.day() < days;
    }

    @Override
    public SimulationRow step() {
        advance();
        return row();
    }

    /** Runs on to the next row, without making one. */
    public void advance() {
        if (!hasNext()) {
            throw new IllegalStateException("The scenario ends on day " + days);
        }
        double end = plan.dayOfRow(rows++, days);
        while (reference != null && reference.current.day() < end) {
            reference.advanceTo(Math.min(end, Math.floor(reference.current.day()) + 1));
        }
        double start = current.day();
        advanceTo(end);
        if (!course.outputs().capacities().isEmpty() && isOverCapacity()) {
            daysOverCapacity += end - start;
        }
        peak.keepHigher(current);
        largestError = Math.max(largestError, current.error());
    }

    /** Goes through as many spans as the interventions cut the time into. */
    private void advanceTo(double end) {
        moved.clear();
        for (double time = current.day(); time < end; ) {
            int day = (int) time + 1;
            Effect effect = schedule.effectOn(day);
            Engine.Span span = new Engine.Span(time, Math.min(end, schedule.steadyUntil(day)), effect);
            schedule.note(day, span.day());
            engine.advance(span, moved);
            for (int i = 0; i < effect.transfers().size() && span.to() == day; i++) {
                engine.transfer(effect.transfers().get(i), day, moved);
            }
            if (recent != null) {
                recent.add(span, current.people(), moved.infections());
            }
            time = span.to();
        }
        writeRow(end);
    }

    /** Takes the engine's state as the current row, and lets the interventions' conditions see it. */
    private void writeRow(double day) {
        copy = null;
        current.update(day, engine.counts());
        for (int g = 0; g < current.groups().size(); g++) {
            current.groups().get(g).update(day, engine.counts(g));
        }
        if (reports != null) {
            reports.write(current, schedule);
        }
        // The column rt looks at the next day's interventions, so their conditions see Rt under those of the day
        // before.
        Effect led = schedule.latest();
        tellEvents(schedule.needsRt() ? rtUnder(led) : Double.NaN);
        schedule.observe(day);
        if (course.outputs().rt() || schedule.needsRt()) {
            addRt();
        }
        for (int part = 0; part <= current.groups().size() && derived.length > 0; part++) {
            Evaluator values = schedule.valuesOn(day, led, part - 1);
            for (int i = 0; i < derived.length; i++) {
                current.part(part).setAdded(i, values.get(derived[i]));
            }
        }
    }

    /** Rt is of all the groups together. */
    private void addRt() {
        double rt = rt();
        tellEvents(rt);
        for (int part = 0; part <= current.groups().size() && course.outputs().rt(); part++) {
            current.part(part).setAdded(course.outputs().columns().size() - 1, rt);
        }
    }

    private void tellEvents(double rt) {
        if (schedule.needsEvents()) {
            schedule.takeEvents(IntStream.rangeClosed(0, current.groups().size())
                    .mapToObj(current::part)
                    .map(row -> course.outputs()
                            .formulas()
                            .events(
                                    row.moved(),
                                    row.totalInfections(),
                                    reports == null ? row.newInfections() : row.added(derived.length),
                                    rt))
                    .toList());
        }
    }

    /** Prepares, before the first step, to tell Rt. A model that cannot work it out has it measured from the rows. */
    public void followRt() {
        if (recent == null
                && course.disease().isPresent()
                && engine.rt(0, Effect.NONE).isEmpty()) {
            recent = new RecentSpread(course.disease().get());
        }
    }

    /** Returns Rt on the current row, or NaN if there is none. */
    public double rt() {
        return recent != null ? recent.rt() : rtUnder(schedule.effectOn((int) current.day() + 1));
    }

    private double rtUnder(Effect effect) {
        return recent != null ? recent.rt() : engine.rt(current.day(), effect).orElse(Double.NaN);
    }

    private boolean isOverCapacity() {
        for (Plan.Capacity capacity : course.outputs().capacities()) {
            if (current.get(capacity.compartment()) > capacity.people()) {
                return true;
            }
        }
        return false;
    }

    /** Runs the days that are left, unless the thread is interrupted. It passes over rows that cannot matter to the summary. */
    public EngineSimulation finish() {
        boolean needsEveryRow = reports != null
                || !current.groups().isEmpty()
                || !course.outputs().capacities().isEmpty();
        while (hasNext()) {
            Workers.checkCancelled();
            int day = (int) current.day();
            int passed = needsEveryRow ? 0 : engine.daysBelow(peak.cases(), day);
            // The last row is a day long, as it would be otherwise.
            rows += passed == 0
                    ? 0
                    : Math.max(0, Math.min(passed, Math.min(schedule.quietUntil(day), days - 1) - day - 1));
            advance();
        }
        return this;
    }

    @Override
    public boolean isOver() {
        return plan.isOver(current.people());
    }

    /** Tells whether nobody is infected, and nobody will be. */
    public boolean isOverForGood() {
        return course.isOverForGood(current);
    }

    /** Returns the days on which each intervention has been active. */
    public List<ActiveDays> activeDays() {
        return schedule.history();
    }

    @Override
    public SimulationSummary summary() {
        Map<String, Object> own = new LinkedHashMap<>(engine.figures());
        if (reference != null) {
            own.put(SimulationSummary.MAX_ERROR, largestError);
        }
        Map<String, Object> closing = new LinkedHashMap<>(engine.closingFigures());
        if (!course.outputs().capacities().isEmpty()) {
            closing.put("days_over_capacity", daysOverCapacity);
        }
        closing.putAll(engine.lastFigures());
        return summary(own, closing);
    }

    private SimulationSummary summary(Map<String, Object> own, Map<String, Object> closing) {
        return new SimulationSummary(course, first, new SimulationRow(peak), row(), own, closing, schedule.history());
    }

    /** Returns the summary without the model's own figures. R₀ can take longer to work out than a run does. */
    public SimulationSummary outcome() {
        return summary(Map.of(), Map.of());
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
