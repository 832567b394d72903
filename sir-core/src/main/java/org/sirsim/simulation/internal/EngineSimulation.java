package org.sirsim.simulation.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.Role;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.intervention.internal.Schedule;
import org.sirsim.machine.internal.Workers;
import org.sirsim.model.internal.Engine;
import org.sirsim.model.internal.Plan;
import org.sirsim.scenario.Simulation;

/** Drives an engine from row to row, under the interventions' schedule. */
public final class EngineSimulation implements Simulation {
    private final int days;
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

    public EngineSimulation(Plan plan, List<CheckedIntervention> interventions, Engine.Context context) {
        days = context.days();
        this.plan = plan;
        warnings = context.warnings();
        engine = plan.start(context);
        schedule = new Schedule(interventions);
        reference = plan.reference().isPresent()
                ? new EngineSimulation(plan.reference().get(), interventions, context)
                : null;
        cases = plan.compartments().cases();
        double[] counts = engine.counts();
        first = new SimulationRow(
                plan.compartments(), 0, counts, Engine.Events.NONE, 0, reference == null ? null : reference.row);
        row = first;
        peak = first;
        schedule.observe(1, counts, 0);
        warnOfIdleCampaign(interventions);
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
        advanceTo(end);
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
            double until = Math.min(end, schedule.steadyUntil(day));
            events = events.plus(
                    engine.advance(new Engine.Span(time, until, schedule.run(day, (int) Math.ceil(until)))));
            time = until;
        }
        double[] counts = engine.counts();
        row = new SimulationRow(
                plan.compartments(),
                end,
                counts,
                events,
                row.totalInfections() + events.infections(),
                reference == null ? null : reference.row);
        schedule.observe((int) end + 1, counts, events.infections());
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
        return new SimulationSummary(plan, first, peak, row, own, schedule.history());
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void warnOfIdleCampaign(List<CheckedIntervention> interventions) {
        boolean campaign = false;
        boolean seeded = false;
        for (CheckedIntervention intervention : interventions) {
            campaign |= intervention.action() instanceof Action.Campaign;
            seeded |= intervention.action() instanceof Action.Round;
        }
        if (campaign && !seeded && first.sum(plan.compartments().setOf(Role.VACCINATED)) == 0) {
            warnings.add(
                    "The logistic campaign never starts, because it grows from V and V is 0. Start with some people vaccinated.");
        }
    }
}
