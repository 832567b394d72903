package org.sirsim.hospital.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.network.internal.graph.Graph;
import org.sirsim.network.internal.graph.NameIndex;
import org.sirsim.parameter.internal.ParameterKey;

/** Reads a hospital file in two passes, the people and then their contacts. Nothing is sized by the header's claim. */
final class CommunityReader {
    private static final int BYTES_FOR_A_PERSON = 300;
    private static final int BYTES_FOR_A_LISTING = 40;
    /** The words before a person's contacts: surname, age, health, days infectious, and the number of contacts. */
    private static final int OWN_WORDS = 5;

    private final TextFile file;
    private List<Resident> people = new ArrayList<>();
    private final NameIndex numbers = new NameIndex();
    /** The numbers by lower-case surname, or -1 where two share one. It is filled only when a surname is not found. */
    private final Map<String, Integer> inAnyCase = new HashMap<>();

    private Community.@Nullable Header header;
    private int headerLine;
    private long listings;
    private int listed;
    private long charactersRead;

    private CommunityReader(TextFile file) {
        this.file = file;
    }

    static Community read(TextFile file) {
        CommunityReader reader = new CommunityReader(file);
        file.forEachLine(reader::readPerson);
        Community.Header header = reader.numberPeople();
        return new Community(header, reader.people, reader.readContacts());
    }

    private void readPerson(String text, int line) {
        charactersRead += text.length() + 1;
        if (text.isBlank()) {
            return;
        }
        Fields fields = new Fields(file, line, text);
        if (header == null) {
            header = readHeader(fields);
            headerLine = line;
            return;
        }
        Resident person = new Resident(
                fields.ownSurname(),
                fields.whole("the age", 1, 100),
                fields.share("the health"),
                fields.whole("days_infectious", 0, header.incubation()),
                line);
        int contacts = fields.whole("the number of contacts", 0, Graph.MOST_CONTACTS);
        if (fields.left() != 2 * contacts) {
            throw fields.fault("the number of contacts is " + contacts + ", but " + fields.left()
                    + " words follow it. Each contact is a surname and a frequency.");
        }
        if (people.size() == header.people()) {
            throw fields.fault("this is person " + (people.size() + 1) + ", but the first line announces "
                    + header.people() + ".");
        }
        people.add(person);
        listings += contacts;
        if (people.size() % (1 << 14) == 0) {
            requireRoom(
                    Math.min((double) header.people() / people.size(), (double) file.size() / (double) charactersRead));
        }
    }

    private void requireRoom(double timesAsMuch) {
        Heap.require(
                timesAsMuch * ((double) people.size() * BYTES_FOR_A_PERSON + (double) listings * BYTES_FOR_A_LISTING),
                "The hospital file " + file.name());
    }

    private Community.Header readHeader(Fields fields) {
        if (file.name().endsWith(".toml")) {
            throw fields.fault("this is a scenario, not a file of people. Run it with sir run.");
        }
        if (fields.left() != 5) {
            throw fields.fault("the first line must be five whole numbers: people days g g_max beds.");
        }
        return new Community.Header(
                fields.whole("the number of people", 1, Integer.MAX_VALUE),
                fields.whole("days", 0, ParameterKey.MOST_DAYS),
                fields.whole("g", 0, ParameterKey.MOST_DAYS),
                fields.whole("g_max", 0, ParameterKey.MOST_DAYS),
                fields.whole("beds", 0, Integer.MAX_VALUE));
    }

    private Community.Header numberPeople() {
        if (header == null) {
            throw new InputException(file.name() + " is empty. Its first line must be: people days g g_max beds.");
        }
        if (people.size() != header.people()) {
            throw file.error(
                    headerLine,
                    "the first line announces " + Numbers.grouped(header.people()) + " people, but the file has "
                            + people.size() + ".");
        }
        requireRoom(1);
        people.sort(Comparator.comparing(Resident::surname));
        people = new ResidentTable(people);
        for (int p = 0; p < people.size(); p++) {
            Resident person = people.get(p);
            if (numbers.numberOf(person.surname()) >= 0) {
                throw file.error(
                        person.line(),
                        person.surname() + ": the surname is repeated from line "
                                + people.get(p - 1).line() + ".");
            }
            numbers.add(person.surname(), p);
        }
        return header;
    }

    private Graph readContacts() {
        int[] ends = new int[2 * (int) listings];
        long[] frequencies = new long[(int) listings];
        file.forEachLine((text, line) -> {
            if (line > headerLine && !text.isBlank()) {
                readContactsOf(new Fields(file, line, text), ends, frequencies);
            }
        });
        return Graph.labelled(
                people.size(),
                visitor -> {
                    for (int i = 0; i < frequencies.length; i++) {
                        visitor.contact(ends[2 * i], ends[2 * i + 1], frequencies[i]);
                    }
                },
                this::sameFrequency);
    }

    private void readContactsOf(Fields fields, int[] ends, long[] frequencies) {
        // The person's own surname, then their contacts'.
        String[] surnames = new String[1 + (fields.left() - OWN_WORDS) / 2];
        surnames[0] = fields.ownSurname();
        for (int i = 1; i < OWN_WORDS; i++) {
            fields.word("");
        }
        for (int i = 1; i < surnames.length; i++) {
            surnames[i] = Words.composed(fields.word("a contact"));
            frequencies[listed + i - 1] = fields.share("a contact's frequency");
        }
        int[] found = numbers.numbersOf(surnames);
        for (int i = 1; i < surnames.length; i++, listed++) {
            ends[2 * listed] = found[0];
            ends[2 * listed + 1] = found[i] >= 0 ? found[i] : inAnotherCase(surnames[i], fields);
            if (ends[2 * listed + 1] == found[0]) {
                throw fields.fault("a contact with oneself is not allowed.");
            }
        }
    }

    /** Finds the only surname that differs from this one in letter case alone. */
    private int inAnotherCase(String surname, Fields fields) {
        if (inAnyCase.isEmpty()) {
            for (int p = 0; p < people.size(); p++) {
                inAnyCase.merge(people.get(p).surname().toLowerCase(Locale.ROOT), p, (first, second) -> -1);
            }
        }
        int number = inAnyCase.getOrDefault(surname.toLowerCase(Locale.ROOT), -1);
        if (number < 0) {
            throw fields.fault("the contact " + Words.quote(surname) + " is not one of the people."
                    + Words.didYouMean(
                            surname, people.stream().map(Resident::surname).toList()));
        }
        return number;
    }

    private long sameFrequency(int a, int b, long first, long second) {
        if (first != second) {
            Resident later = people.get(people.get(a).line() > people.get(b).line() ? a : b);
            Resident earlier = people.get(people.get(a).line() > people.get(b).line() ? b : a);
            throw file.error(
                    later.line(),
                    later.surname() + ": the contact with " + earlier.surname() + " (line " + earlier.line()
                            + ") has two frequencies, " + decimal(first) + " and " + decimal(second) + ".");
        }
        return first;
    }

    private static String decimal(long units) {
        return BigDecimal.valueOf(units, Resident.PLACES).stripTrailingZeros().toPlainString();
    }
}
