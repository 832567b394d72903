package org.sirsim.hospital.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sirsim.hospital.HospitalReport;
import org.sirsim.network.internal.graph.DiameterFinder;
import org.sirsim.network.internal.graph.Graph;

/** The contents of a hospital file. People are numbered in alphabetical order. */
final class Community {
    /**
     * The numbers on the file's first line.
     *
     * @param incubation g, the days for which a case is infectious before it is detected
     * @param longestCare g_max, the days of care that someone with no resistance needs
     */
    record Header(int people, int days, int incubation, int longestCare, int beds) {}

    private final Header header;
    private final List<Resident> people;
    private final Graph contacts;
    private final int[] byResistance;
    private final int[] rank;
    private HospitalReport.@Nullable Diameter diameter;

    Community(Header header, List<Resident> people, Graph contacts) {
        this.header = header;
        this.people = people;
        this.contacts = contacts;
        long[] units = people.stream().mapToLong(Resident::resistanceUnits).toArray();
        long[] remainders =
                people.stream().mapToLong(Resident::resistanceRemainder).toArray();
        byResistance = sortedBy(units, remainders);
        rank = new int[people.size()];
        for (int i = 0; i < rank.length; i++) {
            rank[byResistance[i]] = i;
        }
    }

    /** Orders the people by two keys. The sort is stable, so ties stay alphabetical. */
    private static int[] sortedBy(long[] first, long[] second) {
        return IntStream.range(0, first.length)
                .boxed()
                .sorted((a, b) ->
                        first[a] != first[b] ? Long.compare(first[a], first[b]) : Long.compare(second[a], second[b]))
                .mapToInt(p -> p)
                .toArray();
    }

    Header header() {
        return header;
    }

    int size() {
        return people.size();
    }

    Resident person(int number) {
        return people.get(number);
    }

    /** Returns the contacts, labelled with their frequencies. */
    Graph contacts() {
        return contacts;
    }

    /** Returns a person's place in the order of resistance. */
    int rankOf(int person) {
        return rank[person];
    }

    int withRank(int place) {
        return byResistance[place];
    }

    int[] byAge() {
        return sortedBy(
                people.stream().mapToLong(person -> -person.age()).toArray(),
                people.stream().mapToLong(Resident::health).toArray());
    }

    /** Works out the diameter once, for all the runs on this file. */
    synchronized HospitalReport.Diameter diameter(int threads) {
        if (diameter == null) {
            DiameterFinder.Found found = DiameterFinder.find(contacts, threads);
            List<String> ends = found.hops() == 0
                    ? List.of()
                    : List.of(
                            person(found.first()).surname(),
                            person(found.second()).surname());
            diameter = new HospitalReport.Diameter(found.hops(), ends, found.pieces());
        }
        return diameter;
    }
}
