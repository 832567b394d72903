package org.sirsim.internal.tablereader;

import java.util.List;

/** The trimmed cells of one row of a table, and the line on which it starts. */
public record Line(long number, List<String> cells) {
    /** Returns a cell, or the empty string beyond the line's end. */
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** Returns the cells that are not empty. */
    public List<String> filled() {
        return cells.contains("")
                ? cells.stream().filter(cell -> !cell.isEmpty()).toList()
                : cells;
    }
}
