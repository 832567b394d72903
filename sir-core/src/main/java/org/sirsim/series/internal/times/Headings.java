package org.sirsim.series.internal.times;

import java.util.regex.Pattern;
import org.sirsim.internal.text.Words;

/** What a column's name says about its times. */
public final class Headings {
    private static final Pattern DAYS = Pattern.compile("days?|time|t|row|giorn[oi]");
    private static final Pattern DATES =
            Pattern.compile("(.*_)?(dates?|datum|fecha)(_.*)?|data|date.*|.*dat(e|um)|onset");
    private static final Pattern WEEKS =
            Pattern.compile("(.*_)?(k?w|wk)|.*(week|settiman|woche|semana|semaine)(?!ly|_?day).*");
    private static final Pattern FORTNIGHTS = Pattern.compile("(.*_)?(bi_?week|fortnight)(?!ly).*");
    private static final Pattern MONTHS = Pattern.compile(".*(month(?!ly)|monat|mois).*|(.*_)?mese?");
    private static final Pattern YEARS =
            Pattern.compile(".*(year(?!ly|s)|jahr|ann\u00e9e).*|(.*_)?(anno|a[n\u00f1]o|yr)");
    private static final Pattern STARTS = Pattern.compile(".*(start|begin|commenc|inizio|anfang).*|week_of");
    private static final Pattern ENDS =
            Pattern.compile("(.*_|week)?(end|ends|ended|ending|ende|fin|fine|fim)(_.*|date)?");

    private Headings() {}

    private static boolean has(Pattern words, String name) {
        return name.length() < 100 && words.matcher(Words.fold(name)).matches();
    }

    public static boolean saysDays(String name) {
        return has(DAYS, name);
    }

    public static boolean saysDates(String name) {
        return has(DATES, name);
    }

    public static boolean saysWeeks(String name) {
        return has(WEEKS, name) && !saysFortnights(name);
    }

    public static boolean saysFortnights(String name) {
        return has(FORTNIGHTS, name);
    }

    public static boolean saysMonths(String name) {
        return has(MONTHS, name);
    }

    public static boolean saysYears(String name) {
        return has(YEARS, name) && !saysWeeks(name) && !saysMonths(name);
    }

    public static boolean saysEnds(String name) {
        return has(ENDS, name);
    }

    public static boolean saysStarts(String name) {
        return has(STARTS, name);
    }
}
