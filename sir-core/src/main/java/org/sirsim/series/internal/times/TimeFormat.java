package org.sirsim.series.internal.times;

import java.util.Optional;
import org.sirsim.series.internal.reading.Remarks;

/** A way of writing times: dates, weeks, months or plain numbers. It learns from a whole column before it reads one. */
public interface TimeFormat {
    /** Tells whether text has the right shape, real or not. */
    boolean fits(String text);

    /** Completes "… is not". */
    String expected();

    /** Takes in each time of the file, in order. */
    default void learn(String text, long line) {}

    /** Returns the format for another series of the same file. Only one that learns from a single series needs a new copy. */
    default TimeFormat forAnotherSeries() {
        return this;
    }

    /** Takes in that each time is the start of its interval, or else the end. */
    default void takeMark(boolean start) {}

    /** Makes up its mind, or refuses a column that has two readings. */
    default void settle(Remarks remarks) {}

    /** Returns the day, or the last day of a week or month: counted from 1970 if it is dated, and otherwise from row 0. */
    Optional<Long> dayOf(String text);

    default boolean isDated() {
        return true;
    }

    /** Returns the intervals that the times stand for, if they say so themselves. */
    default Optional<Intervals> intervals() {
        return Optional.empty();
    }
}
