package org.sirsim.disease.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sirsim.internal.text.Words;

/**
 * The compartments of a run, in column order, and the part that each plays. Sets of compartments are bit masks.
 *
 * @param susceptible those that an infection can take people from
 * @param infectious those that drive an infection
 * @param hosts the kinds that they fall into
 * @param infected those whose people have the disease, whether they pass it on or not
 */
public record Compartments(List<String> names, long susceptible, long infectious, long infected, Hosts hosts) {
    /** The limit, which lets a long hold a set of compartments. */
    public static final int MOST = Long.SIZE;

    /** The symbol of an empty cell in a map. */
    public static final char EMPTY = '.';

    private static final String SPARE_LETTERS = "ABCFGJKLMNOPTUWXYZ0123456789EHQDVRISabcdefghijklmnopqrstuvwxyz+*";

    /** Makes compartments that all hold people. */
    public Compartments(List<String> names, long susceptible, long infectious, long infected) {
        this(names, susceptible, infectious, infected, new Hosts(List.of(-1L >>> (MOST - names.size())), 0, 0));
    }

    /** Returns the set of those that hold people, unlike bacteria or a tally. Only these are rounded or shown as fractions. */
    public long people() {
        return all() & ~hosts.notPeople();
    }

    public boolean holdsPeople(int compartment) {
        return contains(people(), compartment);
    }

    /** Tells whether any compartment of a set does. */
    public boolean anyHoldsPeople(long set) {
        return (set & people()) != 0;
    }

    /** Returns a copy of the counts, with 0 for whatever is not people. */
    public double[] peopleAmong(double[] counts) {
        double[] people = counts.clone();
        for (long rest = hosts.notPeople(); rest != 0; rest &= rest - 1) {
            people[Long.numberOfTrailingZeros(rest)] = 0;
        }
        return people;
    }

    /** Returns the compartments of the hosts that are not people, such as mosquitoes. */
    public long otherHosts() {
        return hosts.others(susceptible);
    }

    public int size() {
        return names.size();
    }

    /** Finds a compartment, in any letter case; -1 if there is none. */
    public int indexOf(String name) {
        return Words.indexOf(name, names);
    }

    /** Finds the compartment that plays a part; -1 if there is none. */
    public int indexOf(Role role) {
        for (int c = 0; c < names.size(); c++) {
            if (names.get(c).equalsIgnoreCase(role.letter())) {
                return c;
            }
        }
        return -1;
    }

    public boolean has(Role role) {
        return indexOf(role) >= 0;
    }

    public Optional<Role> roleOf(int compartment) {
        return Role.of(names.get(compartment));
    }

    /** Finds a compartment that a program named. */
    public int require(String name) {
        if (indexOf(name) < 0) {
            throw new IllegalArgumentException("There is no compartment " + name + " among " + names);
        }
        return indexOf(name);
    }

    /** Returns the set that holds the named compartment, which is empty if there is none. */
    public long setOf(String name) {
        int index = indexOf(name);
        return index < 0 ? 0 : 1L << index;
    }

    public long setOf(Role role) {
        return only(indexOf(role));
    }

    public List<String> namesOf(long set) {
        return IntStream.range(0, size())
                .filter(c -> contains(set, c))
                .mapToObj(names::get)
                .toList();
    }

    /** Returns those who move about: everybody but the quarantined and the dead. */
    public long mobile() {
        return all() & ~(setOf(Role.QUARANTINED) | setOf(Role.DEAD));
    }

    /** Returns these compartments and one more, which neither catches the disease nor has it. */
    public Compartments with(Role added) {
        List<String> more = new ArrayList<>(names);
        more.add(added.letter());
        return new Compartments(List.copyOf(more), susceptible, infectious, infected);
    }

    /** Returns the people whose peak the summary reports: I, or all the infectious if none is called that. */
    public long cases() {
        if (has(Role.INFECTIOUS)) {
            return setOf(Role.INFECTIOUS);
        }
        return anyHoldsPeople(infectious) ? infectious & people() : infectious;
    }

    /** Returns the compartment that vaccination takes from: S, or else the first. */
    public int unvaccinated() {
        return Math.max(0, indexOf(Role.SUSCEPTIBLE));
    }

    public static boolean contains(long set, int compartment) {
        return (set & only(compartment)) != 0;
    }

    /** Returns the set of one compartment, which is empty for the outside. */
    public static long only(int compartment) {
        return compartment < 0 ? 0 : 1L << compartment;
    }

    public long all() {
        return -1L >>> (MOST - size());
    }

    /** Adds up the counts of a set. */
    public static double sum(long set, double[] counts) {
        double sum = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            sum += counts[Long.numberOfTrailingZeros(rest)];
        }
        return sum;
    }

    /** Returns each compartment's symbol in a map: its initial if that is free, else a later letter, else a spare. */
    public String letters() {
        char[] letters = new char[size()];
        // One-letter names choose first, so that I is never displaced by Immune.
        for (boolean single : new boolean[] {true, false}) {
            for (int c = 0; c < size(); c++) {
                if ((names.get(c).length() == 1) == single) {
                    String taken = new String(letters);
                    letters[c] = (char) (names.get(c).toUpperCase(Locale.ROOT).replace("_", "") + SPARE_LETTERS)
                            .chars()
                            .filter(letter -> taken.indexOf(letter) < 0)
                            .findFirst()
                            .orElseThrow();
                }
            }
        }
        return new String(letters);
    }

    /** Tells whether a compartment is neither D nor one of those that are not people. */
    public boolean holdsTheLiving(int compartment) {
        return compartment != indexOf(Role.DEAD) && !contains(hosts().notPeople(), compartment);
    }
}
