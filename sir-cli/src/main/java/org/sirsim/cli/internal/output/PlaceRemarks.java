package org.sirsim.cli.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sirsim.internal.text.Words;

/** Gathers the notes or the warnings of many places, so that each is said once, with the places that it is about. */
public final class PlaceRemarks {
    private static final int MOST_NAMED = 60;
    private static final Pattern AFTER_FIRST_SENTENCE = Pattern.compile("(?s)\\. .*");
    private static final Pattern FIGURE = Pattern.compile("\\d[\\d.,-]*");

    /** The first place's words, and whether all the others had the very same. */
    private static final class Remark {
        final String text;
        final Set<String> places = new LinkedHashSet<>();
        boolean alike = true;

        Remark(String text) {
            this.text = text;
        }
    }

    private final String column;
    private final Map<String, Remark> byKind = new LinkedHashMap<>();

    /** Takes the name of the column of places. */
    public PlaceRemarks(String column) {
        this.column = column;
    }

    /** Two remarks are of one kind if their first sentences differ only in figures. */
    public void add(String place, List<String> texts) {
        for (String text : texts) {
            String kind = FIGURE.matcher(AFTER_FIRST_SENTENCE.matcher(text).replaceFirst("."))
                    .replaceAll("0");
            Remark remark = byKind.computeIfAbsent(kind, first -> new Remark(text));
            remark.places.add(place);
            remark.alike &= remark.text.equals(text);
        }
    }

    /** Returns a line for each kind, given the number of places in all. */
    public List<String> gathered(int allPlaces) {
        List<String> lines = new ArrayList<>();
        for (Remark remark : byKind.values()) {
            List<String> places = List.copyOf(remark.places);
            String where = places.size() == allPlaces && allPlaces > 1
                    ? "every place"
                    : list(column, places.subList(0, Math.min(MOST_NAMED, places.size())))
                            + (places.size() > MOST_NAMED ? " and " + (places.size() - MOST_NAMED) + " more" : "");
            String whose = remark.alike || places.size() == 1
                    ? ""
                    : " (The figures are those of " + list(column, places.subList(0, 1)) + ".)";
            lines.add("For " + where + ": " + remark.text + whose);
        }
        return lines;
    }

    /** Names places after their column: location 01, 02, "New York". */
    public static String list(String column, List<String> places) {
        return places.stream()
                .map(place -> place.matches("[\\p{L}\\p{N}_-]+") ? place : Words.quote(place))
                .collect(Collectors.joining(", ", column + " ", ""));
    }
}
