package org.sirsim.scenario.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.Measure;
import org.sirsim.intervention.internal.Schedule;
import org.sirsim.machine.internal.Workers;
import org.sirsim.scenario.Simulation;

/** Drives an engine from row to row, under the interventions' schedule. */
public final class Run implements Simulation {
    private final Setup setup;
    private final Plan plan;
    private final Engine engine;
    private final Schedule schedule;
    private final Set<String> warnings;
    private final @Nullable Run reference;
    private final long cases;
    private final Census first;
    private Census row;
    private Census peak;
    private int rows = 1;
    private double largestError;

    Run(Setup setup, Plan plan, Engine.Context context) {
        this.setup = setup;
        this.plan = plan;
        warnings = context.warnings();
        engine = plan.start(context);
        schedule = new Schedule(setup.measures());
        reference =
                plan.reference().isPresent() ? new Run(setup, plan.reference().get(), context) : null;
        cases = plan.compartments().cases();
        double[] counts = engine.counts();
        first = new Census(
                plan.compartments(), 0, counts, Engine.Change.NONE, 0, reference == null ? null : reference.row);
        row = first;
        peak = first;
        schedule.observe(1, counts, 0);
        warnOfIdleCampaign();
    }

    public Setup setup() {
        return setup;
    }

    /** Returns the engine, whose state pictures and reports read. */
    public Engine engine() {
        return engine;
    }

    @Override
    public Census row() {
        return row;
    }

    @Override
    public boolean hasNext() {
        return row.day() < setup.days();
    }

    @Override
    public Census step() {
        if (!hasNext()) {
            throw new IllegalStateException("The scenario ends on day " + setup.days());
        }
        double end = setup.dayOfRow(rows++);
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
        Engine.Change change = Engine.Change.NONE;
        for (double time = row.day(); time < end; ) {
            int day = (int) time + 1;
            double until = Math.min(end, schedule.steadyUntil(day));
            change = change.plus(
                    engine.advance(new Engine.Span(time, until, schedule.run(day, (int) Math.ceil(until)))));
            time = until;
        }
        double[] counts = engine.counts();
        row = new Census(
                plan.compartments(),
                end,
                counts,
                change,
                row.totalInfections() + change.infections(),
                reference == null ? null : reference.row);
        schedule.observe((int) end + 1, counts, change.infections());
    }

    /** Runs the days that are left, unless the thread is interrupted. */
    public Run finish() {
        while (hasNext()) {
            Workers.checkCancelled();
            step();
        }
        return this;
    }

    @Override
    public boolean isOver() {
        return plan.isOver(row);
    }

    /** Returns the days on which each intervention has been active. */
    public List<ActiveDays> activeDays() {
        return schedule.history();
    }

    @Override
    public Outcome summary() {
        Map<String, Object> own = new LinkedHashMap<>(engine.figures());
        if (reference != null) {
            own.put(Outcome.MAX_ERROR, largestError);
        }
        return new Outcome(plan, first, peak, row, own, schedule.history());
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void warnOfIdleCampaign() {
        boolean campaign = false;
        boolean seeded = false;
        for (Measure measure : setup.measures()) {
            campaign |= measure.action() instanceof Action.Campaign;
            seeded |= measure.action() instanceof Action.Round;
        }
        if (campaign && !seeded && first.get("V") == 0) {
            warnings.add(
                    "The logistic campaign never starts, because it grows from V and V is 0. Start with some people vaccinated.");
        }
    }
}
