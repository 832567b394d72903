package org.sirsim.network.internal.contacts;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;

/**
 * A first line that announces the numbers of people and of contacts.
 *
 * @param people how many there are, those with no contacts included
 */
record CountLine(long number, long people) {
    /** Among fewer contacts than this, a first one can match those numbers by chance. */
    private static final int BEYOND_CHANCE = 10;

    static Optional<CountLine> find(TableFile table, EdgeColumns columns, boolean isEdgeList) {
        Line first = table.sample().get(0);
        List<String> counts = first.filled();
        boolean shaped =
                counts.size() <= 2 || (counts.size() == 3 && counts.get(0).equals(counts.get(1)));
        if (columns.picked()
                || columns.headerLine() > 0
                || !shaped
                || !counts.stream().allMatch(cell -> cell.matches("\\d{1,9}"))) {
            return Optional.empty();
        }
        long people = Long.parseLong(counts.get(0));
        long announced = Long.parseLong(counts.get(counts.size() - 1));
        if (counts.size() > 1 && announced < table.sample().size() - 1) {
            return Optional.empty();
        }
        BitSet seen = new BitSet();
        long[] lines = {0};
        boolean[] fits = {true};
        boolean[] listedAgain = {false};
        table.takeWhile(line -> {
            List<String> pair = line.number() == first.number() ? List.of() : List.of(line.cell(0), line.cell(1));
            fits[0] = pair.stream().allMatch(id -> id.matches("\\d{1,9}") && Long.parseLong(id) <= people);
            if (fits[0] && !pair.isEmpty()) {
                pair.forEach(id -> seen.set(Integer.parseInt(id)));
                listedAgain[0] |= Set.copyOf(pair).equals(Set.copyOf(counts));
                lines[0]++;
            }
            return fits[0];
        });
        if (!fits[0] || seen.cardinality() > people || lines[0] < 2 || (counts.size() > 1 && lines[0] != announced)) {
            return Optional.empty();
        }
        boolean couldBeAContact = counts.size() == 2
                && people != announced
                && seen.get((int) people)
                && seen.get((int) announced)
                && !listedAgain[0];
        if (couldBeAContact && (isEdgeList || announced < 3)) {
            return Optional.empty();
        }
        if (couldBeAContact && announced < BEYOND_CHANCE) {
            throw table.error(
                    first.number(),
                    "this line could be a contact, or the numbers of people and contacts. For a contact give `contacts_format = edge-list`; otherwise start the line with \"# \".");
        }
        return Optional.of(new CountLine(first.number(), people));
    }
}
