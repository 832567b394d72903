package org.sirsim.scenario;

import java.time.LocalDate;
import java.util.Optional;

/** The state after a day, in people and unrounded. Only sir implements this interface, and may add to it. */
public interface Row {
    /** Returns the day: 0 at the start, and whole unless the method's step is above 1 and is not. */
    double day();

    /**
     * Returns the people in a compartment, such as "I", or the value of a derived column or of "rt".
     *
     * @throws IllegalArgumentException if the scenario has no such compartment
     */
    double get(String compartment);

    /** Returns N, which changes where people are born or leave. */
    double population();

    /**
     * Returns one group's part of this row.
     *
     * @throws IllegalArgumentException if there is no such group, or {@code Groups.BY_GROUP} is not set
     */
    Row group(String name);

    /** Returns the date, if the scenario has a start date. */
    Optional<LocalDate> date();

    /** Returns the infections since the previous row. */
    double newInfections();

    /** Returns the infections since row 0. The first cases are not among them. */
    double totalInfections();
}
