package org.sirsim.internal.tablereader;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.text.Numbers;

/**
 * A header and its rows. Every kind of table is read through this, so that titles, units, repeated headers and notes are
 * understood alike. Each line is a row, or is reported in the file's warnings as left out, or is refused.
 */
public final class Table {
    /** Takes a table's rows. */
    public interface RowReader {
        /** Tells a row, even a faulty one, from a title or a note. */
        boolean isRow(Line line);

        void take(Line row);

        /** Words the fault of a line that is no row, but stands among them. */
        InputException misfit(Line line);
    }

    private final TableFile file;
    private final TableKind kind;
    private final HeaderFinder.Found found;
    private final Line header;

    private Table(TableFile file, TableKind kind, HeaderFinder.Found found) {
        this.file = file;
        this.kind = kind;
        this.found = found;
        header = found.header()
                .orElseGet(() -> new Line(
                        lastLineAbove(),
                        IntStream.rangeClosed(1, found.width())
                                .mapToObj(column -> Integer.toString(file.margin() + column))
                                .toList()));
    }

    public static Table of(TableFile file, TableKind kind) {
        return new Table(file, kind, new HeaderFinder(file, kind).find());
    }

    /** Returns the same table with its first row for a header, since headings that are numbers look like a row. */
    public Table headedByFirstRow() {
        return new Table(file, kind, new HeaderFinder(file, kind).headedBy(sample().get(0)));
    }

    public TableFile file() {
        return file;
    }

    public boolean hasHeader() {
        return found.header().isPresent();
    }

    /** Returns the columns' headings. With no header they are the columns' numbers, from 1. */
    public Line header() {
        return header;
    }

    private long lastLineAbove() {
        return found.above().isEmpty()
                ? 0
                : found.above().get(found.above().size() - 1).number();
    }

    /** Tells whether a line lies below the titles, the header and the units, and does not repeat one of them. */
    public boolean isBelowTheHead(Line line) {
        return line.number() > lastLineAbove() && !isRepeat(line);
    }

    /** Returns the first lines below the header that look like rows. */
    public List<Line> sample() {
        return file.sample().stream()
                .filter(this::isBelowTheHead)
                .map(this::withoutRemark)
                .filter(this::looksLikeARow)
                .toList();
    }

    /** Tells a row from prose by its shape alone, for a reader that knows no better way. */
    public boolean looksLikeARow(Line line) {
        List<String> cells = line.filled();
        if (cells.size() == 1) {
            return Cells.isNumber(cells.get(0))
                    || (found.width() == 1 && !cells.get(0).contains(" ") && !Prose.isNote(line));
        }
        return !Prose.isNote(line)
                && (!file.isSpaced() || cells.stream().skip(1).allMatch(Cells::isNumber) || hasUsualShape(line));
    }

    private boolean hasUsualShape(Line line) {
        return line.width() == found.width() && ColumnTypes.hasValues(line);
    }

    /** Hands over every line that {@linkplain #looksLikeARow looks like a row}. */
    public void forEachRow(Consumer<Line> action) {
        forEachRow(this::looksLikeARow, action);
    }

    public void forEachRow(Predicate<Line> isRow, Consumer<Line> action) {
        read(new RowReader() {
            @Override
            public boolean isRow(Line line) {
                return isRow.test(line);
            }

            @Override
            public void take(Line row) {
                action.accept(row);
            }

            @Override
            public InputException misfit(Line line) {
                return file.error(
                        line.number(),
                        line.quoted()
                                + " stands among the rows, but is not one. If it is a note, start it with \"# \".");
            }
        });
    }

    /** Hands over the rows, and accounts for every other line. */
    public void read(RowReader reader) {
        Pass pass = new Pass(reader);
        file.forEach(pass::take);
        pass.finish();
    }

    public InputException tooManyCells(Line line) {
        return file.error(
                line.number(),
                "the line has more cells than " + (hasHeader() ? "the header" : "the other lines") + ": "
                        + line.quoted() + ". A number or a name with a separator in it needs quotes"
                        + (hasHeader() ? ", and every column needs a heading." : "."));
    }

    /** Says that a line is left out. {@code what} is what it was taken for. */
    public void leaveOut(Line line, String what) {
        note(line, line.quoted() + " is taken for " + what + ", and left out.");
    }

    public void note(Line line, String sentence) {
        file.warnings().add(file.say(line.number(), sentence));
    }

    /** Files that were joined have their header, and perhaps their titles and units, again further down. */
    private boolean isRepeat(Line line) {
        for (Line above : found.above()) {
            if (above.cells().equals(line.cells())) {
                return true;
            }
        }
        return false;
    }

    /** Drops a comment from the end of a line whose cells only blanks set apart. */
    private Line withoutRemark(Line line) {
        int start = file.isSpaced() ? line.cells().indexOf("#") : -1;
        return start > 0 ? new Line(line.number(), line.cells().subList(0, start)) : line;
    }

    /** Some lines that are left out for one reason, and so get one sentence. */
    private static final class Passage {
        private @Nullable Line first;
        private long count;

        void add(Line line) {
            first = first == null ? line : first;
            count++;
        }

        /** Reports it, if it has any lines, and starts again. */
        void end(TableFile file, String what) {
            if (first != null) {
                String others = count == 1
                        ? " is"
                        : count == 2
                                ? " and 1 more line are"
                                : " and " + Numbers.grouped(count - 1) + " more lines are";
                file.warnings()
                        .add(file.say(
                                first.number(), first.quoted() + others + " taken for " + what + ", and left out."));
            }
            first = null;
            count = 0;
        }
    }

    /** One reading of the file, from its first line to its last. */
    private final class Pass {
        private final RowReader reader;
        private final long lastAbove = lastLineAbove();
        private final Passage prose = new Passage();
        private final Passage repeats = new Passage();
        private boolean amongRows;

        Pass(RowReader reader) {
            this.reader = reader;
        }

        void take(Line written) {
            if (written.number() <= lastAbove) {
                takeFromAbove(written);
                return;
            }
            if (isRepeat(written)) {
                repeats.add(written);
                prose.end(file, "the title of another part");
                return;
            }
            Line line = withoutRemark(written);
            if (!reader.isRow(line)) {
                prose.add(line);
                return;
            }
            if (prose.first != null) {
                if (amongRows) {
                    throw reader.misfit(prose.first);
                }
                prose.end(file, "a title");
            }
            amongRows = true;
            if (line.width() > header.cells().size() && (hasHeader() || !kind.isRagged())) {
                throw tooManyCells(line);
            }
            reader.take(line);
        }

        private void takeFromAbove(Line line) {
            if (!hasHeader() || line.number() < header.number()) {
                prose.add(line);
            } else if (line.number() > header.number()) {
                leaveOut(line, "the columns' units");
            } else {
                prose.end(file, "a title");
                if (!kind.hasLabels() && line.cells().size() < header.cells().size()) {
                    note(line, "the header is one cell short, so the first column is read as row numbers.");
                }
            }
        }

        void finish() {
            repeats.end(file, "the header again");

            prose.end(file, "notes");
        }
    }
}
