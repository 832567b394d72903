package org.sirsim.series.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Columns;
import org.sirsim.internal.tablereader.Comments;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Table;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.tablereader.TableKind;
import org.sirsim.internal.tablereader.Where;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Words;

/** A table of places and their populations. A place is text, so the code 01 is not 1. Other columns are ignored. */
public final class Populations {
    private static final String POPULATION = "population";

    /** A place's population, as a line of the file writes it. */
    private record Entry(String place, String people, long line) {}

    private final TableFile file;
    private final String placeColumn;
    private final NumberText.Mark mark;
    private final Map<String, Entry> byPlace = Where.mapByValue();

    private Populations(TableFile file, String placeColumn) {
        this.file = file;
        this.placeColumn = placeColumn;
        List<Entry> entries = entriesOf(file, placeColumn);
        mark = file.markOf(entries.stream().map(Entry::people));
        entries.forEach(this::add);
    }

    /** Reads a file that has the column of places, and one named "population". */
    public static Populations read(Path path, String placeColumn) {
        InputFile input = InputFile.of(path, InputFile.DATA_LIMIT);
        return Heap.reading(
                input.name(),
                () -> new Populations(TableFile.of(input, "", Comments.UNLIKE_ROWS), placeColumn.strip()));
    }

    private static List<Entry> entriesOf(TableFile file, String placeColumn) {
        Table table = Table.of(file, new TableKind() {
            @Override
            public boolean isHeader(Line line) {
                return Words.indexOf(placeColumn, line.cells()) >= 0 && Words.indexOf(POPULATION, line.cells()) >= 0;
            }
        });
        if (!table.hasHeader()) {
            throw new InputException(file.name() + " needs a header that names the columns " + Words.quote(placeColumn)
                    + " and " + Words.quote(POPULATION) + ".");
        }
        int place = Columns.indexOf(file, table.header(), placeColumn);
        int people = Columns.indexOf(file, table.header(), POPULATION);
        List<Entry> entries = new ArrayList<>();
        // A place with an empty population is a row too, though it has only one cell filled.
        table.forEachRow(
                line -> table.looksLikeARow(line)
                        || (line.filled().size() == 1
                                && line.cells().size() == table.header().cells().size()),
                row -> entries.add(new Entry(row.cell(place), row.cell(people), row.number())));
        if (entries.isEmpty()) {
            throw new InputException(file.name() + " has no populations below its header.");
        }
        return entries;
    }

    private void add(Entry entry) {
        Entry earlier = entry.place().isEmpty() ? null : byPlace.putIfAbsent(entry.place(), entry);
        if (earlier != null && !agree(earlier, entry)) {
            throw file.error(
                    entry.line(),
                    subject(entry.place()) + " is " + Words.quote(entry.people()) + ", but on line " + earlier.line()
                            + " it is " + Words.quote(earlier.people()) + ". Keep one line for each place.");
        }
    }

    private boolean agree(Entry first, Entry second) {
        return first.people().equals(second.people())
                || (Cells.isNumber(first.people())
                        && Cells.isNumber(second.people())
                        && numberOf(first) == numberOf(second));
    }

    private double numberOf(Entry entry) {
        return file.number(entry.people(), entry.line(), POPULATION, mark);
    }

    private String subject(String place) {
        return "the population of " + placeColumn + " " + Words.quote(place);
    }

    /** Returns a place's population, which is 1 or more, or else throws an {@link InputException} that names the place. */
    public synchronized double of(String place) {
        Entry entry = byPlace.get(place);
        if (entry == null) {
            throw new InputException(
                    file.name() + " has no line for " + placeColumn + " " + Words.quote(place) + "." + hint(place));
        }
        if (!Cells.isNumber(entry.people()) || numberOf(entry) < 1) {
            throw file.error(
                    entry.line(),
                    subject(place) + " is " + (entry.people().isEmpty() ? "empty" : Words.quote(entry.people()))
                            + ", but it must be a number, 1 or more.");
        }
        double people = numberOf(entry);
        TableFile.doubtOf(entry.people(), people).ifPresent(doubt -> {
            throw file.error(entry.line(), subject(place) + " is in doubt: " + doubt);
        });
        return people;
    }

    /** A code that is nearly another is a different place, so only a lost zero or a misspelt name gets a hint. */
    private String hint(String place) {
        List<String> places = byPlace.values().stream().map(Entry::place).toList();
        if (!Cells.isNumber(place)) {
            return place.length() > 3 ? Words.didYouMean(place, places) : "";
        }
        return places.stream()
                .filter(other -> withoutZeros(other).equals(withoutZeros(place)))
                .findFirst()
                .map(
                        other -> " It has " + Words.quote(other)
                                + ", but codes are compared as text. Write them alike in both files: a spreadsheet may have dropped the zeros.")
                .orElse("");
    }

    private static String withoutZeros(String code) {
        return code.replaceFirst("^0+", "").replaceFirst("\\.0$", "");
    }

    /** Returns what may be wrong with the file, and with the populations that have been asked for. */
    public synchronized List<String> warnings() {
        return List.copyOf(file.warnings());
    }
}
