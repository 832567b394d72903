package org.sirsim.groups.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The whole years of age that a label stands for.
 *
 * @param oldest the last of them, {@link #NO_END} for "85+", or {@link #UNSTATED} for a lone number
 */
record Ages(int youngest, int oldest) {
    static final int NO_END = Integer.MAX_VALUE;
    static final int UNSTATED = -1;

    private static final String AGE = "(\\d{1,3})";
    private static final String WORDS = "[\\p{L}_ .]*";
    private static final Pattern HALF_OPEN = Pattern.compile("\\[" + AGE + ", ?" + AGE + "\\)");
    private static final Pattern UNDER = Pattern.compile("(?i)(?:<|under|less than|y_lt) ?" + AGE + WORDS);
    private static final Pattern RANGE =
            Pattern.compile(WORDS + "\\[?" + AGE + "(?: ?[-\u2013_.,] ?| \\p{L}{1,3} )" + AGE + "]?" + WORDS);
    private static final Pattern OPEN = Pattern.compile("(?i)(?:>= ?|\u2265 ?|y_ge|\\[)" + AGE + "(?:, ?inf\\)|" + WORDS
            + ")|" + WORDS + AGE + WORDS + "(?:\\+|plus|over|older|more|mehr|m\u00e1s|pi\u00f9|oltre)" + WORDS);
    private static final Pattern SINGLE = Pattern.compile(WORDS + AGE + WORDS);

    /** Reads 3, age5, 0-4, 0 to 4, [0,5), under 5 or 85+. */
    static Optional<Ages> of(String written) {
        String label = Labels.tidy(written);
        if (label.length() > 40) {
            return Optional.empty();
        }
        return match(HALF_OPEN, label, ages -> new Ages(ages.get(0), ages.get(1) - 1))
                .or(() -> match(UNDER, label, ages -> new Ages(0, ages.get(0) - 1)))
                .or(() -> match(RANGE, label, ages -> new Ages(ages.get(0), ages.get(1))))
                .or(() -> match(OPEN, label, ages -> new Ages(ages.get(0), NO_END)))
                .or(() -> match(SINGLE, label, ages -> new Ages(ages.get(0), UNSTATED)))
                .filter(ages -> ages.oldest == UNSTATED || ages.oldest >= ages.youngest);
    }

    private static Optional<Ages> match(Pattern pattern, String label, Function<List<Integer>, Ages> maker) {
        Matcher matcher = pattern.matcher(label);
        return matcher.matches()
                ? Optional.of(maker.apply(IntStream.rangeClosed(1, matcher.groupCount())
                        .mapToObj(matcher::group)
                        .filter(Objects::nonNull)
                        .map(Integer::valueOf)
                        .toList()))
                : Optional.empty();
    }

    /** Tells whether two labels name one group, as "20", "[20,30)" and "20-29" do. One must state a range. */
    boolean agrees(Ages other) {
        return youngest == other.youngest
                && (oldest == other.oldest ? oldest != UNSTATED : oldest == UNSTATED || other.oldest == UNSTATED);
    }

    @Override
    public String toString() {
        return youngest + (oldest == NO_END ? "+" : oldest <= youngest ? "" : "-" + oldest);
    }
}
