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
    private TableFile.@Nullable Line firstLine;
    private TableFile.@Nullable Line lastLine;
    private int people;
    private long lines;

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
        boolean note = isNote(line.filled().get(0));
        if (note || cells.size() < 2 || columns.isTooWide(line)) {
            // Where cells have a mark between them, a line with several is a contact gone wrong, not prose.
            if (!note && !table.isSpaced() && line.filled().size() > 1) {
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
        firstLine = ends.size() == 2 ? line : firstLine;
        lastLine = line;
        if (ends.size() % (1 << 16) == 0) {
            requireRoom(line.number());
        }
    }

    /** Refuses once the people so far and all the lines do not fit. The advice allows for people still to come. */
    private void requireRoom(long linesRead) {
        lines = lines > 0 ? lines : table.file().countLines();
        double forLines = (double) lines * BYTES_FOR_A_LINE;
        double forPeople = (double) people * BYTES_FOR_A_PERSON;
        if (forLines + forPeople > (double) Heap.room()) {
            Heap.require(
                    forLines + forPeople * (double) lines / (double) linesRead,
                    "Reading " + table.file().name());
        }
    }

    private static boolean isNote(String first) {
        return first.equalsIgnoreCase("total")
                || ((first.indexOf(':') >= 0 || first.indexOf(' ') >= 0)
                        && NOTE.matcher(first).matches());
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
                        columns.isTooWide(line)
                                ? "the line has " + cells
                                        + " columns, but a contact is two names and an optional weight. Pick them with columns, as in `columns = 2,3`."
                                : "a contact needs two names"
                                        + (columns.picked() ? " in the chosen columns" : "")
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

    /** Two words at either end of the file that meet nobody else may be a title, a header or a note. Only the user can tell. */
    private void doubt(TableFile.@Nullable Line line, int end, Graph graph) {
        if (line != null
                && people < 2 * graph.contacts()
                && graph.degree(ends.get(end)) == 1
                && graph.degree(ends.get(end + 1)) == 1
                && line.filled().get(0).matches("\\p{L}+")) {
            warnOnce(
                    "doubt " + line.number(),
                    line,
                    Words.quote(String.join(" ", line.filled()))
                            + " is read as two people who meet nobody else. If it is not a contact, start the line with \"# \".");
        }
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
        if (columns.headerLine() == 0) {
            doubt(firstLine, 0, graph);
        }
        if (table.isSpaced()) {
            doubt(lastLine, ends.size() - 2, graph);
        }
        return new EdgeList(
                graph,
                Stream.concat(warnings.values().stream(), table.warnings().stream())
                        .toList());
    }
}
