package org.sirsim.internal.tablereader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A sheet's merged cells. The file has each one's value only at its top left, and this repeats it through its range, a
 * row at a time. Labels are repeated, but a count must not be counted twice, and a title must stay one cell.
 */
final class WorkbookMerges {
    record Range(int left, int right, int bottom) {}

    private record Merged(Range range, WorkbookCell cell) {}

    private final Map<Integer, List<Range>> byTopRow;

    /** The merged cells that reach the current row, by their first column. */
    private final Map<Integer, Merged> current = new TreeMap<>();

    /** The columns in which an earlier row had something. Other columns only make their neighbours look wider. */
    private final BitSet usedColumns = new BitSet();

    /** Starts a pass down the sheet. */
    WorkbookMerges(Map<Integer, List<Range>> byTopRow) {
        this.byTopRow = byTopRow;
    }

    /** Reads a sheet's ranges, by their top row. They are listed after all its cells. */
    static Map<Integer, List<Range>> rangesOf(WorkbookArchive archive, String part) throws IOException {
        Map<Integer, List<Range>> ranges = new HashMap<>();
        if (archive.mentions(part, "mergeCell")) {
            try (WorkbookXml xml = archive.open(part)) {
                while (xml.next()) {
                    if (xml.is("mergeCell") && xml.attribute("ref").contains(":")) {
                        String[] corners = xml.attribute("ref").replace("$", "").split(":", 2);
                        ranges.computeIfAbsent(WorkbookCell.rowOf(corners[0]), top -> new ArrayList<>())
                                .add(new Range(
                                        WorkbookCell.columnOf(corners[0]),
                                        WorkbookCell.columnOf(corners[1]),
                                        WorkbookCell.rowOf(corners[1])));
                    }
                }
            }
        }
        return ranges;
    }

    /** Fills in the next row that has something of its own. */
    void fill(int row, List<WorkbookCell> cells) {
        if (byTopRow.isEmpty()) {
            return;
        }
        current.values().removeIf(merged -> merged.range().bottom() < row);
        startRanges(row, cells);
        boolean isData = cells.stream().anyMatch(WorkbookCell::isNumber);
        for (int column = 0; column < cells.size(); column++) {
            if (!cells.get(column).isEmpty()) {
                usedColumns.set(column);
            }
        }
        current.values().forEach(merged -> {
            Range range = merged.range();
            int right = isData && !merged.cell().isNumber() ? range.right() : range.left();
            for (int column = usedColumns.nextSetBit(range.left());
                    column >= 0 && column <= right;
                    column = usedColumns.nextSetBit(column + 1)) {
                while (cells.size() <= column) {
                    cells.add(WorkbookCell.EMPTY);
                }
                if (cells.get(column).isEmpty()) {
                    cells.set(column, merged.cell());
                }
            }
        });
    }

    /**
     * Takes up the ranges that start in this row. A number is a label, such as a year beside its weeks, only if the
     * cells to its left are merged downwards too. Otherwise it is one count for several rows.
     */
    private void startRanges(int row, List<WorkbookCell> cells) {
        Map<Integer, Range> starting = new HashMap<>();
        byTopRow.getOrDefault(row, List.of()).forEach(range -> starting.put(range.left(), range));
        boolean amongLabels = true;
        for (int column = 0; column < cells.size() && !starting.isEmpty(); column++) {
            WorkbookCell cell = cells.get(column);
            Range range = starting.remove(column);
            if (!cell.isEmpty()) {
                amongLabels &= range != null && range.bottom() > row;
                if (range != null && (amongLabels || !cell.isNumber())) {
                    current.put(column, new Merged(range, cell));
                }
            }
        }
    }
}
