package org.sirsim.groups.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.groups.Groups;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.tablereader.Comments;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;

/** Checks the [groups] table as a whole, and reads its files. */
public final class GroupsReader {
    /** How far a region's shares of time may be from 1, which allows for a file's rounding. */
    private static final double SHARES_WITHIN = 1e-4;

    /** Reads a file once for a scenario and its variants. {@code options} is whatever else the result depends on. */
    public interface Loader {
        <T> T load(String purpose, Path path, Object options, Class<T> kind, Supplier<T> reader);
    }

    private record Named(List<String> names) {}

    private final Origin origin;
    private final Map<?, ?> table;
    private final Loader files;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Takes the table once its formulas have been {@linkplain GroupNumbers worked out}. */
    public GroupsReader(Map<?, ?> table, Origin origin, Loader files) {
        this.table = table;
        this.origin = origin;
        this.files = files;
    }

    public CheckedGroups read() {
        if (!table.containsKey("population")
                || Stream.of("contacts", "layer", "travel")
                                .filter(table::containsKey)
                                .count()
                        > 1) {
            throw refuse("needs a population, and at most one of contacts, [[groups.layer]] and travel.");
        }
        SizesFile stated = table.get("population") instanceof Path path
                ? files.load("sizes", path, "", SizesFile.class, () -> SizesFile.read(open(path)))
                : new SizesFile(List.of(), listOf("population", Double.class), List.of());
        warnings.addAll(stated.warnings());
        List<String> names = names(stated);
        Double[] sizes = new Double[names.size()];
        int[] order = new Labels(names).order(stated.labels(), table.get("population") + ": row");
        for (int i = 0; i < order.length; i++) {
            sizes[order[i]] = stated.sizes().get(i);
        }
        Optional<Matrix> travel =
                Optional.ofNullable(table.get("travel")).map(written -> matrix("travel", written, names));
        travel.ifPresent(shares -> checkShares(shares, names));
        List<Double> ageing = listOf("ageing", Double.class);
        if (table.containsKey("ageing") && ageing.size() != names.size() - 1) {
            throw refuse("has " + ageing.size() + " rates of ageing, but needs " + (names.size() - 1)
                    + ": one for each group but the last.");
        }
        Moves moves = Moves.of(
                names.size(),
                ageing,
                Optional.ofNullable(table.get("moves")).map(written -> matrix("moves", written, names)));
        List<CheckedGroups.Layer> layers = layers(names);
        if (layers.isEmpty() && travel.isEmpty()) {
            // People mix within their group alone.
            layers = List.of(new CheckedGroups.Layer("", Matrix.identity(names.size()), 1));
        }
        return CheckedGroups.of(names, List.of(sizes), layers, travel, moves, List.copyOf(warnings));
    }

    /** The names are those that are stated, or else the files' labels, or else numbers. */
    private List<String> names(SizesFile sizes) {
        int count = sizes.sizes().size();
        List<String> names = table.containsKey("names") ? listOf("names", String.class) : sizes.labels();
        if (count < 1 || count > CheckedGroups.MOST) {
            throw refuse("has " + count + " groups, but there must be from 1 to the limit of "
                    + Numbers.grouped(CheckedGroups.MOST) + ".");
        }
        Object matrix = table.containsKey("layer")
                ? listOf("layer", Object.class).stream()
                        .findFirst()
                        .map(layer -> ((Map<?, ?>) layer).get("contacts"))
                        .orElse(null)
                : table.get(
                        table.containsKey("travel") ? "travel" : table.containsKey("contacts") ? "contacts" : "moves");
        if (!table.containsKey("names") && Labels.count(names) && matrix instanceof Path path) {
            List<String> labels = files.load(
                            "labels", path, "", Named.class, () -> new Named(MatrixFile.labelsOf(open(path))))
                    .names();
            names = labels.size() == count ? labels : names;
        }
        names = names.isEmpty()
                ? IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList()
                : names;
        if (names.size() != count) {
            throw refuse("has " + names.size() + " names, but its population has " + count + " entries.");
        }
        requireDistinct(names, "group");
        return names;
    }

    private void requireDistinct(List<String> names, String noun) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (name.isEmpty() || !seen.add(Words.fold(name))) {
                throw refuse("needs a name of its own for each " + noun + ", but " + noun + " " + (seen.size() + 1)
                        + " has " + Words.quote(name) + ".");
            }
        }
    }

    private List<CheckedGroups.Layer> layers(List<String> names) {
        List<CheckedGroups.Layer> layers = new ArrayList<>();
        for (Object item : listOf("layer", Object.class)) {
            Map<?, ?> layer = (Map<?, ?>) item;
            Object contacts = layer.get("contacts");
            if (!(layer.get("name") instanceof String name) || contacts == null) {
                throw refuse("needs a name and contacts for layer " + (layers.size() + 1) + ".");
            }
            layers.add(new CheckedGroups.Layer(
                    name,
                    matrix("contacts of the layer " + name, contacts, names),
                    layer.get("weight") instanceof Double weight ? weight : 1));
        }
        requireDistinct(layers.stream().map(CheckedGroups.Layer::name).toList(), "layer");
        Object plain = table.get("contacts");
        return plain == null
                ? List.copyOf(layers)
                : List.of(new CheckedGroups.Layer("", matrix("contacts", plain, names), 1));
    }

    private Matrix matrix(String subject, Object written, List<String> names) {
        if (written instanceof Path path) {
            MatrixFile file =
                    files.load(subject, path, names, MatrixFile.class, () -> MatrixFile.read(open(path), names));
            warnings.addAll(file.warnings());
            return file.matrix();
        }
        List<?> rows = (List<?>) written;
        Matrix.Builder matrix = new Matrix.Builder(names.size());
        if (rows.size() != names.size()) {
            throw refuse("has " + rows.size() + " rows of " + subject + ", but " + names.size() + " groups.");
        }
        for (int row = 0; row < rows.size(); row++) {
            List<?> cells = (List<?>) rows.get(row);
            if (cells.size() != names.size()) {
                throw refuse("has " + cells.size() + " columns in row " + (row + 1) + " of " + subject + ", but "
                        + names.size() + " groups.");
            }
            for (int column = 0; column < cells.size(); column++) {
                matrix.add(row, column, (Double) cells.get(column));
            }
        }
        return matrix.build();
    }

    private void checkShares(Matrix travel, List<String> names) {
        double[] rows = new double[names.size()];
        double[] columns = new double[names.size()];
        travel.forEach((row, column, share) -> {
            rows[row] += share;
            columns[column] += share;
        });
        for (int row = 0; row < rows.length; row++) {
            if (Math.abs(rows[row] - 1) > SHARES_WITHIN) {
                throw refuse("has travel whose row " + (row + 1) + " (" + names.get(row) + ") adds up to "
                        + Numbers.brief(rows[row]) + " over columns 1 to " + names.size()
                        + ", but a resident's shares of time, at home included, must add up to 1."
                        + (Arrays.stream(columns).allMatch(sum -> Math.abs(sum - 1) <= SHARES_WITHIN)
                                ? " The columns do, so it may be transposed."
                                : ""));
            }
        }
    }

    private <T> List<T> listOf(String key, Class<T> kind) {
        return table.get(key) instanceof List<?> items
                ? items.stream().map(kind::cast).toList()
                : List.of();
    }

    private static TableFile open(Path path) {
        return TableFile.of(InputFile.of(path, InputFile.DATA_LIMIT), "", Comments.UNLIKE_ROWS);
    }

    private InputException refuse(String fault) {
        return new InputException(origin.say("[groups] " + fault), Groups.KEY.name());
    }
}
