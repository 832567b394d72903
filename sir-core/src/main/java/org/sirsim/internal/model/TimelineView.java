package org.sirsim.internal.model;

import org.sirsim.disease.internal.Role;

/** The days of named people, up to today. Later days do not change it. */
public interface TimelineView extends View {
    int people();

    /** Returns the days that have been run. */
    int days();

    String surname(int person);

    /** Returns the day of infection, which is beyond every run for someone never infected. */
    int infectedOn(int person);

    /** Returns what a person is on a day. On the day of their infection they still count as susceptible. */
    Role roleOn(int person, int day);

    @Override
    default <T> T drawnBy(Painter<T> painter) {
        return painter.timelines(this);
    }
}
