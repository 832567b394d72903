package org.sirsim.series.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.tablereader.Where;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/** Sorts a table's rows by the place that one column names. */
public final class RowsByPlace {
    /** A place, as its first row spells it, and its rows. */
    public record Place(String name, List<Line> rows) {}

    private static final int MOST_PLACES = 10_000;
    private static final int MOST_TEXTS_SHARED = 1 << 16;

    private final TableFile table;
    private final String heading;
    private final int column;
    private final List<Place> places = new ArrayList<>();
    private final Map<String, Place> byName = Where.mapByValue();

    /** Dates, names and small counts come again and again, so the rows share one copy of each. */
    private final Map<String, String> texts = new HashMap<>();

    public RowsByPlace(TableFile table, Line header, int column) {
        this.table = table;
        this.column = column;
        heading = header.cell(column);
    }

    public void add(Line row) {
        Place place = byName.get(row.cell(column));
        if (place == null) {
            if (places.size() == MOST_PLACES) {
                throw table.error(
                        row.number(),
                        Words.quote(heading) + " has more than the limit of " + Numbers.grouped(MOST_PLACES)
                                + " places. If it is the right column, keep some of them with `where`.");
            }
            place = new Place(row.cell(column), new ArrayList<>());
            byName.put(place.name(), place);
            places.add(place);
        }
        place.rows()
                .add(new Line(
                        row.number(), row.cells().stream().map(this::shared).toList()));
    }

    private String shared(String text) {
        return texts.size() < MOST_TEXTS_SHARED
                ? texts.computeIfAbsent(text, first -> first)
                : texts.getOrDefault(text, text);
    }

    /** Returns the places in the order of their first rows. */
    public List<Place> places() {
        return places;
    }
}
