package org.sirsim.internal.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sirsim.formula.internal.Machine;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Plan;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.intervention.internal.Schedule;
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
    private final long cases;
    private final SimulationRow first;
    private SimulationRow row;
    private SimulationRow peak;
    private int rows = 1;
    private double largestError;

    private double daysOverCapacity;

    /** The reports of everybody, and then of each group. */
    private final List<DoubleUnaryOperator> reports = new ArrayList<>();

    private final int columns;

    /** The row on which each group had its peak, and its infections so far. */
    private final List<SimulationRow> groupPeaks = new ArrayList<>();

    private final double[] groupTotals;

    private final int[] derived;
    private @Nullable RecentSpread recent;
    private Effect effect = Effect.NONE;

    public EngineSimulation(Course course, Engine.Context context) {
        days = context.days();
        this.course = course;
        plan = course.plan();
        warnings = context.warnings();
        engine = plan.start(context);
        groupTotals = new double[course.outputs().groups().size()];
        columns = course.outputs().columns().size();
        for (int part = 0;
                part <= groupTotals.length && course.outputs().reporting().isPresent();
                part++) {
            reports.add(course.outputs().reporting().get().start());
        }
        derived = new int[course.outputs().derived().size()];
        int column = 0;
        for (int cell : course.outputs().derived().values()) {
            derived[column++] = cell;
        }
        schedule = new Schedule(course.interventions(), course.outputs().formulas(), derived);
        reference = plan.reference().isPresent()
                ? new EngineSimulation(course.under(plan.reference().get()), context)
                : null;
        if (course.outputs().rt()) {
            followRt();
        }
        cases = plan.compartments().cases();
        first = rowAt(0, Engine.Events.NONE, 0);
        row = first;
        peak = first;
        if (course.hasIdleCampaign(first)) {
            warnings.add(
                    "The logistic campaign never starts, because it grows from V and V is 0. Start with some people vaccinated.");
        }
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
        return row;
    }

    @Override
    public boolean hasNext() {
        return row.day() < days;
    }

    @Override
    public SimulationRow step() {
        if (!hasNext()) {
            throw new IllegalStateException("The scenario ends on day " + days);
        }
        double end = plan.dayOfRow(rows++, days);
        while (reference != null && reference.row.day() < end) {
            reference.advanceTo(Math.min(end, Math.floor(reference.row.day()) + 1));
        }
        double start = row.day();
        advanceTo(end);
        if (isOverCapacity()) {
            daysOverCapacity += end - start;
        }
        if (row.sum(cases) > peak.sum(cases)) {
            peak = row;
        }
        largestError = Math.max(largestError, row.error());
        return row;
    }

    /** Makes the next row, in as many spans as the interventions cut the time into. */
    private void advanceTo(double end) {
        Engine.Events events = Engine.Events.NONE;
        for (double time = row.day(); time < end; ) {
            int day = (int) time + 1;
            double[] before = time == row.day() ? row.counts() : engine.counts();
            effect = schedule.effectOn(day, before);
            Engine.Span span = new Engine.Span(time, Math.min(end, schedule.steadyUntil(day)), effect);
            schedule.note(day, span.day());
            events = events.plus(engine.advance(span));
            for (int i = 0; i < effect.transfers().size() && span.to() == day; i++) {
                events = events.plus(engine.transfer(effect.transfers().get(i), day));
            }
            if (recent != null) {
                recent.add(span, before, events.infections());
            }
            time = span.to();
        }
        row = rowAt(end, events, row.totalInfections() + events.infections());
    }

    /** Makes a row of the engine's state, and lets the interventions' conditions see it. */
    private SimulationRow rowAt(double day, Engine.Events events, double totalInfections) {
        double[] counts = engine.counts();
        Machine values = schedule.observe(day, counts, events.arrivals(), events.infections(), totalInfections);
        double[] added = added(values, 0, events);
        List<SimulationRow> groups = new ArrayList<>();
        List<double[]> groupsAdded = new ArrayList<>();
        for (Engine.Group group : engine.takeGroups()) {
            int index = groups.size();
            Engine.Events own = group.events();
            groupTotals[index] += own.infections();
            groupsAdded.add(added(
                    schedule.valuesIn(index, day, group.counts(), own.arrivals(), own.infections(), groupTotals[index]),
                    1 + index,
                    own));
            groups.add(new SimulationRow(
                    course,
                    day,
                    group.counts(),
                    own,
                    groupTotals[index],
                    groupsAdded.get(index),
                    reference == null ? null : reference.row.groups().get(index),
                    null));
            notePeak(index, groups.get(index));
        }
        if (course.outputs().rt()) {
            added[columns - 1] = rtOn(day, counts);
            // Rt is of all the groups together.
            for (double[] own : groupsAdded) {
                own[columns - 1] = added[columns - 1];
            }
        }
        return new SimulationRow(
                course, day, counts, events, totalInfections, added, reference == null ? null : reference.row, groups);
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
        return rtOn(row.day(), row.counts());
    }

    private double rtOn(double day, double[] counts) {
        return recent != null
                ? recent.rt()
                : engine.rt(day, schedule.effectOn((int) day + 1, counts)).orElse(Double.NaN);
    }

    /** Returns the effect under which the current row was reached. */
    public Effect effect() {
        return effect;
    }

    private double[] added(Machine values, int part, Engine.Events events) {
        double[] added = new double[columns];
        if (!reports.isEmpty()) {
            added[derived.length] = reports.get(part).applyAsDouble(events.infections());
        }
        for (int i = 0; i < derived.length; i++) {
            added[i] = values.get(derived[i]);
        }
        return added;
    }

    private void notePeak(int group, SimulationRow own) {
        if (group == groupPeaks.size()) {
            groupPeaks.add(own);
        } else if (own.cases() > groupPeaks.get(group).cases()) {
            groupPeaks.set(group, own);
        }
    }

    private boolean isOverCapacity() {
        for (Plan.Capacity capacity : course.outputs().capacities()) {
            if (row.get(capacity.compartment()) > capacity.people()) {
                return true;
            }
        }
        return false;
    }

    /** Runs the days that are left, unless the thread is interrupted. */
    public EngineSimulation finish() {
        while (hasNext()) {
            Workers.checkCancelled();
            step();
        }
        return this;
    }

    @Override
    public boolean isOver() {
        return plan.isOver(row.counts());
    }

    /** Tells whether nobody is infected, and nobody will be. */
    public boolean isOverForGood() {
        return course.isOverForGood(row);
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
        return summary(own, closing);
    }

    private SimulationSummary summary(Map<String, Object> own, Map<String, Object> closing) {
        return new SimulationSummary(
                course, first, peak, row, own, closing, schedule.history(), List.copyOf(groupPeaks));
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
