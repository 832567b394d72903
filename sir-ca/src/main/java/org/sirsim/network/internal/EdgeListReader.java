package org.sirsim.network.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.graph.internal.Graph;
import org.sirsim.graph.internal.Ints;
import org.sirsim.graph.internal.Names;
import org.sirsim.machine.internal.Heap;
import org.sirsim.text.internal.NumberText;
import org.sirsim.text.internal.TableFile;
import org.sirsim.text.internal.TextFile;
import org.sirsim.text.internal.Words;

/** Reads an edge list. People are numbered as they first appear, and the weights of a repeated pair add up. */
final class EdgeListReader {
    private static final int BYTES_FOR_A_PERSON = 220;
    private static final int BYTES_FOR_A_LINE = 52;
    private static final Pattern NOTE = Pattern.compile("(?i)(\\S+|.*(source|note)s?):(\\s.*)?|[*#].*\\s.*");

    private final TableFile table;
    private final EdgeColumns columns;
    private final NumberText.Mark mark;
    /** Holds each name as written, and in lower case behind a line break, which no name starts with. */
    private final Names numbers = new Names();

    private final Ints ends = new Ints();
    private final DoubleStream.Builder weights = DoubleStream.builder();
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private TableFile.@Nullable Line prose;
    private int people;

    private EdgeListReader(TextFile file, List<String> wanted) {
        table = new TableFile(file);
        columns = EdgeColumns.find(table, wanted);
        mark = table.markOf(table.sample().stream()
                .map(columns::pick)
                .filter(cells -> cells.size() == 3)
                .map(cells -> cells.get(2)));
    }

    static EdgeList read(TextFile file, List<String> wanted) {
        EdgeListReader reader = new EdgeListReader(file, wanted);
        reader.table.forEach(reader::take);
        return reader.finish();
    }

    private void take(TableFile.Line line) {
        if (line.number() <= columns.headerLine()) {
            return;
        }
        List<String> cells = columns.pick(line);
        boolean tooMany = cells.size() > 3;
        if (cells.size() < 2 || tooMany || isNote(line.cell(0))) {
            if (tooMany && !table.isSpaced() && !isNote(line.cell(0))) {
                throw misfit(line);
            }
            prose = prose == null ? line : prose;
            return;
        }
        if (prose != null) {
            skipProse(ends.size() == 0);
        }
        int a = numberOf(cells.get(0), line);
        int b = numberOf(cells.get(1), line);
        if (columns.chosen().size() == 3 && cells.size() < 3) {
            throw table.file().error(line.number(), "the weight is missing.");
        }
        double weight = cells.size() == 3 ? table.number(cells.get(2), line.number(), "the weight", mark) : 1;
        if (weight < 0) {
            throw table.file().error(line.number(), "the weight is " + cells.get(2) + ", but it must be 0 or more.");
        }
        if (a == b) {
            warnOnce("self", line, "a contact with oneself is left out, here and wherever else it occurs.");
            return;
        }
        ends.add(a);
        ends.add(b);
        weights.add(weight);
        if (ends.size() % (1 << 16) == 0) {
            Heap.require(
                    (double) people * BYTES_FOR_A_PERSON + ends.size() / 2.0 * BYTES_FOR_A_LINE * shareOfFile(line),
                    "Reading " + table.file().name());
        }
    }

    /** Guesses how many times longer the whole file is than the part that has been read. */
    private double shareOfFile(TableFile.Line line) {
        double bytesForALine =
                line.cells().stream().mapToInt(cell -> cell.length() + 1).sum() * 2.0;
        return Math.max(1, (double) table.file().size() / (bytesForALine * (double) line.number()));
    }

    private static boolean isNote(String first) {
        return (first.indexOf(':') >= 0 || first.indexOf(' ') >= 0)
                && NOTE.matcher(first).matches();
    }

    /** Lines that are not contacts are a title above them or notes below them. Among them, they are a fault. */
    private void skipProse(boolean outside) {
        TableFile.Line line = requireNonNull(prose);
        if (!outside) {
            throw misfit(line);
        }
        warnOnce(
                "prose " + line.number(),
                line,
                Words.quote(String.join(" ", line.filled()))
                        + " is not a contact, and is taken for a title or a note.");
        prose = null;
    }

    private InputException misfit(TableFile.Line line) {
        int cells = line.filled().size();
        return table.file()
                .error(
                        line.number(),
                        columns.chosen().isEmpty() && cells > 3
                                ? "the line has " + cells
                                        + " columns, but a contact is two names and an optional weight. Pick them with columns, as in --columns 2,3."
                                : "a contact needs two names"
                                        + (columns.chosen().isEmpty() ? "" : " in the chosen columns")
                                        + ", but the line is " + Words.quote(String.join(" ", line.filled())) + ".");
    }

    private int numberOf(String name, TableFile.Line line) {
        int number = numbers.numberOf(name);
        if (number < 0) {
            String folded = "\n" + Words.composed(name).toLowerCase(Locale.ROOT);
            number = numbers.numberOf(folded);
            if (number >= 0) {
                warnOnce(
                        "case",
                        line,
                        Words.quote(name)
                                + " is taken to be the same person as an earlier spelling that differs only in letter case.");
            } else {
                number = people++;
                numbers.add(folded, number);
            }
            numbers.add(name, number);
        }
        return number;
    }

    private void warnOnce(String kind, TableFile.Line line, String warning) {
        warnings.putIfAbsent(kind, table.file().name() + ":" + line.number() + ": " + warning);
    }

    private EdgeList finish() {
        if (prose != null) {
            skipProse(ends.size() > 0);
        }
        if (people == 0) {
            throw new InputException(table.file().name() + " has no contacts below its header.");
        }
        double[] all = weights.build().toArray();
        Graph graph = Graph.labelled(
                people,
                visitor -> {
                    for (int i = 0; i < all.length; i++) {
                        visitor.contact(ends.get(2 * i), ends.get(2 * i + 1), Double.doubleToLongBits(all[i]));
                    }
                },
                (a, b, first, second) ->
                        Double.doubleToLongBits(Double.longBitsToDouble(first) + Double.longBitsToDouble(second)));
        return new EdgeList(
                graph,
                Stream.concat(warnings.values().stream(), table.warnings().stream())
                        .toList());
    }
}
