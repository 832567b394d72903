package org.sirsim.series.internal.times;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.internal.tablereader.Workbook;
import org.sirsim.series.internal.reading.Remarks;

/** Dates as a spreadsheet counts them, in days since the end of 1899. */
public final class SerialDates implements TimeFormat {
    private static final Pattern NUMBER = Pattern.compile("(\\d{3,5})([.,]\\d*)?");

    private final int offset;
    private String example = "";

    /** Takes the days to add, for a workbook that counts from 1904. */
    public SerialDates(int offset) {
        this.offset = offset;
    }

    /** Tells whether text is a serial date from a year on. 1800 to 2200 are more likely years, and never count. */
    public static boolean looksLikeOne(String text, int earliestYear) {
        return serialOf(text)
                .filter(serial ->
                        serial >= (earliestYear - 1900) * 365.25 && serial < 75_000 && (serial < 1800 || serial > 2200))
                .isPresent();
    }

    private static Optional<Integer> serialOf(String text) {
        Matcher number = NUMBER.matcher(text);
        return number.matches() ? Optional.of(Integer.valueOf(number.group(1))) : Optional.empty();
    }

    @Override
    public boolean fits(String text) {
        return serialOf(text).isPresent();
    }

    @Override
    public String expected() {
        return "a spreadsheet's serial date, as the others in its column are";
    }

    @Override
    public void learn(String text, long line) {
        example = example.isEmpty() ? text : example;
    }

    @Override
    public void settle(Remarks remarks) {
        remarks.note("the times are read as a spreadsheet's serial dates, so " + example + " is "
                + Workbook.dateOf(serialOf(example).orElseThrow() + offset) + ".");
    }

    @Override
    public Optional<Long> dayOf(String text) {
        return serialOf(text).map(serial -> Workbook.dateOf(serial + offset).toEpochDay());
    }
}
