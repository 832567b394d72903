package org.sirsim.internal.tablereader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.internal.text.Words;

/** Finds columns by their headings. */
public final class Columns {
    private Columns() {}

    /** Splits "a+b" into known names. A name may have a + of its own, as "65+" has. */
    public static Optional<List<String>> terms(String sum, List<String> known) {
        if (Words.indexOf(sum, known) >= 0) {
            return Optional.of(List.of(known.get(Words.indexOf(sum, known))));
        }
        List<String> terms = new ArrayList<>();
        for (int start = 0; start <= sum.length(); ) {
            int end = sum.length();
            while (end > start
                    && (sum.substring(start, end).isBlank() || Words.indexOf(sum.substring(start, end), known) < 0)) {
                end = sum.lastIndexOf('+', end - 1);
            }
            if (end <= start) {
                return Optional.empty();
            }
            terms.add(known.get(Words.indexOf(sum.substring(start, end), known)));
            start = end + 1;
        }
        return Optional.of(terms);
    }

    /** Returns the columns that a sum such as "men+women" adds up. */
    public static List<Integer> sumOf(TableFile file, Line header, String sum) {
        List<Integer> columns =
                terms(sum, header.cells()).orElseGet(() -> List.of(sum.split("\\s*\\+\\s*", -1))).stream()
                        .map(term -> indexOf(file, header, term))
                        .toList();
        if (Set.copyOf(columns).size() < columns.size()) {
            throw new InputException(Words.quote(sum) + " adds a column twice.");
        }
        return columns;
    }

    public static int indexOf(TableFile file, Line header, String column) {
        int index = Words.indexOf(column, header.cells());
        long line = Math.max(1, header.number());
        if (index < 0) {
            String nearest = Words.didYouMean(column, header.filled());
            // The dates of a wide table are too many to list.
            List<String> names = header.filled().stream()
                    .filter(name -> !name.matches("\\d+[-/.]\\w+[-/.]\\d+.*"))
                    .map(Words::quote)
                    .toList();
            throw file.error(
                    line,
                    "there is no column " + Words.quote(column) + "."
                            + (nearest.isEmpty() ? " Choose from " + Words.either(names) + "." : nearest));
        }
        if (header.cells().lastIndexOf(header.cell(index)) != index) {
            throw file.error(line, "two columns are named " + Words.quote(column) + ". Rename one.");
        }
        return index;
    }
}
