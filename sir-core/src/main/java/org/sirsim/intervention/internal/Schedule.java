package org.sirsim.intervention.internal;

import java.util.ArrayList;
import java.util.List;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.parameter.internal.ParameterKey;

/** Follows one run, and knows which interventions are active on each day. It is the only keeper of their timing. */
public final class Schedule {
    private final List<Tracker> trackers = new ArrayList<>();
    private Effect effect = Effect.NONE;

    public Schedule(List<CheckedIntervention> interventions) {
        for (CheckedIntervention intervention : interventions) {
            trackers.add(new Tracker(intervention));
        }
    }

    /** Tests the conditions on the row before {@code nextDay}. */
    public void observe(int nextDay, double[] counts, double newInfections) {
        for (Tracker tracker : trackers) {
            tracker.observe(nextDay, counts, newInfections);
        }
    }

    /** Returns the last day up to which the interventions stay as they are on {@code day}, conditions aside. */
    public int steadyUntil(int day) {
        int last = ParameterKey.MOST_DAYS;
        for (Tracker tracker : trackers) {
            CheckedIntervention intervention = tracker.intervention;
            if (day <= intervention.to()) {
                last = Math.min(last, day < intervention.from() ? intervention.from() - 1 : intervention.to());
            }
        }
        return last;
    }

    /** Notes that these days are being run, and returns their effect: the same object for as long as it holds. */
    public Effect run(int firstDay, int lastDay) {
        boolean changed = false;
        for (Tracker tracker : trackers) {
            changed |= tracker.run(firstDay, lastDay);
        }
        if (changed) {
            List<Action> actions = new ArrayList<>();
            for (Tracker tracker : trackers) {
                if (tracker.active) {
                    actions.add(tracker.intervention.action());
                }
            }
            effect = Effect.of(actions);
        }
        return effect;
    }

    /** Returns the days on which each intervention has been active so far. */
    public List<ActiveDays> history() {
        List<ActiveDays> history = new ArrayList<>();
        for (Tracker tracker : trackers) {
            history.add(new ActiveDays(tracker.intervention.type(), tracker.periods));
        }
        return history;
    }

    private static final class Tracker {
        final CheckedIntervention intervention;
        final List<ActiveDays.Period> periods = new ArrayList<>();
        boolean triggered;
        boolean active;

        Tracker(CheckedIntervention intervention) {
            this.intervention = intervention;
            triggered = intervention.when().isEmpty();
        }

        void observe(int nextDay, double[] counts, double newInfections) {
            if (!intervention.covers(nextDay)) {
                return;
            }
            boolean starts =
                    intervention.when().isPresent() && intervention.when().get().holds(counts, newInfections);
            if (intervention.until().isPresent()) {
                triggered = (triggered || starts) && !intervention.until().get().holds(counts, newInfections);
            } else if (intervention.when().isPresent()) {
                triggered = starts;
            }
        }

        /** Returns whether it switched on or off. */
        boolean run(int firstDay, int lastDay) {
            boolean before = active;
            active = triggered && intervention.covers(firstDay);
            if (active) {
                int from = before ? periods.remove(periods.size() - 1).from() : firstDay;
                periods.add(new ActiveDays.Period(from, lastDay));
            }
            return active != before;
        }
    }
}
