package org.sirsim.network.internal.contacts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;

/** A name and then all its contacts, on each line. */
final class AdjacencyList {
    private AdjacencyList() {}

    private static List<String> namesOn(Line line) {
        List<String> names = new ArrayList<>(line.filled());
        names.remove(":");
        if (!names.isEmpty()) {
            names.set(0, names.get(0).replaceFirst("(?<=.):$", ""));
        }
        return names;
    }

    /** Each person has one line, of any length, and so everybody who is named has one. */
    static Resemblance resemblanceOf(TableFile table) {
        List<List<String>> lines = table.sample().stream()
                .map(AdjacencyList::namesOn)
                .filter(names -> !names.isEmpty())
                .toList();
        Map<String, List<String>> byOwner = new HashMap<>();
        if (lines.size() < 3
                || !lines.stream()
                        .allMatch(names -> byOwner.put(names.get(0), names) == null
                                && Set.copyOf(names).size() == names.size())) {
            return Resemblance.NONE;
        }
        Set<Integer> lengths = lines.stream().map(List::size).collect(Collectors.toSet());
        boolean closed = lines.stream().allMatch(byOwner.keySet()::containsAll);
        boolean unlikeEdges = lengths.stream().anyMatch(length -> length == 1 || length > 3);
        if (closed && unlikeEdges) {
            return Resemblance.CLEAR;
        }
        if (lengths.size() > 2
                && 5 * lines.stream().filter(names -> names.size() > 3).count() > lines.size()
                && lines.size() > 10) {
            return Resemblance.CLEAR;
        }
        boolean mutual = closed
                && lines.stream()
                        .allMatch(names -> names.stream()
                                .skip(1)
                                .allMatch(other ->
                                        requireNonNull(byOwner.get(other)).contains(names.get(0))));
        if (mutual && lengths.contains(3)) {
            return lines.stream().allMatch(names -> names.size() < 3 || Cells.isNumber(names.get(2)))
                    ? Resemblance.POSSIBLE
                    : Resemblance.CLEAR;
        }
        return Resemblance.NONE;
    }

    static void read(TableFile table, ContactList contacts) {
        Spelling spelling = new Spelling(contacts);
        table.forEach(line -> {
            int[] people = namesOn(line).stream()
                    .filter(name -> !Cells.isMissingName(name))
                    .mapToInt(name -> spelling.person(name, line))
                    .toArray();
            if (people.length < namesOn(line).size()) {
                contacts.warnOnce(
                        "unknown",
                        line.number(),
                        "a name such as NA is not taken for a person, here and wherever else it occurs.");
            }
            for (int i = 1;
                    i < people.length && !Cells.isMissingName(line.filled().get(0));
                    i++) {
                contacts.contact(people[0], people[i], 1, line.number());
            }
        });
    }
}
