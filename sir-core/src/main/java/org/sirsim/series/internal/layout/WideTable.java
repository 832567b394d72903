package org.sirsim.series.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.Columns;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.Words;
import org.sirsim.series.internal.reading.Remarks;
import org.sirsim.series.internal.times.Dates;
import org.sirsim.series.internal.times.TimeFormat;

/** Reads a table whose times run across the header, with a line for each place or group. */
public record WideTable(TableFile table, Header header, RowFilter filter, int labels) {
    private static final int MOST_NAMES = 20_000;

    public WideTable(TableFile table, Header header, RowFilter filter) {
        this(table, header, filter, header.labels());
    }

    /** Reads the lines that have the wanted names, or else those that the filters leave. Only with {@code adds} may a name have several. */
    public void read(String wanted, boolean adds, Tallies tallies, Remarks remarks) {
        read(this::forEachLine, !filter.where().isEmpty(), wanted, adds, tallies, remarks);
    }

    /** Does the same among the lines of one place. */
    public void read(List<Line> lines, String wanted, boolean adds, Tallies tallies, Remarks remarks) {
        read(lines::forEach, true, wanted, adds, tallies, remarks);
    }

    private void read(
            Consumer<Consumer<Line>> forEachLine,
            boolean filtered,
            String wanted,
            boolean adds,
            Tallies tallies,
            Remarks remarks) {
        Set<String> names = new LinkedHashSet<>();
        List<Line> first = new ArrayList<>();
        forEachLine.accept(line -> {
            labelsOf(line).stream()
                    .filter(label -> !label.isEmpty()
                            && (names.size() < MOST_NAMES || Words.fold(wanted).contains(Words.fold(label))))
                    .forEach(names::add);
            if (first.size() < 2) {
                first.add(line);
            }
        });
        if (first.isEmpty()) {
            throw filter.where().nothingKept();
        }
        Optional<List<String>> terms = Columns.terms(wanted, List.copyOf(names));
        String nearest = Words.didYouMean(wanted, names);
        if (terms.isEmpty() && first.size() > 1 && !filtered && !(adds && nearest.isEmpty())) {
            throw new InputException(table.name() + " has its dates across the header, and no line named "
                    + Words.quote(wanted) + "." + nearest
                    + " Name a line, pick one with `where = COLUMN=VALUE`, or add them all up with `sum`.");
        }
        if (terms.isEmpty() && !wanted.isEmpty()) {
            remarks.note("no line is named " + Words.quote(wanted) + ", so that is taken as a name for "
                    + (first.size() > 1
                            ? "the sum of the lines."
                            : "line " + first.get(0).number() + "."));
        }
        TimeFormat format = header.across().orElseThrow();
        List<Integer> times = IntStream.range(0, header.line().cells().size())
                .filter(column -> format.fits(header.line().cell(column)))
                .boxed()
                .toList();
        Set<String> distinct = new HashSet<>();
        for (int column : times) {
            format.learn(header.line().cell(column), header.line().number());
            if (!distinct.add(Dates.withoutTime(header.line().cell(column))) && !adds) {
                throw table.error(
                        header.line().number(),
                        Words.quote(header.line().cell(column))
                                + " heads two columns. Remove one, or add them up with `sum`.");
            }
        }
        Map<String, Line> taken = new HashMap<>();
        forEachLine.accept(line -> {
            Optional<String> name = terms.isEmpty()
                    ? Optional.of("")
                    : terms.get().stream()
                            .filter(term -> Words.indexOf(term, labelsOf(line)) >= 0)
                            .findFirst();
            if (name.isPresent()) {
                Line earlier = taken.putIfAbsent(name.get(), line);
                if (earlier != null && !adds) {
                    throw filter.repeated("line " + earlier.number() + " has counts for the same dates", earlier, line);
                }
                times.forEach(column -> tallies.add(header.line().cell(column), line, List.of(line.cell(column))));
            }
        });
    }

    /** Hands over the lines that the filters keep. */
    public void forEachLine(Consumer<Line> action) {
        header.forEachRow(line -> {
            if (filter.where().passes(line)) {
                action.accept(line);
            }
        });
    }

    private List<String> labelsOf(Line line) {
        return line.cells().subList(0, Math.min(labels, line.cells().size()));
    }
}
