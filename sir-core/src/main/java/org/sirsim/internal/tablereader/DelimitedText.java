package org.sirsim.internal.tablereader;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.Numbers;

/** A table in a text file. It works out what separates the cells. */
final class DelimitedText implements Lines {
    private static final int MOST_COLUMNS = 100_000;
    private static final Pattern WHITESPACE = Pattern.compile("\\s+");

    /** A comma that does not stand alone within a number. */
    private static final Pattern OTHER_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)|,\\d+[,.]|[:/.]\\d+,");

    private final TextFile file;
    private final Comments comments;
    private final char separator;
    private final List<Line> sample;

    DelimitedText(TextFile file, Comments comments) {
        this.file = file;
        this.comments = comments;
        String head = head();
        separator = findSeparator(head);
        sample = splitHead(head, separator);
        if (sample.isEmpty()) {
            read(line -> false);
        }
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public List<Line> sample() {
        return sample;
    }

    @Override
    public long most() {
        return file.countLines();
    }

    @Override
    public void read(Predicate<Line> taker) {
        try (BufferedReader reader = file.open()) {
            split(reader, separator, true, taker);
        } catch (IOException e) {
            throw InputFile.unreadable(file.name(), e);
        }
    }

    /** Returns the first lines, and always enough of them to tell a header from what follows, however wide they are. */
    private String head() {
        try (BufferedReader reader = file.open()) {
            StringBuilder head = new StringBuilder();
            int lines = 0;
            for (String line = reader.readLine();
                    line != null
                            && lines < TableFile.SAMPLE_LINES
                            && head.length() < TableFile.SAMPLE_CHARACTERS * (lines < 4 ? 4 : 1);
                    line = reader.readLine()) {
                boolean counts = !line.isBlank() && !comments.include(line);
                head.append(counts || lines > 0 ? line : "").append('\n');
                lines += counts ? 1 : 0;
            }
            return head.toString();
        } catch (IOException e) {
            throw InputFile.unreadable(file.name(), e);
        }
    }

    private List<Line> splitHead(String head, char mark) {
        List<Line> lines = new ArrayList<>();
        split(new BufferedReader(new StringReader(head)), mark, false, lines::add);
        return lines;
    }

    /** Picks the mark that splits the most lines. A comma loses a tie, since it may be a decimal comma. */
    private char findSeparator(String head) {
        char best = SPACES;
        long most = 0;
        for (char candidate : new char[] {'\t', ';', '|', ','}) {
            List<Line> lines = splitHead(head, candidate);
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

    /** Recognises "anna bruno 0,5", and "anna 0,5" beside a line of two words that has no comma. */
    private static boolean isOnlyDecimalCommas(char candidate, List<Line> lines) {
        Set<Integer> wordsWithoutCommas = lines.stream()
                .filter(line -> line.cells().size() == 1)
                .map(line -> WHITESPACE.split(line.cell(0), 0).length)
                .collect(Collectors.toSet());
        return candidate == ','
                && lines.stream().filter(line -> line.cells().size() > 1).allMatch(line -> {
                    String text = String.join(",", line.cells());
                    int words = WHITESPACE.split(text, 0).length;
                    return !OTHER_COMMA.matcher(text).find()
                            && words > 1
                            && (wordsWithoutCommas.contains(words) || text.matches("\\S+\\s+\\S+\\s+\\d+,\\d+"));
                });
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

    /** Splits text into lines. Only the whole file is held to account for its quotes, since a sample may cut them. */
    private void split(BufferedReader text, char mark, boolean strict, Predicate<Line> taker) {
        long line = 0;
        try {
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(mark)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .allowUnclosedQuote(!strict)
                    .trimWhitespacesAroundQuotes(mark != SPACES && mark != '\t')
                    .build(
                            CsvRecordHandler.of(
                                    handler -> handler.maxFields(mark == SPACES ? 10 * MOST_COLUMNS : MOST_COLUMNS)),
                            new WithoutComments(text, mark, comments))) {
                line = record.getStartingLineNumber();
                List<String> cells = new ArrayList<>(record.getFieldCount());
                for (String field : record.getFields()) {
                    if (mark != SPACES || !field.isEmpty()) {
                        cells.add(field.strip());
                    }
                }
                Line found = new Line(line, cells);
                if (!found.filled().isEmpty() && !taker.test(found)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InputException cause) {
                throw cause;
            }
            if (strict) {
                throw file.error(
                        line + 1,
                        "from here on the table cannot be read: a quote is never closed or is out of place, or a line has over "
                                + Numbers.grouped(MOST_COLUMNS) + " cells.");
            }
        }
    }
}
