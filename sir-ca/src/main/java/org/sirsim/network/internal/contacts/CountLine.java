package org.sirsim.network.internal.contacts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.network.internal.graph.NameIndex;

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
                || columns.hasHeader()
                || !shaped
                || !counts.stream().allMatch(cell -> cell.matches("\\d{1,9}"))) {
            return Optional.empty();
        }
        long people = Long.parseLong(counts.get(0));
        long announced = Long.parseLong(counts.get(counts.size() - 1));
        long mostLines = counts.size() > 1 ? 2 * announced : Long.MAX_VALUE;
        if (mostLines < table.sample().size() - 1) {
            return Optional.empty();
        }
        Tally below = new Tally(counts);
        table.takeWhile(line -> {
            if (line.number() != first.number()) {
                below.add(line.cell(0), line.cell(1));
            }
            return below.people <= people && below.lines <= mostLines;
        });
        if (below.people > people || below.lines < 2 || (counts.size() > 1 && !below.has(announced))) {
            return Optional.empty();
        }
        if (below.highestId > people) {
            // Ids that do not count the people are less evidence, so more must agree.
            boolean everybody = below.people == people;
            boolean strangers = counts.stream().noneMatch(below::names);
            boolean many = counts.size() > 1 && announced >= BEYOND_CHANCE;
            boolean sure = strangers ? everybody || many : everybody && (counts.size() != 2 || (many && !isEdgeList));
            return sure ? Optional.of(new CountLine(first.number(), people)) : Optional.empty();
        }
        boolean couldBeAContact = counts.size() == 2
                && people != announced
                && counts.stream().allMatch(below::names)
                && !below.repeatsFirstLine;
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

    /** What the lines below the first one hold. */
    private static final class Tally {
        private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

        private final Set<String> firstLine;
        private final NameIndex ids = new NameIndex();
        private int people;
        private long lines;
        private boolean repeatsFirstLine;

        /** An id that is not a number counts as higher than any. */
        private long highestId;

        /** Each line adds a hash that the same pair in the other direction takes away. */
        private long balance;

        Tally(List<String> firstLine) {
            this.firstLine = Set.copyOf(firstLine);
        }

        void add(String from, String to) {
            int a = person(from);
            int b = person(to);
            lines++;
            balance += Hash.at(Hash.mix(a), b) - Hash.at(Hash.mix(b), a);
            repeatsFirstLine |= !from.equals(to) && firstLine.contains(from) && firstLine.contains(to);
        }

        private int person(String id) {
            if (!names(id)) {
                ids.add(id, people++);
                highestId = Math.max(highestId, NUMBER.matcher(id).matches() ? Long.parseLong(id) : Long.MAX_VALUE);
            }
            return ids.numberOf(id);
        }

        boolean names(String id) {
            return ids.numberOf(id) >= 0;
        }

        /** Tells whether these are so many contacts, each on one line, or each on a line for both directions. */
        boolean has(long contacts) {
            return lines == contacts || (lines == 2 * contacts && balance == 0);
        }
    }
}
