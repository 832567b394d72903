package org.sirsim.series.internal.reading;

import java.time.DayOfWeek;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The options that say where a case file's times and counts are. A text that was not given is empty.
 *
 * @param interval the stated length of an interval, which is zero for "each since the one before"
 * @param filters the columns and the values that a line must have to be kept
 */
public record ReadOptions(
        String time,
        String dateFormat,
        Optional<Period> interval,
        Optional<DayOfWeek> weekStart,
        boolean sum,
        boolean lineList,
        List<Map.Entry<String, String>> filters) {
    /** Tells whether several rows may share a date. */
    public boolean addsRows() {
        return sum || lineList;
    }

    public ReadOptions withTime(String column) {
        return new ReadOptions(column, dateFormat, interval, weekStart, sum, lineList, filters);
    }
}
