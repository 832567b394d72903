package org.sirsim.series.internal.times;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Plain numbers, which are the model's rows. */
public final class DayNumbers implements TimeFormat {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,]*");
    private static final Pattern WHOLE = Pattern.compile("\\+?(\\d{1,12})([.,]0{1,2})?");

    static Optional<Long> wholeOf(String text) {
        Matcher whole = WHOLE.matcher(text);
        return whole.matches() ? Optional.of(Long.valueOf(whole.group(1))) : Optional.empty();
    }

    @Override
    public boolean fits(String text) {
        return NUMBER.matcher(text).matches();
    }

    @Override
    public String expected() {
        return "a date or a day's number";
    }

    @Override
    public Optional<Long> dayOf(String text) {
        return wholeOf(text);
    }

    @Override
    public boolean isDated() {
        return false;
    }
}
