package org.sirsim.series.internal.layout;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.Words;
import org.sirsim.series.internal.reading.ReadOptions;

/** Keeps the lines that have the wanted values, and helps when none or too many do. */
public final class RowFilter {
    private static final int MOST_SEEN = 5000;

    private final TableFile table;
    private final Line header;
    private final List<Map.Entry<String, String>> filters;
    private final int[] columns;
    private final Set<String> seen = new LinkedHashSet<>();

    public RowFilter(TableFile table, Line header, ReadOptions options) {
        this.table = table;
        this.header = header;
        filters = options.filters().stream()
                .map(filter -> Map.entry(
                        filter.getKey(), Words.composed(filter.getValue().strip())))
                .toList();
        columns = filters.stream()
                .mapToInt(filter -> Header.indexOf(table, header, filter.getKey()))
                .toArray();
    }

    public boolean isEmpty() {
        return filters.isEmpty();
    }

    public boolean passes(Line line) {
        for (int i = 0; i < columns.length; i++) {
            if (!Words.composed(line.cell(columns[i]))
                    .equalsIgnoreCase(filters.get(i).getValue())) {
                if (seen.size() < MOST_SEEN) {
                    seen.add(line.cell(columns[i]));
                }
                return false;
            }
        }
        return true;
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

    public InputException nothingKept() {
        if (filters.isEmpty()) {
            return new InputException(table.name() + " has no counts below its header.");
        }
        String wanted = filters.stream()
                .map(filter -> Words.quote(filter.getKey() + "=" + filter.getValue()))
                .collect(Collectors.joining(" and "));
        return new InputException("No line of " + table.name() + " has " + wanted + "."
                + filters.stream()
                        .filter(filter -> seen.stream().noneMatch(filter.getValue()::equalsIgnoreCase))
                        .map(filter -> Words.didYouMean(filter.getValue(), seen))
                        .filter(hint -> !hint.isEmpty())
                        .findFirst()
                        .orElse(""));
    }
}
