package org.sirsim.intervention.internal;

import java.util.ArrayList;
import java.util.List;
import org.sirsim.formula.internal.Evaluator;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.parameter.internal.ParameterKey;

/** Follows one intervention's conditions through a run. */
final class Tracker {
    private final CheckedIntervention intervention;
    private final Timing timing;
    private final List<ActiveDays.Period> periods = new ArrayList<>();
    private boolean triggered;
    private boolean active;

    /** The last day for which the trigger holds. */
    private int holdsUntil;

    Tracker(CheckedIntervention intervention) {
        this.intervention = intervention;
        timing = intervention.timing();
        forgetConditions();
    }

    void forgetConditions() {
        triggered = timing.when().isEmpty();
        holdsUntil = ParameterKey.MOST_DAYS + 1;
    }

    void takeStateOf(Tracker other) {
        periods.clear();
        periods.addAll(other.periods);
        triggered = other.triggered;
        active = other.active;
        holdsUntil = other.holdsUntil;
    }

    CheckedIntervention intervention() {
        return intervention;
    }

    boolean isActive() {
        return active;
    }

    /** Tests the conditions on the row before {@code nextDay}. */
    void observe(int nextDay, Evaluator row, double population) {
        if (!timing.covers(nextDay)) {
            // Each window of a repeat starts afresh.
            triggered = timing.repeat() > 0 ? timing.when().isEmpty() : triggered;
            return;
        }
        boolean starts = timing.when().isPresent() && timing.when().get().holds(row, population, nextDay - 1);
        boolean goesOn = triggered
                && (timing.lasts() > 0
                        ? nextDay <= holdsUntil
                        : timing.when().isEmpty() || timing.until().isPresent());
        if (starts && !goesOn && timing.lasts() > 0) {
            holdsUntil = nextDay + timing.lasts() - 1;
        }
        triggered = (goesOn || starts)
                && !(timing.until().isPresent() && timing.until().get().holds(row, population, nextDay - 1));
    }

    int steadyUntil(int day) {
        return Math.min(timing.steadyUntil(day), day <= holdsUntil ? holdsUntil : ParameterKey.MOST_DAYS);
    }

    /** Decides whether it is active on a day, and returns whether that switches it on or off. */
    boolean decide(int day) {
        boolean before = active;
        active = triggered && day <= holdsUntil && timing.covers(day);
        return active != before;
    }

    void note(int firstDay, int lastDay) {
        if (active) {
            int last = periods.size() - 1;
            int from = last >= 0 && periods.get(last).to() >= firstDay - 1
                    ? periods.remove(last).from()
                    : firstDay;
            periods.add(new ActiveDays.Period(from, lastDay));
        }
    }

    ActiveDays history() {
        return new ActiveDays(intervention.type(), periods);
    }
}
