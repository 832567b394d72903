package org.sirsim.internal.tablereader;

import java.util.List;
import org.sirsim.internal.text.Words;

/** The trimmed cells of one row of a table, and the line on which it starts. */
public record Line(long number, List<String> cells) {
    /** Returns a cell, or the empty string beyond the line's end. */
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** Returns how many cells it has up to the last that is not empty. Some programs end every line with a separator. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Returns its words, for a message. */
    public String quoted() {
        return Words.quote(String.join(" ", filled()));
    }

    /** Returns the cells that are not empty. */
    public List<String> filled() {
        return cells.contains("")
                ? cells.stream().filter(cell -> !cell.isEmpty()).toList()
                : cells;
    }
}
