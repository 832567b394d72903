package org.sirsim.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sirsim.Scenarios.toml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.sirsim.InputException;
import org.sirsim.experiment.Draws;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.io.InputFile;
import org.sirsim.network.internal.contacts.ContactFile;
import org.sirsim.network.internal.contacts.ContactNetwork;
import org.sirsim.network.internal.graph.Graph;
import org.sirsim.scenario.Result;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;

/** Every kind of table is laid out in the same odd ways, and must still hold 3, 8.5, 2000 and 41. */
class TablesAlikeTest {
    private static final List<Double> VALUES = List.of(3.0, 8.5, 2000.0, 41.0);

    enum Kind {
        SERIES("date,cases/2021-03-01,3/2021-03-02,8.5/2021-03-03,2000/2021-03-04,41"),
        TABLE_OF_VALUES("day,cases/0,3/1,8.5/2,2000/3,41"),
        EDGE_LIST("from,to,weight/a,b,3/b,c,8.5/c,d,2000/d,e,41"),
        SQUARE("group,young,old/young,3,8.5/old,2000,41"),
        MATRIX_IN_ROWS("from,to,value/young,young,3/young,old,8.5/old,young,2000/old,old,41"),
        SIZES("group,population/a,3/b,8.5/c,2000/d,41"),
        DRAWS("beta,gamma/3,1/8.5,1/2000,1/41,1");

        final String text;

        Kind(String text) {
            this.text = text;
        }
    }

    enum Quirk {
        TITLE,
        LONG_TITLE,
        UNITS,
        REPEATED_HEADER,
        NOTES,
        EMPTY_ROWS,
        EMPTY_COLUMNS,
        COMMENT,
        DECIMAL_COMMAS,
        SPACED_THOUSANDS,
        PADDED,
        NO_HEADER
    }

    enum Separator {
        COMMA(","),
        SEMICOLON(";"),
        TAB("\t"),
        SPACE(" ");

        final String text;

        Separator(String text) {
            this.text = text;
        }
    }

    /** {@code said} is everything that the user is told, if this kind tells it on reading. */
    private record Read(List<Double> values, Optional<String> said) {
        Read(List<Double> values, Object said) {
            this(values, Optional.of(said.toString()));
        }
    }

    @Property(generation = GenerationMode.EXHAUSTIVE)
    void eachQuirkIsUnderstoodInEachKind(@ForAll Kind kind, @ForAll Quirk quirk, @ForAll Separator separator)
            throws IOException {
        check(kind, Set.of(quirk), separator, 0);
    }

    @Property(tries = 500, seed = "26")
    void soAreSeveralTogether(
            @ForAll Kind kind, @ForAll @Size(max = 6) Set<Quirk> quirks, @ForAll Separator separator, @ForAll long seed)
            throws IOException {
        check(kind, quirks, separator, seed);
    }

