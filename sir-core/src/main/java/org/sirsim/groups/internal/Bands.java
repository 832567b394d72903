package org.sirsim.groups.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;

/**
 * Age groups, into which sizes by finer ages are added up.
 *
 * @param youngest each group's youngest age, rising
 */
record Bands(List<Integer> youngest) {
    private record Size(String label, Ages ages, double people) {}

    /** Returns 0-4, 5-9, 10+ and so on. */
    List<String> names() {
        return IntStream.range(0, youngest.size())
                .mapToObj(band -> new Ages(youngest.get(band), oldestOf(band)).toString())
                .toList();
    }

    private int oldestOf(int band) {
        return band + 1 < youngest.size() ? youngest.get(band + 1) - 1 : Ages.NO_END;
    }

    /** Returns the people in each band, or throws InvalidValue. */
    List<Double> addUp(List<String> labels, List<Double> people) {
        List<Size> sizes = IntStream.range(0, labels.size())
                .mapToObj(i -> new Size(labels.get(i), agesOf(labels.get(i)), people.get(i)))
                .sorted(Comparator.comparingInt(size -> size.ages().youngest()))
                .toList();
        Map<Integer, Double> sums = new TreeMap<>();
        for (int i = 0; i < sizes.size(); i++) {
            Size size = sizes.get(i);
            int oldest = i + 1 < sizes.size()
                    ? oldestBefore(size, sizes.get(i + 1))
                    : Math.max(size.ages().youngest(), size.ages().oldest());
            int band = (int) youngest.stream()
                            .filter(age -> age <= size.ages().youngest())
                            .count()
                    - 1;
            if (band < 0) {
                throw new InvalidValue(Words.quote(size.label()) + " is younger than the first band, which starts at "
                        + youngest.get(0) + ". Start `bands` at " + size.ages().youngest());
            }
            if (oldest > oldestOf(band)) {
                throw new InvalidValue("the band that starts at " + youngest.get(band + 1) + " cuts the row "
                        + Words.quote(size.label()) + " in two. Start each of `bands` where a row starts");
            }
            sums.merge(band, size.people(), Double::sum);
        }
        for (int band = 0; band < youngest.size(); band++) {
            if (!sums.containsKey(band)) {
                throw new InvalidValue("no row falls in the band " + names().get(band));
            }
        }
        return List.copyOf(sums.values());
    }

    private static Ages agesOf(String label) {
        return Ages.of(label)
                .orElseThrow(() -> new InvalidValue(Words.quote(label)
                        + " is not an age, such as 3, 0-4 or 85+. Leave its row out with `where = \"COLUMN!=" + label
                        + "\"`"));
    }

    /** A lone number stands for every age up to the next row's. */
    private static int oldestBefore(Size size, Size next) {
        int oldest = size.ages().oldest() == Ages.UNSTATED
                ? Math.max(size.ages().youngest(), next.ages().youngest() - 1)
                : size.ages().oldest();
        String pair = Words.quote(size.label()) + " and " + Words.quote(next.label());
        if (oldest >= next.ages().youngest()) {
            throw new InvalidValue("the rows " + pair
                    + " have ages in common. If the file holds several places, years or sexes, keep one with `where`");
        }
        if (oldest + 1 < next.ages().youngest()) {
            throw new InvalidValue("no row has the ages between " + pair);
        }
        return oldest;
    }
}
