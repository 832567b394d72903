package org.sirsim.intervention;

import java.util.List;

/**
 * The days on which one intervention was active.
 *
 * @param type its kind
 * @param periods its unbroken stretches, in order
 */
public record ActiveDays(Intervention.Type type, List<Period> periods) {
    /**
     * A stretch of days.
     *
     * @param from the first active day
     * @param to the last active day
     */
    public record Period(int from, int to) {}

    /** Copies the periods. */
    public ActiveDays {
        periods = List.copyOf(periods);
    }

    /** Tells whether it was active on a day. */
    public boolean includes(int day) {
        return periods.stream().anyMatch(period -> day >= period.from() && day <= period.to());
    }
}
