package org.sirsim.groups;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.ParameterKey;

/**
 * Groups of people, and who meets whom. It is immutable: each refinement returns a copy.
 *
 * <pre>{@code
 * Groups ages = Groups.sized(2000, 8000).named("young", "old").contacts(new double[][] {{10, 4}, {1, 6}});
 * Scenario flu = Equations.scenario().set(Groups.KEY, ages).set(Groups.BY_GROUP, true).setText("infected", "[10, 0]").build();
 * }</pre>
 */
public final class Groups {
    /** The groups of a scenario of the equations. */
    public static final Parameter<Groups> KEY =
            new ParameterKey<>("groups", new GroupsType(), "Groups of people, and who meets whom.");

    /** Whether rows and summaries are kept for each group too. */
    public static final Parameter<Boolean> BY_GROUP = ParameterKey.toggle(
                    "by_group", false, "Give a row for each group.")
            .only("with [groups]")
            .rare()
            .about(ParameterKey.Subject.RUN);

    /** Its keys, as a file's table has them. */
    private final Map<String, Object> table;

    Groups(Map<String, Object> table) {
        this.table = table;
    }

    /** Returns groups of these sizes. */
    public static Groups sized(double... people) {
        return new Groups(Map.of("population", listOf(people)));
    }

    /** Returns groups whose sizes, and perhaps names, are in a file. */
    public static Groups sized(Path file) {
        return new Groups(Map.of("population", file));
    }

    /** Returns a copy with these names. */
    public Groups named(String... names) {
        return with("names", List.of(names));
    }

    /** Returns a copy in which one person of group i has {@code matrix[i][j]} contacts a day with group j. */
    public Groups contacts(double[][] matrix) {
        return with("contacts", listOf(matrix));
    }

    /** Does the same from a file. */
    public Groups contacts(Path file) {
        return with("contacts", file);
    }

    /** Returns a copy with one more layer of contacts, such as those at school. The contacts are the layers' weighted sum. */
    public Groups layer(String name, double[][] matrix, double weight) {
        return withLayer(name, listOf(matrix), weight);
    }

    /** Does the same from a file. */
    public Groups layer(String name, Path file, double weight) {
        return withLayer(name, file, weight);
    }

    /** Returns a copy in which a resident of region i spends the share {@code matrix[i][k]} of the time in region k. */
    public Groups travel(double[][] matrix) {
        return with("travel", listOf(matrix));
    }

    /** Does the same from a file. */
    public Groups travel(Path file) {
        return with("travel", file);
    }

    /** Returns a copy in which {@code matrix[i][k]} residents of region i spend their time in region k, and the rest at home. */
    public Groups commuters(double[][] matrix) {
        return with("commuters", listOf(matrix));
    }

    /** Does the same from a file. */
    public Groups commuters(Path file) {
        return with("commuters", file);
    }

    /** Returns a copy whose groups start at these ages. A file's sizes by finer ages are added up into them. */
    public Groups bands(int... youngest) {
        return with("bands", listOf(Arrays.stream(youngest).asDoubleStream().toArray()));
    }

    /** Returns a copy in which the people of each group but the last pass to the next at these rates a day. */
    public Groups ageing(double... rates) {
        return with("ageing", listOf(rates));
    }

    /** Returns a copy in which the living of group i move to group j at the rate {@code matrix[i][j]} a day. The diagonal is ignored. */
    public Groups moves(double[][] matrix) {
        return with("moves", listOf(matrix));
    }

    /** Does the same from a file. */
    public Groups moves(Path file) {
        return with("moves", file);
    }

    private Groups withLayer(String name, Object contacts, double weight) {
        List<Object> layers = new ArrayList<>((List<?>) table.getOrDefault("layer", List.of()));
        layers.add(Map.of("name", name, "contacts", contacts, "weight", weight));
        return with("layer", List.copyOf(layers));
    }

    private Groups with(String key, Object value) {
        Map<String, Object> changed = new HashMap<>(table);
        changed.put(key, value);
        return new Groups(changed);
    }

    private static List<Double> listOf(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    private static List<List<Double>> listOf(double[][] rows) {
        return Arrays.stream(rows).map(Groups::listOf).toList();
    }

    Map<String, Object> plain() {
        return table;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Groups groups && table.equals(groups.table);
    }

    @Override
    public int hashCode() {
        return table.hashCode();
    }

    @Override
    public String toString() {
        return table.toString();
    }
}
