package org.sirsim.groups.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.groups.Groups;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/** Matches a file's labels to the groups. */
final class Labels {
    private final List<String> names;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> places = new HashMap<>();

    private final Map<String, Integer> byAge = new HashMap<>();

    Labels(List<String> names) {
        this.names = names;
        for (int i = 0; i < names.size(); i++) {
            places.put(key(names.get(i)), i);
            exact.put(names.get(i), i);
        }
    }

    /** Takes the zeros off a whole number that was saved as a decimal. */
    static String tidy(String label) {
        return label.matches("\\d\\.\\d+[eE]\\+\\d\\d")
                ? Numbers.full(Double.parseDouble(label))
                : label.replaceFirst("^(\\d+)\\.0+$", "$1");
    }

    /** R turns the heading 0-4 into X0.4, so neither that X nor the punctuation counts. */
    private static String key(String label) {
        return Words.fold(Words.composed(tidy(label)).replaceFirst("^[XV](?=[.\\d])", ""))
                .replaceAll("[^\\p{L}\\d]+", "_")
                .replaceAll("^_|_$", "");
    }

    /** Tells whether labels only count the rows, from 0 or from 1. */
    static boolean count(List<String> labels) {
        return IntStream.of(0, 1)
                .anyMatch(base -> IntStream.range(0, labels.size())
                        .allMatch(i -> key(labels.get(i)).equals(Integer.toString(base + i))));
    }

    /** Returns a label's group, or -1. Ages may be written in another way than the group's name has them. */
    int find(String label) {
        int named = findByName(label);
        return named >= 0 ? named : byAge.computeIfAbsent(label, this::findByAge);
    }

    private int findByAge(String label) {
        Optional<Ages> ages = Ages.of(label);
        return ages.isEmpty()
                ? -1
                : IntStream.range(0, names.size())
                        .filter(i ->
                                Ages.of(names.get(i)).filter(ages.get()::agrees).isPresent())
                        .findFirst()
                        .orElse(-1);
    }

    int findByName(String label) {
        Integer same = exact.get(label);
        return same != null ? same : places.getOrDefault(key(label), -1);
    }

    /** Returns the group of each label in turn. {@code noun} says what one labels, as in "flu.csv: row". */
    int[] order(List<String> labels, String noun) {
        if (labels.isEmpty() || (count(labels) && labels.stream().anyMatch(label -> findByName(label) < 0))) {
            return IntStream.range(0, names.size()).toArray();
        }
        int[] order = labels.stream().mapToInt(this::find).toArray();
        BitSet seen = new BitSet();
        for (int i = 0; i < order.length; i++) {
            if (order[i] < 0 || seen.get(order[i])) {
                throw new InputException(
                        noun + " " + (i + 1) + " is labelled " + Words.quote(labels.get(i))
                                + (order[i] < 0
                                        ? ", but there is no such group." + Words.suggest(labels.get(i), names)
                                        : ", as an earlier one is."),
                        Groups.KEY.name());
            }
            seen.set(order[i]);
        }
        return order;
    }
}
