package org.sirsim.network.internal.contacts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Prose;
import org.sirsim.internal.tablereader.Table;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.NumberText;
import org.sirsim.network.internal.graph.Graph;

/** Two names and an optional weight on each line, perhaps with a title above and notes below. */
final class EdgeList implements Table.RowReader {
    private final Table rows;
    private final TableFile table;
    private final ContactList contacts;
    private final Spelling spelling;
    private final EdgeColumns columns;
    private final Optional<CountLine> counts;
    private final NumberText.Mark mark;

    /** The lines that were passed over as prose. */
    private final List<Line> skipped = new ArrayList<>();

    private @Nullable Line firstLine;
    private @Nullable Line lastLine;
    private long firstUnknown;
    private long unknown;

    EdgeList(TableFile table, ContactFile.Options options, ContactList contacts) {
        this.table = table;
        this.contacts = contacts;
        spelling = new Spelling(contacts);
        rows = Table.of(table, new EdgeHeadings(table, options.columns()));
        columns = EdgeColumns.find(rows, options.columns(), contacts);
        counts = CountLine.find(table, columns, options.format().isPresent());
        mark = table.markOf(table.sample().stream()
                .map(columns::pick)
                .filter(cells -> cells.size() == 3)
                .map(cells -> cells.get(2)));
    }

    void read() {
        rows.read(this);
        if (contacts.people() == 0 && !skipped.isEmpty()) {
            throw misfit(skipped.get(0));
        }

        for (Line line : skipped) {
            // Prose does not start with somebody's name, nor is it all numbers.
            if (line.filled().stream().allMatch(Cells::isNumber)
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
            doubt(rows.hasHeader() ? null : firstLine, graph);
            doubt(table.isSpaced() ? lastLine : null, graph);
        });
    }

    private boolean isCounts(Line line) {
        return counts.isPresent() && counts.get().number() == line.number();
    }

    @Override
    public boolean isRow(Line line) {
        boolean note = Prose.isNote(line) || line.filled().get(0).equalsIgnoreCase("total");
        // Where cells have a mark between them, a line with several is a contact gone wrong, not prose.
        boolean isRow = isCounts(line)
                || (!note
                        && (line.filled().size() > 1
                                ? !table.isSpaced() || isContact(line)
                                : isContact(line) && !line.filled().get(0).contains(" ")));
        if (!isRow && skipped.size() < 1000) {
            skipped.add(line);
        }
        return isRow;
    }

    private boolean isContact(Line line) {
        // A sentence has more words than the header. So has a contact with a number too many, which is refused.
        boolean sentence = rows.hasHeader()
                && line.width() > rows.header().cells().size()
                && !line.filled().stream().skip(2).allMatch(Cells::isNumber);
        return columns.pick(line).size() >= 2 && !columns.isTooWide(line) && !sentence;
    }

    @Override
    public void take(Line line) {
        if (isCounts(line)) {
            return;
        }
        List<String> cells = columns.pick(line);
        if (cells.size() < 2 || columns.isTooWide(line)) {
            throw misfit(line);
        }
        int a = Cells.isMissingName(cells.get(0)) ? -1 : spelling.person(cells.get(0), line);
        int b = Cells.isMissingName(cells.get(1)) ? -1 : spelling.person(cells.get(1), line);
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

    @Override
    public InputException misfit(Line line) {
        if (rows.hasHeader() && line.width() > rows.header().cells().size() && !columns.isTooWide(line)) {
            return rows.tooManyCells(line);
        }
        return table.error(
                line.number(),
                (columns.isTooWide(line)
                                ? "the line has " + line.filled().size()
                                        + " columns, but a contact is two names and an optional weight. Pick them with columns, as in `columns = 2,3`."
                                : "a contact needs two names" + (columns.picked() ? " in the chosen columns" : "")
                                        + ", but the line is " + line.quoted() + ".")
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
                    line.quoted()
                            + " is read as two people who meet nobody else. If it is not a contact, start the line with \"# \".");
        }
    }
}
