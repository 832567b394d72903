package org.sirsim.network.internal.contacts;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.tablereader.TableKind;
import org.sirsim.internal.text.Words;

/**
 * Tells the header of an edge list from a contact. Its words must never turn up again as people.
 *
 * @param wanted the columns that the user has picked, by name or number
 */
record EdgeHeadings(TableFile file, List<String> wanted) implements TableKind {
    private static final Pattern WEIGHT = Pattern.compile("w|weights?|peso");
    private static final Pattern PERSON = Pattern.compile(
            "[ijuv]|src|dst|from|to|ego|alter|first|second|(source|target|infector|infectee|node|vertex|id|person|name|contact|individual|user)_?(id|name)?_?[12abij]?");

    @Override
    public boolean isHeader(Line line) {
        if (!wanted.stream().allMatch(EdgeHeadings::isNumbered)) {
            return wanted.stream().allMatch(name -> isNumbered(name) || Words.indexOf(name, line.cells()) >= 0);
        }
        List<Integer> names = namesIn(line);
        if (names.size() == 2 || lacksAName(line)) {
            return line.filled().stream().noneMatch(Cells::isNumber) && !recurs(line, names) && !isAmongLetters(line);
        }
        // pandas and R number the rows under an empty heading.
        return line.equals(file.sample().get(0))
                && line.cells().size() > 2
                && line.cell(0).isEmpty()
                && below(line).allMatch(row -> row.cell(0).matches("\\d+"));
    }

    /** "i j" is a contact where the next is "u v". */
    private boolean isAmongLetters(Line line) {
        return below(line)
                .limit(1)
                .anyMatch(next -> next.cell(0).length() == 1 && namesIn(next).size() == 2);
    }

    @Override
    public boolean mayBeHeader(Line line) {
        return !recurs(
                line,
                wanted.size() > 1 && wanted.stream().allMatch(EdgeHeadings::isNumbered)
                        ? wanted.stream()
                                .limit(2)
                                .map(number -> Math.max(0, Integer.parseInt(number) - 1 - file.margin()))
                                .toList()
                        : List.of(0, 1));
    }

    @Override
    public boolean isRagged() {
        return true;
    }

    private Stream<Line> below(Line line) {
        return file.sample().stream()
                .filter(later ->
                        later.number() > line.number() && !later.cells().equals(line.cells()));
    }

    private boolean recurs(Line line, List<Integer> people) {
        List<String> words =
                people.stream().map(line::cell).filter(cell -> !cell.isEmpty()).toList();
        return file.sample().stream()
                .filter(other -> !other.cells().equals(line.cells()))
                .filter(other -> other.number() > line.number() || other.width() == line.width())
                .flatMap(other -> people.stream().map(other::cell))
                .anyMatch(name -> words.stream().anyMatch(name::equalsIgnoreCase));
    }

    static boolean lacksAName(Line header) {
        return namesIn(header).size() == 1
                && (weightsIn(header).size() == 1
                        ? header.filled().size() == 2
                        : header.cells().equals(List.of("", header.cell(1))));
    }

    /** Gephi's tables have an Id of the edge besides its Source and Target. */
    static List<Integer> namesIn(Line header) {
        List<Integer> names = matching(PERSON, header);
        return names.size() > 2
                ? names.stream()
                        .filter(column -> !Words.fold(header.cell(column)).matches("id|name"))
                        .toList()
                : names;
    }

    static List<Integer> weightsIn(Line header) {
        return matching(WEIGHT, header);
    }

    private static List<Integer> matching(Pattern heading, Line line) {
        return IntStream.range(0, line.cells().size())
                .filter(i -> heading.matcher(Words.fold(line.cell(i))).matches())
                .boxed()
                .toList();
    }

    static boolean isNumbered(String column) {
        return column.matches("[1-9]\\d{0,5}");
    }
}
