package org.sirsim.internal.tablereader;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/**
 * A table as people and spreadsheets save it. It streams the lines that have anything in them, and works out what marks
 * the decimals. {@link Table} says which lines are header, rows or prose.
 */
public final class TableFile {
    static final int SAMPLE_LINES = 200;
    static final int SAMPLE_CHARACTERS = 1 << 20;

    private final Lines lines;
    private final char separator;
    private final int margin;
    private final List<Line> sample;
    private final Set<String> warnings = new LinkedHashSet<>();
    private NumberText.@Nullable Mark sampleMark;

    private TableFile(Lines lines) {
        this.lines = lines;
        separator = lines.separator();
        margin = marginOf(lines.sample());
        sample = lines.sample().stream().map(this::withoutMargin).toList();
        if (sample.isEmpty()) {
            throw new InputException(lines.name() + " is empty.");
        }
    }

    /** Counts the empty columns before the table. A title or a note may stand in them. */
    private static int marginOf(List<Line> sample) {
        List<Line> wide = sample.stream()
                .filter(line -> line.filled().size() > 1 && !Prose.isNote(line))
                .toList();
        return (wide.isEmpty() ? sample : wide)
                .stream().mapToInt(TableFile::indentOf).min().orElse(0);
    }

    private static int indentOf(Line line) {
        return line.cells().indexOf(line.filled().get(0));
    }

    /** What starts in the margin is no row, so it becomes one cell of prose. */
    private Line withoutMargin(Line line) {
        if (margin == 0) {
            return line;
        }
        return new Line(
                line.number(),
                indentOf(line) < margin
                        ? List.of(String.join(" ", line.filled()))
                        : line.cells().subList(margin, line.cells().size()));
    }

    /** Returns how many empty columns were dropped from the start of each line. A user counts them too. */
    public int margin() {
        return margin;
    }

    char separator() {
        return separator;
    }

    public static TableFile of(TextFile text, Comments comments) {
        return new TableFile(new DelimitedText(text, comments));
    }

    /** Opens a text file, or a sheet of a workbook. With no sheet named, the workbook must have only one in use. */
    public static TableFile of(InputFile file, String sheet, Comments comments) {
        if (!file.isZip()) {
            if (!sheet.isEmpty()) {
                throw new InputException("`sheet` would have no effect: " + file.name() + " is not a workbook.");
            }
            return of(new TextFile(file), comments);
        }
        Workbook workbook = new Workbook(file);
        return of(workbook, workbook.choose(sheet));
    }

    public static TableFile of(Workbook workbook, String sheet) {
        return new TableFile(workbook.linesOf(sheet));
    }

    public String name() {
        return lines.name();
    }

    /** Words a fault on a line. */
    public InputException error(long line, String message) {
        return new InputException(say(line, message));
    }

    /** Puts a line's place before a sentence. */
    public String say(long line, String message) {
        return name() + ":" + line + ": " + message;
    }

    /** Returns what to add to a spreadsheet's serial date, so that it counts from 1900. */
    public int dateOffset() {
        return lines.dateOffset();
    }

    /** Returns the first lines. */
    public List<Line> sample() {
        return sample;
    }

    /** Tells whether the cells are only set apart by blanks, so that a line of prose has many. */
    public boolean isSpaced() {
        return separator == Lines.SPACES;
    }

    public Set<String> warnings() {
        return warnings;
    }

    public void forEach(Consumer<Line> action) {
        takeWhile(line -> {
            action.accept(line);
            return true;
        });
    }

    /** Hands over the lines for as long as the taker returns true. */
    public void takeWhile(Predicate<Line> taker) {
        lines.read(line -> taker.test(withoutMargin(line)));
    }

    /** Returns at least the number of lines. It takes a pass over the file. */
    public long mostLines() {
        return lines.most();
    }

    /** Returns the decimal mark that these cells show, or else the one that the table's other numbers show. */
    public NumberText.Mark markOf(Stream<String> cells) {
        NumberText.Mark mark = agreedMark(cells);
        if (mark != NumberText.Mark.UNKNOWN) {
            return mark;
        }
        if (sampleMark == null) {
            sampleMark = agreedMark(sample.stream().flatMap(line -> line.cells().stream()));
        }
        return sampleMark;
    }

    private static NumberText.Mark agreedMark(Stream<String> cells) {
        List<NumberText.Mark> marks = cells.map(NumberText::markOf)
                .filter(mark -> mark != NumberText.Mark.UNKNOWN)
                .distinct()
                .toList();
        return marks.size() == 1 ? marks.get(0) : NumberText.Mark.UNKNOWN;
    }

    /**
     * Words a doubt, if a count of people or cases is a fraction only because a mark that may set off thousands, as in 6.500,
     * was read as the decimal mark.
     */
    public static Optional<String> doubtOf(String cell, double count) {
        return Numbers.isWhole(count) || !NumberText.isAmbiguous(cell)
                ? Optional.empty()
                : Optional.of(
                        cell + " is read as " + Numbers.full(count) + ", which is not a whole number. If it means "
                                + cell.replaceAll("[.,]", "") + ", save the file without thousands separators.");
    }

    /** Reads a number. Where nothing shows the mark, 1,250 follows the custom of the separator, with a warning. */
    public double number(String cell, long line, String what, NumberText.Mark shown) {
        if (cell.equals(Workbook.UNSAVED_FORMULA)) {
            throw error(
                    line,
                    what + " has formulas with no saved values. Open the file in a spreadsheet, have it recalculate,"
                            + " and save it.");
        }
        try {
            NumberText.Mark mark = shown;
            boolean doubtful = mark == NumberText.Mark.UNKNOWN
                    && NumberText.isAmbiguous(cell)
                    && cell.contains(separator == ';' ? "." : ",");
            if (mark == NumberText.Mark.UNKNOWN && (separator == ';' || separator == ',')) {
                mark = separator == ';' ? NumberText.Mark.COMMA : NumberText.Mark.POINT;
            }
            double value = Double.parseDouble(NumberText.plain(cell, mark));
            if (doubtful) {
                warnings.add(name() + ": \"" + (separator == ';' ? "." : ",") + "\" in " + what
                        + " is read as a thousands separator.");
            }
            if (!Double.isFinite(value)) {
                throw new InvalidValue("that is too large");
            }
            return value;
        } catch (InvalidValue invalid) {
            throw error(line, what + " is " + Words.quote(cell) + ", but " + invalid.reason() + ".");
        }
    }
}
