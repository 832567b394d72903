package org.sirsim.scenario;

import java.util.List;

/** One run of a scenario, for use by one thread. Only sir implements this interface, and may add to it. */
public interface Simulation {
    /** Returns the current row. */
    Row row();

    /** Tells whether the scenario has days left. */
    boolean hasNext();

    /**
     * Runs one day, or one step if the method's step is longer, and returns the new row.
     *
     * @throws IllegalStateException if no days are left
     */
    Row step();

    /** Tells whether nobody is infected on the current row. */
    boolean isOver();

    /** Returns the summary of the rows so far. */
    Summary summary();

    /** Returns what a user should know about the scenario and the run so far, each once. */
    List<String> warnings();
}
