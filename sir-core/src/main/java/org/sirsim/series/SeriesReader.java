package org.sirsim.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.machine.internal.Heap;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.text.internal.Numbers;
import org.sirsim.text.internal.TableFile;
import org.sirsim.text.internal.TextFile;
import org.sirsim.text.internal.Words;

/** Picks one column's cells out of a case file, each with the text of its time. */
final class SeriesReader {
    /** A count and its time, as the file writes them. */
    record Cell(String time, String count, long line) {}

    private static final int BYTES_FOR_A_CELL = 400;

    private final TableFile table;
    private final Selection selection;
    private final String column;
    private final Heading heading;
    private final Dates dates;
    private final int[] filterColumns;
    private final Map<String, Cell> cells = new LinkedHashMap<>();
    private final Map<String, TableFile.Line> linesByTime = new HashMap<>();
    private final Set<String> seenValues = new LinkedHashSet<>();
    private final List<TableFile.Line> named = new ArrayList<>();
    private final List<TableFile.Line> filtered = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private TableFile.@Nullable Line prose;
    private boolean started;

    SeriesReader(TextFile file, Selection selection, String column) {
        this.selection = selection;
        this.column = column;
        table = new TableFile(file);
        heading = Heading.find(table, column, selection.timeColumn());
        dates = new Dates(file, selection.dateFormat());
        filterColumns = selection.filters().stream()
                .mapToInt(filter -> Heading.indexOf(file, heading.line(), filter.getKey()))
                .toArray();
    }

    Series read() {
        if (heading.kind() == Heading.Kind.DATES_ACROSS) {
            table.forEach(this::considerLine);
            readAcross(onlyLine());
        } else {
            int counts = Heading.indexOf(table.file(), heading.line(), column);
            table.forEach(line -> readDown(line, counts));
        }
        if (cells.isEmpty()) {
            throw prose != null && !started ? notATime(prose) : nothingKept();
        }
        if (prose != null) {
            warnings.add(table.file().name() + ":" + prose.number()
                    + ": this line has no day, so the rest of the file is taken for notes.");
        }
        if (heading.kind() == Heading.Kind.NO_TIME) {
            warnings.add(
                    table.file().name()
                            + " has no column of dates or days, so its lines are taken as days 0, 1, 2 and so on. To name one, use `time`.");
        }
        return new SeriesBuilder(table, selection, heading.isDated() ? dates : null, column)
                .build(List.copyOf(cells.values()), warnings);
    }

