package org.sirsim.parameter.internal;

import java.time.LocalDate;
import org.sirsim.internal.text.InvalidValue;

/** A calendar date, written year first. */
public final class DateType implements ValueType<LocalDate> {
    static boolean looksLikeOne(Object written) {
        return written.toString().strip().matches("\\d{4}-\\d\\d-\\d\\d");
    }

    @Override
    public LocalDate parse(Object written) {
        if (!looksLikeOne(written)) {
            throw invalid();
        }
        try {
            return LocalDate.parse(written.toString().strip());
        } catch (java.time.DateTimeException e) {
            throw new InvalidValue("the calendar has no such day");
        }
    }

    @Override
    public String allowed() {
        return "a date, such as 2020-03-01";
    }
}
