package org.sirsim.scenario;

import java.util.List;

/** A finished run. Only sir implements this interface, and may add to it. */
public interface Result {
    /** Returns every row, from row 0. */
    List<Row> rows();

    /** Returns the figures of the run. */
    Summary summary();

    /** Returns what a user should know about the scenario and the run. */
    List<String> warnings();
}
