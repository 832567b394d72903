package org.sirsim.text.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sirsim.InputException;

/**
 * A table as people and spreadsheets save it. It works out what separates the cells and what marks the decimals, and
 * streams the lines that have anything in them. Which of those are header, data or prose is for the reader to say.
 */
public final class TableFile {
    private static final int SAMPLE_LINES = 200;
    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final char SPACES = ' ';
    private static final Pattern WHITESPACE = Pattern.compile("\\s+");

    /** The trimmed cells of one record, and the line on which it starts. */
    public record Line(long number, List<String> cells) {
        /** Returns a cell, or the empty string beyond the line's end. */
        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        /** Returns the cells that are not empty. */
        public List<String> filled() {
            return cells.contains("")
                    ? cells.stream().filter(cell -> !cell.isEmpty()).toList()
                    : cells;
        }
    }

    private final TextFile file;
    private final char separator;
    private final List<Line> sample = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    public TableFile(TextFile file) {
        this.file = file;
        String head = head();
        separator = findSeparator(head);
        split(new StringReader(head), separator, false, sample::add);
        if (sample.isEmpty()) {
            throw new InputException(file.name() + " is empty.");
        }
    }

    public TextFile file() {
        return file;
    }

    /** Returns the first lines. */
    public List<Line> sample() {
        return sample;
    }

    /** Tells whether the cells are only set apart by blanks, so that a line of prose has many. */
    public boolean isSpaced() {
        return separator == SPACES;
    }

    public Set<String> warnings() {
        return warnings;
    }

    public void forEach(Consumer<Line> action) {
        try (Reader reader = file.open()) {
            split(reader, separator, true, action);
        } catch (IOException e) {
            throw TextFile.unreadable(file.name(), e);
        }
    }

    /** Returns the decimal mark that these cells show, or else the one that the table's other numbers show. */
    public NumberText.Mark markOf(Stream<String> cells) {
        NumberText.Mark mark = agreedMark(cells);
        return mark != NumberText.Mark.UNKNOWN
                ? mark
                : agreedMark(sample.stream().flatMap(line -> line.cells().stream()));
    }

    private static NumberText.Mark agreedMark(Stream<String> cells) {
        List<NumberText.Mark> marks = cells.map(NumberText::markOf)
                .filter(mark -> mark != NumberText.Mark.UNKNOWN)
                .distinct()
                .toList();
        return marks.size() == 1 ? marks.get(0) : NumberText.Mark.UNKNOWN;
    }

    /** Reads a number. Where nothing shows the mark, 1,250 follows the custom of the separator, with a warning. */
    public double number(String cell, long line, String what, NumberText.Mark shown) {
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
                warnings.add(file.name() + ": \"" + (separator == ';' ? "." : ",") + "\" in " + what
                        + " is read as a thousands separator.");
            }
            if (!Double.isFinite(value)) {
                throw new InvalidValue("that is too large");
            }
            return value;
        } catch (InvalidValue invalid) {
            throw file.error(line, what + " is " + Words.quote(cell) + ", but " + invalid.reason() + ".");
        }
    }

    private String head() {
        try (BufferedReader reader = file.open()) {
            StringBuilder head = new StringBuilder();
            int lines = 0;
            for (String line = reader.readLine();
                    line != null && lines < SAMPLE_LINES && head.length() < SAMPLE_CHARACTERS;
                    line = reader.readLine()) {
                head.append(line).append('\n');
                lines += line.isBlank() || isComment(line) ? 0 : 1;
            }
            return head.toString();
        } catch (IOException e) {
            throw TextFile.unreadable(file.name(), e);
        }
    }

    /** Picks the mark that splits the most lines. A comma loses a tie, since it may be a decimal comma. */
    private char findSeparator(String head) {
        char best = SPACES;
        long most = 0;
        for (char candidate : new char[] {'\t', ';', '|', ','}) {
            List<Line> lines = new ArrayList<>();
            split(new StringReader(head), candidate, false, lines::add);
            long split = lines.stream()
                    .filter(line -> (candidate == '\t' ? line.filled() : line.cells()).size() > 1)
                    .count();
            if (split > most
                    && 3 * split >= lines.size()
                    && !isOnlyDecimalCommas(candidate, lines)
                    && !isOnlyBlanks(candidate, lines)) {
                best = candidate;
                most = split;
            }
        }
        return best;
    }

    /** Recognises "anna bruno 0,5". */
    private static boolean isOnlyDecimalCommas(char candidate, List<Line> lines) {
        return candidate == ','
                && lines.stream()
                        .filter(line -> line.cells().size() > 1)
                        .allMatch(line -> line.cells().size() == 2
                                && line.cell(0).matches("\\S+\\s+\\S+\\s+\\d+")
                                && line.cell(1).matches("\\d+"));
    }

    /** Recognises tabs and spaces that are mixed freely, so that only together do they give even lines. */
    private static boolean isOnlyBlanks(char candidate, List<Line> lines) {
        return candidate == '\t'
                && (lines.stream().map(line -> line.filled().size()).distinct().count() > 1
                        || lines.stream().anyMatch(line -> line.cells().contains("")))
                && lines.stream()
                                .map(line -> WHITESPACE.split(String.join(" ", line.filled()), 0).length)
                                .distinct()
                                .count()
                        == 1;
    }

    private static boolean isComment(String start) {
        return start.startsWith("# ") || start.startsWith("% ") || start.equals("#") || start.startsWith("sep=");
    }

    /** Splits text into lines. Only the whole file is held to account for its quotes, since a sample may cut them. */
    private void split(Reader text, char mark, boolean strict, Consumer<Line> action) {
        long line = 0;
        try {
            Reader reader = mark == SPACES ? new TabsAsSpaces(text) : text;
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(mark)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .allowUnclosedQuote(!strict)
                    .trimWhitespacesAroundQuotes(mark != SPACES && mark != '\t')
                    .ofCsvRecord(reader)) {
                line = record.getStartingLineNumber();
                List<String> cells = new ArrayList<>(record.getFieldCount());
                for (String field : record.getFields()) {
                    if (mark != SPACES || !field.isEmpty()) {
                        cells.add(field.strip());
                    }
                }
                Line found = new Line(line, cells);
                boolean comment = !cells.isEmpty()
                        && (mark == SPACES
                                ? isComment(cells.get(0) + " ")
                                : !cells.get(0).equals("#") && isComment(cells.get(0)));
                if (!comment && !found.filled().isEmpty()) {
                    action.accept(found);
                }
            }
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InputException cause) {
                throw cause;
            }
            if (strict) {
                throw file.error(
                        line + 1,
                        "from here on the table cannot be read: a quote is never closed or is out of place, or a line has too many cells.");
            }
        }
    }

    private static final class TabsAsSpaces extends FilterReader {
        TabsAsSpaces(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int wanted) throws IOException {
            int count = super.read(buffer, offset, wanted);
            for (int i = offset; i < offset + count; i++) {
                buffer[i] = buffer[i] == '\t' ? SPACES : buffer[i];
            }
            return count;
        }
    }
}