    private void readDown(TableFile.Line line, int counts) {
        if (line.number() <= heading.line().number()
                || line.cells().equals(heading.line().cells())) {
            return;
        }
        String time = heading.time() < 0 ? Integer.toString(cells.size()) : line.cell(heading.time());
        boolean timed = heading.isDated()
                ? Dates.looksLikeOne(time)
                : time.matches("[-+]?\\d[\\d.,]*")
                        && (heading.time() >= 0 || !line.cell(0).contains(":"));
        if (!timed) {
            // A line with a count and a digit where its day should be is data gone wrong, not a note.
            if (time.matches("\\d.*") && line.cell(counts).matches("-?\\d.*")) {
                throw notATime(line);
            }
            prose = prose == null ? line : prose;
            return;
        }
        if (prose != null && (started || prose.cell(counts).matches("-?\\d.*"))) {
            throw notATime(prose);
        }
        prose = null;
        started = true;
        if (line.cells().stream().skip(heading.line().cells().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw table.file()
                    .error(
                            line.number(),
                            "the line has more cells than the header. A number or a name with a separator in it needs quotes.");
        }
        if (heading.isDated()) {
            dates.learn(time, line.number());
        }
        if (passes(line)) {
            keep(new Cell(time, line.cell(counts), line.number()), line);
        }
    }

    private void keep(Cell cell, TableFile.Line line) {
        Cell earlier = cells.putIfAbsent(cell.time(), cell);
        if (earlier != null) {
            throw repeated(
                    Words.quote(cell.time()) + " is also on line " + earlier.line(),
                    linesByTime.get(cell.time()),
                    line);
        }
        // A repeat nearly always shows among the first days, and only those lines are kept to word its advice.
        if (cells.size() <= 5000) {
            linesByTime.put(cell.time(), line);
        }
        if (cells.size() == 1 << 14) {
            Heap.require(
                    (double) Math.min(ParameterKey.MOST_DAYS, table.file().countLines()) * BYTES_FOR_A_CELL,
                    "Reading " + table.file().name());
        }
        if (cells.size() > ParameterKey.MOST_DAYS) {
            throw table.file()
                    .error(
                            cell.line(),
                            "the series is longer than the limit of " + Numbers.grouped(ParameterKey.MOST_DAYS)
                                    + " days.");
        }
    }

    private void considerLine(TableFile.Line line) {
        if (line.number() > heading.line().number() && line.filled().size() > 1 && passes(line)) {
            if (filtered.size() < 2) {
                filtered.add(line);
            }
            List<String> labels = labelsOf(line);
            if (named.size() < 2 && Words.indexOf(column, labels) >= 0) {
                named.add(line);
            }
            if (filterColumns.length == 0 && seenValues.size() < 5000) {
                seenValues.addAll(labels);
            }
        }
    }

    private List<String> labelsOf(TableFile.Line line) {
        return line.cells().subList(0, (int) Math.min(
                line.cells().size(),
                heading.line().cells().stream()
                        .takeWhile(name -> !Dates.looksLikeOne(name))
                        .count()));
    }

    /** Returns the line with the wanted name, or else the only one that the filters leave. */
    private TableFile.Line onlyLine() {
        List<TableFile.Line> found = named.isEmpty() ? filtered : named;
        if (found.isEmpty()) {
            throw nothingKept();
        }
        if (found.size() > 1 && named.isEmpty() && filterColumns.length == 0) {
            throw new InputException(table.file().name() + " has its dates across the header, and no line named "
                    + Words.quote(column) + "." + Words.didYouMean(column, seenValues)
                    + " Name a line, or pick one with `where = COLUMN=VALUE`.");
        }
        if (found.size() > 1) {
            throw repeated(
                    "line " + found.get(0).number() + " has counts for the same dates", found.get(0), found.get(1));
        }
        return found.get(0);
    }

    private void readAcross(TableFile.Line line) {
        for (int i = 0; i < heading.line().cells().size(); i++) {
            String time = heading.line().cell(i);
            if (Dates.looksLikeOne(time)) {
                dates.learn(time, heading.line().number());
                keep(new Cell(time, line.cell(i), line.number()), line);
            }
        }
    }

    private boolean passes(TableFile.Line line) {
        for (int i = 0; i < filterColumns.length; i++) {
            if (!Words.composed(line.cell(filterColumns[i]))
                    .equalsIgnoreCase(
                            Words.composed(selection.filters().get(i).getValue().strip()))) {
                if (seenValues.size() < 5000) {
                    seenValues.add(line.cell(filterColumns[i]));
                }
                return false;
            }
        }
        return true;
    }

    /** Suggests a filter on the first column of names in which two lines differ. */
    private InputException repeated(String fault, TableFile.@Nullable Line earlier, TableFile.Line later) {
        String example = IntStream.range(0, later.cells().size())
                .filter(i -> earlier != null
                        && !earlier.cell(i).equals(later.cell(i))
                        && later.cell(i).matches("\\p{L}.*"))
                .mapToObj(i -> Words.quote(heading.line().cell(i) + "=" + later.cell(i)))
                .findFirst()
                .orElse("COLUMN=VALUE");
        return table.file()
                .error(
                        later.number(),
                        fault + ". If the file holds several places or groups, keep one, as in `where = " + example
                                + "`."
                                + (heading.kind() == Heading.Kind.DATES_ACROSS ? " The value may be empty." : ""));
    }

    private InputException notATime(TableFile.Line line) {
        return table.file()
                .error(
                        line.number(),
                        Words.quote(line.cell(Math.max(0, heading.time()))) + " is not "
                                + (heading.isDated()
                                        ? "a date, such as 2020-03-01 or 1/3/2020. In a spreadsheet, format the column as dates before saving."
                                        : "a date or a day's number."));
    }

    private InputException nothingKept() {
        if (filterColumns.length == 0) {
            return new InputException(table.file().name() + " has no counts below its header.");
        }
        String wanted = selection.filters().stream()
                .map(filter -> Words.quote(filter.getKey() + "=" + filter.getValue()))
                .collect(Collectors.joining(" and "));
        return new InputException("No line of " + table.file().name() + " has " + wanted + "."
                + selection.filters().stream()
                        .map(filter -> Words.didYouMean(filter.getValue(), seenValues))
                        .filter(hint -> !hint.isEmpty())
                        .findFirst()
                        .orElse(""));
    }
}
