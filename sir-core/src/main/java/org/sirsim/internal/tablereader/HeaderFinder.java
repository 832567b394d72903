package org.sirsim.internal.tablereader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks through a table's first lines for its header, and for where its rows start. */
final class HeaderFinder {
    private static final int LATEST_HEADER = 30;

    /**
     * @param above the titles, the header and the units, as the file has them
     * @param width how many cells most rows have
     */
    record Found(Optional<Line> header, List<Line> above, int width) {}

    private final TableFile file;
    private final TableKind kind;
    private final List<Line> lines;
    private final int width;

    HeaderFinder(TableFile file, TableKind kind) {
        this.file = file;
        this.kind = kind;
        lines = file.sample();
        width = usualWidth();
    }

    /** Titles and notes can outnumber the rows of a small table, so lines with values count before any others. */
    private int usualWidth() {
        List<Line> valued = lines.stream()
                .filter(line -> ColumnTypes.hasValues(line) && !Prose.isNote(line))
                .toList();
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 0;
        for (Line line : valued.isEmpty() ? lines : valued) {
            if (counts.merge(line.width(), 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
                usual = line.width();
            }
        }
        return usual;
    }

    Found find() {
        List<Line> top = lines.subList(0, Math.min(LATEST_HEADER, lines.size()));
        for (Line line : top) {
            if (!isAlone(line) && kind.isHeader(line)) {
                return headedBy(line);
            }
        }
        Line header = null;
        int titles = 0;
        for (int i = 0; i < top.size(); i++) {
            Line line = top.get(i);
            if (isAlone(line) || Prose.isNote(line)) {
                continue;
            }
            int agreement = new ColumnTypes(rowsBelow(line), width).agreementOf(line);
            boolean isRow = agreement > 0 && (!file.isSpaced() || line.width() == width);
            if (isRow || !kind.mayBeHeader(line) || (header != null && Prose.isUnits(line))) {
                break;
            }
            if (agreement < 0) {
                titles = i + 1;
                header = isWideEnough(line) ? line : header;
            }
        }
        return header == null ? new Found(Optional.empty(), top.subList(0, titles), width) : headedBy(header);
    }

    /** One cell is no header for several columns, unless it is pandas's, which has none over the rows' labels. */
    private boolean isAlone(Line line) {
        return line.filled().size() == 1 && width > 1 && !(width == 2 && line.width() == 2);
    }

    private boolean isWideEnough(Line line) {
        return line.cells().size() >= width - 1 && (!file.isSpaced() || line.width() <= width);
    }

    private List<Line> rowsBelow(Line header) {
        return lines.stream()
                .filter(line -> line.number() > header.number() && !line.cells().equals(header.cells()))
                .filter(line -> !isAlone(line) && !Prose.isNote(line) && !Prose.isUnits(line))
                .filter(line -> !file.isSpaced() || line.width() == width)
                .toList();
    }

    Found headedBy(Line header) {
        int end = lines.indexOf(header) + 1;
        if (end < lines.size() && Prose.isUnits(lines.get(end)) && kind.mayBeHeader(lines.get(end))) {
            end++;
        }
        Line aligned = lacksItsCorner(header)
                ? new Line(
                        header.number(),
                        Stream.concat(Stream.of(""), header.cells().stream()).toList())
                : header;
        return new Found(Optional.of(aligned), lines.subList(0, end), width);
    }

    /** R writes no heading over its rows' names. A number that a separator has cut in two looks much the same. */
    private boolean lacksItsCorner(Line header) {
        List<Line> rows =
                rowsBelow(header).stream().filter(ColumnTypes::hasValues).toList();
        if (rows.isEmpty()
                || !rows.stream().allMatch(row -> row.width() == header.cells().size() + 1)) {
            return false;
        }
        if (rows.stream().allMatch(row -> header.cells().stream().anyMatch(top -> Square.agree(top, row.cell(0))))) {
            return kind.hasLabels();
        }
        boolean numbered = IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(i + 1)));
        return (numbered || kind.hasLabels()) && !rows.stream().allMatch(this::mayHaveACutNumber);
    }

    private boolean mayHaveACutNumber(Line row) {
        return (file.separator() == ',' || file.isSpaced())
                && IntStream.range(2, row.width())
                        .anyMatch(i -> row.cell(i - 1).matches("-?[1-9]\\d{0,2}")
                                && row.cell(i).matches("\\d{3}(\\.\\d+)?"));
    }
}