    @Property
    void aRowWithMoreCellsThanTheHeaderIsRefused(@ForAll Kind kind) {
        assertThatThrownBy(() -> read(kind, kind.text.replace("2000", "2,000").replace('/', '\n'), true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("more cells than the header");
    }

    @Property
    void proseAmongTheRowsIsRefused(@ForAll Kind kind) {
        String text = kind.text.replaceFirst("(8\\.5[^/]*)", "$1/See the appendix");
        assertThatThrownBy(() -> read(kind, text.replace('/', '\n'), true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("See the appendix");
    }

    private static void check(Kind kind, Set<Quirk> quirks, Separator separator, long seed) throws IOException {
        // Draws cannot do without their names, nor these two without a column of times.
        boolean headed = !quirks.contains(Quirk.NO_HEADER) || kind == Kind.DRAWS || kind == Kind.TABLE_OF_VALUES;
        String text = laidOut(kind, quirks, separator, headed, new Random(seed));
        Read read = read(kind, text, headed);
        assertThat(read.values()).as(text).isEqualTo(VALUES);
        for (String prose : List.of("Made up", "(number)", "Source:")) {
            if (text.contains(prose) && read.said().isPresent()) {
                assertThat(read.said().get()).as(text).contains(prose);
            }
        }
    }

    private static String laidOut(Kind kind, Set<Quirk> quirks, Separator separator, boolean headed, Random random) {
        boolean spaced = separator == Separator.SPACE;
        List<List<String>> lines = new ArrayList<>();
        for (String row : kind.text.split("/", -1)) {
            lines.add(Arrays.stream(row.split(",", -1))
                    .map(cell -> quirks.contains(Quirk.DECIMAL_COMMAS) && cell.equals("8.5")
                            ? separator == Separator.COMMA || spaced ? "\"8,5\"" : "8,5"
                            : quirks.contains(Quirk.SPACED_THOUSANDS) && cell.equals("2000") ? "\"2 000\"" : cell)
                    .toList());
        }
        List<String> header = lines.remove(0);
        if (headed && quirks.contains(Quirk.REPEATED_HEADER)) {
            lines.add(1 + random.nextInt(lines.size()), header);
        }
        if (headed && quirks.contains(Quirk.UNITS)) {
            lines.add(0, header.stream().map(heading -> "(number)").toList());
        }
        if (headed) {
            lines.add(0, header);
        }
        if (quirks.contains(Quirk.TITLE)) {
            lines.add(0, List.of("Made up for this test in 2021"));
        }
        if (quirks.contains(Quirk.LONG_TITLE)) {
            lines.add(0, List.of("Made up by nobody in particular"));
            lines.add(1, List.of("Updated: every now and then"));
        }
        if (quirks.contains(Quirk.NOTES)) {
            lines.add(List.of("Source: the survey of 2021"));
            lines.add(List.of("All of these figures are rounded"));
        }
        String margin = quirks.contains(Quirk.EMPTY_COLUMNS) ? separator.text.repeat(2) : "";
        int width = quirks.contains(Quirk.PADDED) ? header.size() + 1 : 0;
        List<String> text = lines.stream()
                .map(cells -> margin
                        + String.join(separator.text, cells)
                        + separator.text.repeat(Math.max(0, width - cells.size())))
                .collect(Collectors.toCollection(ArrayList::new));
        if (quirks.contains(Quirk.COMMENT)) {
            text.add(random.nextInt(text.size()), "# checked, twice");
        }
        if (quirks.contains(Quirk.EMPTY_ROWS)) {
            text.add(random.nextInt(text.size()), separator.text);
            text.addAll(0, List.of("", separator.text.repeat(2)));
        }
        return String.join("\n", text);
    }

    private static Read read(Kind kind, String text, boolean headed) throws IOException {
        Path file = Files.writeString(Files.createTempFile("table", ".csv"), text);
        String path = "'" + file.toString().replace('\\', '/') + "'";
        try {
            return switch (kind) {
                case SERIES -> series(CaseFile.of(file), headed);
                case TABLE_OF_VALUES -> tableOfValues(path);
                case EDGE_LIST -> edges(file);
                case SQUARE, MATRIX_IN_ROWS -> {
                    CheckedGroups groups = groups("population=[10,10];contacts=" + path);
                    assertThat(groups.names()).as(text).containsExactly("young", "old");
                    yield new Read(
                            IntStream.range(0, 4)
                                    .mapToObj(i -> groups.matrix().get(i / 2, i % 2))
                                    .toList(),
                            groups.warnings());
                }
                case SIZES -> {
                    CheckedGroups groups = groups("population=" + path);
                    yield new Read(groups.sizes(), groups.warnings());
                }
                case DRAWS ->
                    new Read(
                            Arrays.stream(Draws.read(file).values("beta"))
                                    .boxed()
                                    .toList(),
                            Optional.empty());
            };
        } catch (InputException refusal) {
            throw new InputException(refusal.getMessage() + "\n" + text.replace("See the", "See\u00a0the"));
        } finally {
            Files.delete(file);
        }
    }

    private static Read series(CaseFile file, boolean headed) {
        Series series = file.read(headed ? "cases" : file.columns().get(1).name());
        return new Read(
                series.points().stream().map(Series.Point::value).toList(), List.of(series.notes(), series.warnings()));
    }

    private static Read tableOfValues(String path) {
        Result result = toml("days=3;[tables.x];column='cases';file=" + path + ";[derived];shown='x'")
                .run();
        return new Read(result.rows().stream().map(row -> row.get("shown")).toList(), result.warnings());
    }

    private static CheckedGroups groups(String keys) {
        return toml("method='rk4';infected=1;[groups];" + keys).groups().orElseThrow();
    }

    private static Read edges(Path file) {
        ContactNetwork network = ContactFile.read(
                InputFile.of(file, InputFile.DATA_LIMIT),
                new ContactFile.Options(Optional.empty(), List.of(), Optional.empty()));
        Graph graph = network.graph();
        List<Double> weights = new ArrayList<>();
        for (int person = 0; person < graph.people(); person++) {
            for (int entry = graph.start(person); entry < graph.start(person + 1); entry++) {
                if (graph.other(entry) > person) {
                    weights.add(Double.longBitsToDouble(graph.label(entry)));
                }
            }
        }
        return new Read(weights, network.warnings());
    }
}
