package org.sirsim.groups.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.groups.Groups;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;

/** Checks the [groups] table as a whole, and reads its files. */
public final class GroupsReader {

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
                || Stream.of("contacts", "layer", "travel", "commuters")
                                .filter(table::containsKey)
                                .count()
                        > 1) {
            throw refuse("needs a population, and at most one of contacts, [[groups.layer]], travel and commuters.");
        }
        SizesFile stated = sizes();
        warnings.addAll(stated.warnings());
        List<String> names = names(stated);
        Double[] sizes = new Double[names.size()];
        int[] order = new Labels(names)
                .order(
                        stated.labels(),
                        GroupFile.of(table.get("population"))
                                        .map(file -> file.path().toString())
                                        .orElse("population") + ": row");
        for (int i = 0; i < order.length; i++) {
            sizes[order[i]] = stated.sizes().get(i);
        }
        Optional<Matrix> travel = travel(names, List.of(sizes));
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

    private SizesFile sizes() {
        Optional<Bands> bands = bands();
        Optional<GroupFile> source = GroupFile.of(table.get("population"));
        SizesFile stated = source.map(file -> files.load(
                        "sizes",
                        file.path(),
                        List.of(file, bands.isPresent()),
                        SizesFile.class,
                        () -> SizesFile.read(file, bands.isPresent())))
                .orElseGet(() -> new SizesFile(List.of(), listOf("population", Double.class), List.of()));
        if (bands.isEmpty()) {
            return stated;
        }
        List<String> names = bands.get().names();
        if (stated.labels().isEmpty() && stated.sizes().size() != names.size()) {
            throw refuse("has " + names.size() + " bands, but " + stated.sizes().size()
                    + " sizes with no ages to add them up by.");
        }
        try {
            return new SizesFile(
                    table.containsKey("names") ? List.of() : names,
                    stated.labels().isEmpty() ? stated.sizes() : bands.get().addUp(stated.labels(), stated.sizes()),
                    stated.warnings());
        } catch (InvalidValue invalid) {
            throw refuse("cannot add " + InputFile.nameOf(source.orElseThrow().path()) + " up into its bands: "
                    + invalid.reason() + ".");
        }
    }

    private Optional<Bands> bands() {
        List<Double> ages = listOf("bands", Double.class);
        for (int i = 0; i < ages.size(); i++) {
            if (!Numbers.isWhole(ages.get(i)) || ages.get(i) > 999 || (i > 0 && ages.get(i) <= ages.get(i - 1))) {
                throw refuse("needs bands that are whole ages, each above the one before, but band " + (i + 1) + " is "
                        + Numbers.brief(ages.get(i)) + ".");
            }
        }
        return table.containsKey("bands")
                ? Optional.of(new Bands(ages.stream().map(Double::intValue).toList()))
                : Optional.empty();
    }

    private Optional<Matrix> travel(List<String> names, List<Double> sizes) {
        try {
            return Optional.ofNullable(table.get("travel"))
                    .map(written -> Travel.checked(matrix("travel", written, names), names))
                    .or(() -> Optional.ofNullable(table.get("commuters"))
                            .map(written -> Travel.ofCommuters(matrix("commuters", written, names), names, sizes)));
        } catch (InvalidValue invalid) {
            throw refuse(invalid.reason());
        }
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
                : Stream.of("travel", "commuters", "contacts", "moves")
                        .map(table::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
        Optional<GroupFile> source = GroupFile.of(matrix);
        if (!table.containsKey("names") && !table.containsKey("bands") && Labels.count(names) && source.isPresent()) {
            GroupFile file = source.get();
            List<String> labels = files.load(
                            "labels",
                            file.path(),
                            List.of(file, count),
                            Named.class,
                            () -> new Named(MatrixFile.labelsOf(file, count)))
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
        Optional<GroupFile> source = GroupFile.of(written);
        if (source.isPresent()) {
            MatrixFile file = files.load(
                    subject,
                    source.get().path(),
                    List.of(source.get(), names),
                    MatrixFile.class,
                    () -> MatrixFile.read(source.get(), names));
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

    private <T> List<T> listOf(String key, Class<T> kind) {
        return table.get(key) instanceof List<?> items
                ? items.stream().map(kind::cast).toList()
                : List.of();
    }

    private InputException refuse(String fault) {
        return new InputException(origin.say("[groups] " + fault), Groups.KEY.name());
    }
}
