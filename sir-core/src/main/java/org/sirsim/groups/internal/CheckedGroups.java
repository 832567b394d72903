package org.sirsim.groups.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/**
 * Groups, ready for the equations.
 *
 * @param layers the contacts, or none if people mix by travel. A plain matrix is one layer with no name
 * @param matrix the travel, or else the contacts with no intervention
 * @param imbalance a warning, if the contacts do not balance
 * @param movement how people change group
 */
public record CheckedGroups(
        List<String> names,
        List<Double> sizes,
        List<Layer> layers,
        Optional<Matrix> travel,
        Moves movement,
        Matrix matrix,
        Optional<String> imbalance,
        List<String> warnings) {
    public static final int MOST = 2000;

    /** Some of the contacts, such as those at school. */
    public record Layer(String name, Matrix contacts, double weight) {}

    /** The rate a day at which the living of one group pass to another. */
    public record Move(int from, int to, double rate) {}

    /** Gives a factor on the contacts of a layer between two groups. */
    public interface Factor {
        double on(int layer, int row, int column);
    }

    static CheckedGroups of(
            List<String> names,
            List<Double> sizes,
            List<Layer> layers,
            Optional<Matrix> travel,
            Moves movement,
            List<String> warnings) {
        Matrix matrix =
                travel.orElseGet(() -> layers.size() == 1 && layers.get(0).weight() == 1
                        ? layers.get(0).contacts()
                        : sum(layers, (layer, row, column) -> 1));
        return new CheckedGroups(
                names,
                sizes,
                layers,
                travel,
                movement,
                matrix,
                travel.isPresent() ? Optional.empty() : imbalance(matrix, sizes),
                warnings);
    }

    public int count() {
        return names.size();
    }

    /** Returns every move between groups, ageing included. */
    public List<Move> moves() {
        return movement.all();
    }

    /** Tells whether people change group, so that the groups' sizes can change. */
    public boolean hasMoves() {
        return !moves().isEmpty();
    }

    /** Tells whether there is ageing, so that everybody is born into the first group. */
    public boolean areAges() {
        return !movement.ageing().isEmpty();
    }

    /** Returns all but the entries of the matrices, which is what the flows' laws are compiled from. */
    public List<Object> shape() {
        return List.of(names, sizes, travel.isPresent(), moves(), areAges());
    }

    public double population() {
        return sizes.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Words the first size that is not whole, as the start of a reason. */
    public Optional<String> fractionOfAPerson() {
        return IntStream.range(0, count())
                .filter(group -> !Numbers.isWhole(sizes.get(group)))
                .mapToObj(group ->
                        "the group " + names.get(group) + " has " + Numbers.full(sizes.get(group)) + " people, and ")
                .findFirst();
    }

    /** Returns the weighted sum of the layers, each entry times a factor. */
    public Matrix contacts(Factor factor) {
        return sum(layers, factor);
    }

    private static Matrix sum(List<Layer> layers, Factor factor) {
        Matrix.Builder sum = new Matrix.Builder(layers.get(0).contacts().size());
        for (int i = 0; i < layers.size(); i++) {
            int layer = i;
            layers.get(i)
                    .contacts()
                    .forEach((row, column, value) ->
                            sum.add(row, column, layers.get(layer).weight() * value * factor.on(layer, row, column)));
        }
        return sum.build();
    }

    /** Finds a group, or throws InvalidValue. */
    public int indexOf(String name) {
        int index = Words.indexOf(name.strip(), names);
        if (index < 0) {
            throw new InvalidValue("there is no group " + Words.quote(name.strip()) + "." + Words.suggest(name, names));
        }
        return index;
    }

    /** Reads a list of groups with commas between them. A name may have a comma of its own, as [0,5) does. */
    public List<Integer> indexesOf(String list) {
        List<Integer> found = new ArrayList<>();
        String pending = "";
        for (String part : list.split(",", -1)) {
            pending += (pending.isEmpty() ? "" : ",") + part;
            String name = Words.indexOf(pending.strip(), names) >= 0
                    ? pending
                    : pending.replaceAll("^[\\s\\[\"']+|[\\s\\]\"']+$", "");
            if (Words.indexOf(name.strip(), names) >= 0) {
                found.add(indexOf(name));
                pending = "";
            }
        }
        if (!pending.isEmpty() || found.isEmpty()) {
            found.add(indexOf(pending.split(",", -1)[0]));
        }
        return found.stream().distinct().toList();
    }

    /** Says so if the contacts of i with j, NᵢCᵢⱼ, are far from those of j with i, which are the same contacts. */
    private static Optional<String> imbalance(Matrix contacts, List<Double> sizes) {
        double imbalance = imbalanceOf(contacts, sizes);
        boolean turned = imbalance > 0.03 && imbalanceOf(contacts.transposed(), sizes) < imbalance / 2;
        return imbalance < 0.2 && !turned
                ? Optional.empty()
                : Optional.of(
                        "The contacts do not balance: those that one group has with another differ from the other's with it by "
                                + Math.round(100 * imbalance) + "% of their sum."
                                + (turned ? " The transposed matrix fits better." : "")
                                + " Row i, column j must be the contacts a day that one person of group i has with group j.");
    }

    private static double imbalanceOf(Matrix contacts, List<Double> sizes) {
        double[] sums = new double[2];
        contacts.forEach((i, j, value) -> {
            if (i != j) {
                double there = sizes.get(i) * value;
                double back = sizes.get(j) * contacts.get(j, i);
                sums[0] += Math.max(0, there - back);
                sums[1] += there;
            }
        });
        return sums[1] == 0 ? 0 : sums[0] / sums[1];
    }
}
