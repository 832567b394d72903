package org.sirsim.scenario;

import java.util.List;
import java.util.Map;
import org.sirsim.intervention.ActiveDays;

/** The figures of a run, in people and unrounded. Only sir implements this interface, and may add to it. */
public interface Summary {
    /** Returns the number of people. */
    double population();

    /** Returns the first day on which I was highest. */
    double peakDay();

    /** Returns I on that day. */
    double peakInfected();

    /** Returns the infections since row 0. */
    double totalInfections();

    /** Returns those infections over the susceptible of row 0. Both are of people alone, where there are other hosts too. */
    double attackRate();

    /** Returns all the figures by name, the model's own included, such as "r0". NaN stands for undefined. */
    Map<String, Double> figures();

    /**
     * Returns one group's figures.
     *
     * @throws IllegalArgumentException if there is no such group, or {@code Groups.BY_GROUP} is not set
     */
    Summary group(String name);

    /** Returns the days on which each intervention was active, in the scenario's order. */
    List<ActiveDays> interventions();
}
