package org.sirsim.series.internal.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.tablereader.Where;
import org.sirsim.internal.text.Words;
import org.sirsim.series.internal.reading.ReadOptions;

/** Keeps the lines of a case file that are wanted, and helps when several are left for one time. */
public final class RowFilter {
    private final TableFile table;
    private final Line header;
    private final Where where;

    public RowFilter(TableFile table, Line header, ReadOptions options) {
        this.table = table;
        this.header = header;
        where = new Where(table, header, options.filters());
    }

    public Where where() {
        return where;
    }

    /** Words two lines for one time, and suggests a filter on the first column of names in which they differ. */
    public InputException repeated(String fault, @Nullable Line earlier, Line later) {
        List<Integer> differing = IntStream.range(0, later.cells().size())
                .filter(i -> earlier != null && !earlier.cell(i).equals(later.cell(i)))
                .boxed()
                .toList();
        String example = differing.stream()
                .filter(i -> later.cell(i).matches("\\p{L}.*|\\d+(-\\d+|\\+)"))
                .map(i -> Words.quote(header.cell(i) + "=" + later.cell(i)))
                .findFirst()
                .orElse("COLUMN=VALUE");
        return table.error(
                later.number(),
                fault + ". If the file holds several places or groups, keep one, as in `where = " + example
                        + "`, or add them up with `sum`. If each line is one case, give `line_list`.");
    }
}
