package org.sirsim.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Comments;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Table;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.tablereader.TableKind;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** Sets of values for some of a scenario's names, such as a posterior's, for runs to take in turn. It is immutable. */
public final class Draws {
    /** The columns that a fit saves beside the scenario's values. */
    private static final List<String> ASIDE = List.of("chain", "overdispersion", "noise_sd");

    private static final Origin DRAWN = Origin.at("`draws`");

    private final List<String> names;
    private final double[][] columns;

    /** What there is to say about their file. */
    private final List<String> remarks;

    private Draws(List<String> names, double[][] columns, List<String> remarks) {
        this.remarks = remarks;
        this.names = names;
        this.columns = columns;
    }

    /** Returns draws with a column of values for each name. */
    public static Draws of(List<String> names, double[][] columns) {
        if (names.isEmpty()
                || names.size() != columns.length
                || Set.copyOf(names).size() < names.size()
                || columns[0].length == 0
                || Arrays.stream(columns).anyMatch(column -> column.length != columns[0].length)) {
            throw new InputException(
                    "`draws` needs a column for each name, each once and all of one length, and at least one row.");
        }
        return new Draws(
                List.copyOf(names), Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new), List.of());
    }

    /** Reads a table with a name at the head of each column. */
    public static Draws read(Path file) {
        return Heap.reading(
                InputFile.nameOf(file),
                () -> read(TableFile.of(InputFile.of(file, InputFile.DATA_LIMIT), "", Comments.UNLIKE_ROWS)));
    }

    private static Draws read(TableFile file) {
        Table table = Table.of(file, TableKind.ANY);
        if (!table.hasHeader()) {
            throw new InputException(
                    file.name() + " needs a header with each column's name, and rows of numbers below it.");
        }
        Line header = table.header();
        NumberText.Mark mark = file.markOf(Stream.empty());
        // R and pandas number the rows in a column with no heading.
        int[] places = IntStream.range(0, header.cells().size())
                .filter(i -> !header.cell(i).isEmpty() && !leavesOutWords(table, i))
                .toArray();
        List<DoubleStream.Builder> columns =
                Stream.generate(DoubleStream::builder).limit(places.length).toList();
        table.forEachRow(line -> {
            for (int i = 0; i < places.length; i++) {
                columns.get(i).add(file.number(line.cell(places[i]), line.number(), header.cell(places[i]), mark));
            }
        });
        Draws draws = of(
                Arrays.stream(places).mapToObj(header::cell).toList(),
                columns.stream().map(column -> column.build().toArray()).toArray(double[][]::new));
        return new Draws(draws.names, draws.columns, List.copyOf(file.warnings()));
    }

    private static boolean leavesOutWords(Table table, int column) {
        List<String> cells = table.sample().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Cells.isGap(cell))
                .toList();
        boolean words = !cells.isEmpty() && cells.stream().allMatch(cell -> Character.isLetter(cell.charAt(0)));
        if (words) {
            table.note(
                    table.header(),
                    Words.quote(table.header().cell(column)) + " has words and no numbers, and is left out.");
        }
        return words;
    }

    /** Returns the names, in order. */
    public List<String> names() {
        return names;
    }

    /** Returns the number of draws. */
    public int size() {
        return columns[0].length;
    }

    /** Returns one name's values. */
    public double[] values(String name) {
        if (!names.contains(name)) {
            throw new IllegalArgumentException("There is no " + name + " among " + names);
        }
        return columns[names.indexOf(name)].clone();
    }

    /** Returns a scenario with the values for one of so many runs, which are spread evenly over the draws. It leaves out names that the scenario lacks. */
    CheckedScenario apply(CheckedScenario scenario, long run, int runs) {
        int draw = (int) (runs <= size() ? run * size() / runs : run % size());
        ScenarioBuilder builder = scenario.toBuilder();
        for (int i = 0; i < names.size(); i++) {
            double value = columns[i][draw];
            addressOf(names.get(i), builder)
                    .ifPresent(address -> address.set(
                            builder,
                            scenario.plan().takesWholeNumbers(address.key()) ? Math.rint(value) : value,
                            DRAWN));
        }
        CheckedScenario drawn = builder.build();
        if (!drawn.compartments().equals(scenario.compartments())
                || !drawn.course()
                        .outputs()
                        .columns()
                        .equals(scenario.course().outputs().columns())) {
            throw new InputException(
                    "`draws` would add a column to the scenario's rows, by setting a key that the scenario lacks. Give every drawn key a value in the scenario too.");
        }
        return drawn;
    }

    private static boolean isAside(String name) {
        return ASIDE.contains(Words.fold(name));
    }

    private static Optional<Address> addressOf(String name, ScenarioBuilder builder) {
        try {
            return isAside(name) ? Optional.empty() : Optional.of(Address.find(name, builder, DRAWN));
        } catch (InputException absent) {
            return Optional.empty();
        }
    }

    /** Refuses a name that no scenario has, and says where they differ in one. */
    List<String> check(List<CheckedScenario> scenarios) {
        List<String> warnings = new ArrayList<>(remarks);
        for (String name : names.stream().filter(each -> !isAside(each)).toList()) {
            List<Optional<Object>> stated = scenarios.stream()
                    .flatMap(scenario ->
                            addressOf(name, scenario.toBuilder()).map(address -> address.valueIn(scenario)).stream())
                    .toList();
            if (stated.isEmpty()) {
                Address.find(name, scenarios.get(0).toBuilder(), DRAWN);
            }
            if (Set.copyOf(stated).size() > 1) {
                warnings.add("The scenarios differ in " + name + ", but the draws give it one value in all of them.");
            }
        }
        if (names.stream().allMatch(Draws::isAside)) {
            throw new InputException("`draws` has no column for a value of the scenario.");
        }
        return warnings;
    }
}
