package org.sirsim.network.internal.contacts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Words;
import org.sirsim.network.internal.graph.Graph;

/** Two names and an optional weight on each line, perhaps with a title above and notes below. */
final class EdgeList {
    private static final Pattern NOTE = Pattern.compile("(?i)(\\S+|.*(source|note)s?):(\\s.*)?|\\*.*\\s.*");

    private final TableFile table;
    private final ContactList contacts;
    private final Spelling spelling;
    private final EdgeColumns columns;
    private final Optional<CountLine> counts;
    private final NumberText.Mark mark;

    /** The lines that were passed over as prose, and the first of those since the last contact. */
    private final List<Line> skipped = new ArrayList<>();

    private @Nullable Line prose;
    private @Nullable Line firstLine;
    private @Nullable Line lastLine;
    private long firstUnknown;
    private long unknown;

    EdgeList(TableFile table, ContactFile.Options options, ContactList contacts) {
        this.table = table;
        this.contacts = contacts;
        spelling = new Spelling(contacts);
        columns = EdgeColumns.find(table, options.columns(), contacts);
        counts = CountLine.find(table, columns, options.format().isPresent());
        mark = table.markOf(table.sample().stream()
                .map(columns::pick)
                .filter(cells -> cells.size() == 3)
                .map(cells -> cells.get(2)));
    }

    void read() {
        long headerLine = counts.map(CountLine::number).orElse(columns.headerLine());
        table.forEach(line -> {
            if (line.number() > headerLine) {
                take(withoutRemark(line));
            }
        });
        if (prose != null) {
            skipProse(contacts.people() > 0);
        }
        for (Line line : skipped) {
            // Prose does not start with somebody's name, nor is it all numbers.
            if (line.filled().stream().allMatch(Spelling::isNumber)
                    || line.filled().stream().limit(2).allMatch(name -> contacts.find(name) >= 0)) {
                throw misfit(line);
            }
        }
        if (unknown > 0) {
            contacts.warnOnce(
                    "unknown",
                    firstUnknown,
                    (unknown == 1 ? "1 line has" : unknown + " lines have")
                            + " an unknown person, such as NA, and so no contact. The other person on such a line still counts.");
        }
        counts.ifPresent(this::addTheRest);
        contacts.whenBuilt(graph -> {
            doubt(columns.headerLine() == 0 ? firstLine : null, graph);
            doubt(table.isSpaced() ? lastLine : null, graph);
        });
    }

    /** Drops a comment from the end of a line whose cells only blanks set apart. */
    private Line withoutRemark(Line line) {
        int start = table.isSpaced() ? line.cells().indexOf("#") : -1;
        return start > 0 ? new Line(line.number(), line.cells().subList(0, start)) : line;
    }

    private void take(Line line) {
        List<String> cells = columns.pick(line);
        boolean note = isNote(line.filled().get(0))
                || (cells.contains("")
                        && line.filled().size() == 1
                        && line.filled().get(0).contains(" "));
        if (note || cells.size() < 2 || columns.isTooWide(line)) {
            // Where cells have a mark between them, a line with several is a contact gone wrong, not prose.
            if (!note && !table.isSpaced() && line.filled().size() > 1) {
                throw misfit(line);
            }
            prose = prose == null ? line : prose;
            if (skipped.size() < 1000) {
                skipped.add(line);
            }
            return;
        }
        if (prose != null) {
            skipProse(contacts.people() == 0);
        }
        int a = Spelling.isUnknown(cells.get(0)) ? -1 : spelling.person(cells.get(0), line);
        int b = Spelling.isUnknown(cells.get(1)) ? -1 : spelling.person(cells.get(1), line);
        if (a < 0 || b < 0) {
            firstUnknown = unknown++ == 0 ? line.number() : firstUnknown;
            return;
        }
        contacts.contact(
                a,
                b,
                cells.size() == 3 ? table.number(cells.get(2), line.number(), "the weight", mark) : 1,
                line.number());
        firstLine = firstLine == null ? line : firstLine;
        lastLine = line;
        if (contacts.listings() == 1 << 17 && a != b) {
            contacts.requireRoom(contacts.people(), (double) table.mostLines());
        }
    }

    private static boolean isNote(String first) {
        return first.equalsIgnoreCase("total")
                || ((first.indexOf(':') >= 0 || first.indexOf(' ') >= 0)
                        && NOTE.matcher(first).matches());
    }

    /** Lines that are not contacts are a title above them or notes below them. Among them, they are a fault. */
    private void skipProse(boolean outside) {
        Line line = requireNonNull(prose);
        if (!outside) {
            throw misfit(line);
        }
        contacts.warnOnce(
                "prose " + line.number(),
                line.number(),
                Words.quote(String.join(" ", line.filled()))
                        + " is not a contact, and is taken for a title or a note.");
        prose = null;
    }

    private InputException misfit(Line line) {
        return table.error(
                line.number(),
                (columns.isTooWide(line)
                                ? "the line has " + line.filled().size()
                                        + " columns, but a contact is two names and an optional weight. Pick them with columns, as in `columns = 2,3`."
                                : "a contact needs two names" + (columns.picked() ? " in the chosen columns" : "")
                                        + ", but the line is " + Words.quote(String.join(" ", line.filled())) + ".")
                        + (columns.picked()
                                ? ""
                                : " If each line is a person and all their contacts, give `contacts_format = adjacency-list`."));
    }

    private void addTheRest(CountLine line) {
        contacts.warnOnce(
                "counts", line.number(), "this line is read as the numbers of people and contacts, not as a contact.");
        contacts.requireRoom((double) line.people(), contacts.listings());
        for (int id = contacts.find("0") >= 0 ? 0 : 1; contacts.people() < line.people(); id++) {
            contacts.person(Integer.toString(id));
        }
    }

    /** Two words at either end of the file that meet nobody else may be a title, a header or a note. Only the user can tell. */
    private void doubt(@Nullable Line line, Graph graph) {
        if (line != null
                && graph.people() < 2 * graph.contacts()
                && line.filled().get(0).matches("\\p{L}+")
                && columns.pick(line).stream().limit(2).allMatch(name -> graph.degree(contacts.find(name)) == 1)) {
            contacts.warnOnce(
                    "doubt " + line.number(),
                    line.number(),
                    Words.quote(String.join(" ", line.filled()))
                            + " is read as two people who meet nobody else. If it is not a contact, start the line with \"# \".");
        }
    }
}
