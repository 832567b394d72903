package org.sirsim.network.internal.contacts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.network.Network;
import org.sirsim.network.internal.graph.Graph;
import org.sirsim.network.internal.graph.IntList;
import org.sirsim.network.internal.graph.NameIndex;

/** Gathers the people and the contacts of a file in any format. People are numbered as they first appear. */
final class ContactList {
    private static final int BYTES_FOR_A_PERSON = 250;
    private static final int BYTES_FOR_A_LISTING = 52;

    private final String file;
    private final NameIndex numbers = new NameIndex();
    private final List<String> names = new ArrayList<>();
    private final IntList ends = new IntList();
    private final DoubleStream.Builder weights = DoubleStream.builder();
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private final List<Consumer<Graph>> checks = new ArrayList<>();

    ContactList(String file) {
        this.file = file;
    }

    int people() {
        return names.size();
    }

    List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** Returns how many contacts have been listed, repeats included. */
    int listings() {
        return ends.size() / 2;
    }

    /** Returns the number of the person whom the file calls so, or -1. */
    int find(String id) {
        return numbers.numberOf(id);
    }

    /** Returns the same, and adds a person who is new. */
    int person(String id) {
        int known = find(id);
        return known >= 0 ? known : add(id);
    }

    private int add(String id) {
        numbers.add(id, names.size());
        names.add(id);
        if (names.size() % (1 << 15) == 0) {
            requireRoom(people(), listings());
        }
        return names.size() - 1;
    }

    /** Lets another spelling find a person. */
    void alias(String id, int person) {
        numbers.add(id, person);
    }

    /** Gives a person the name that users know them by, where the file has that besides an id. */
    void label(int person, String name) {
        names.set(person, name.isBlank() ? names.get(person) : name);
    }

    /** Adds the people 1 to {@code count}, for a format that only numbers them. */
    void addNumbered(long count) {
        requireRoom((double) count, 0);
        for (int number = people() + 1; number <= count; number++) {
            names.add(Integer.toString(number));
        }
    }

    /** Finds one of those by their number. */
    int numbered(String text, long line) {
        int number =
                text.length() < 10 && text.chars().allMatch(c -> c >= '0' && c <= '9') ? Integer.parseInt(text) : 0;
        if (number < 1 || number > people()) {
            throw error(line, Words.quote(text) + " is not a person: they are numbered from 1 to " + people() + ".");
        }
        return number - 1;
    }

    void requireRoom(double people, double listings) {
        if (Math.max(people, listings) > Graph.MOST_CONTACTS) {
            throw new InputException(
                    file + " is over the limit of " + Numbers.grouped(Graph.MOST_CONTACTS) + " people or contacts.");
        }
        Heap.require(people * BYTES_FOR_A_PERSON + listings * BYTES_FOR_A_LISTING, "Reading " + file);
    }

    void contact(int a, int b, double weight, long line) {
        if (!(weight >= 0 && Double.isFinite(weight))) {
            throw error(line, "the weight is " + Numbers.full(weight) + ", but it must be 0 or more.");
        }
        if (a == b) {
            warnOnce("self", line, "a contact with oneself is left out, here and wherever else it occurs.");
            return;
        }
        ends.add(a);
        ends.add(b);
        weights.add(weight);
        if (listings() % (1 << 16) == 0) {
            requireRoom(people(), listings());
        }
    }

    /** Takes an entry of a matrix, where 0 is no contact, even if a sparse matrix stores it. */
    void entry(int row, int column, double weight, long line) {
        if (weight != 0) {
            contact(row, column, weight, line);
        }
    }

    /** Reads a weight in a format whose numbers are a program's. */
    double weight(String text, long line) {
        try {
            return Double.parseDouble(NumberText.plain(text, NumberText.Mark.UNKNOWN));
        } catch (InvalidValue invalid) {
            throw error(line, "the weight is " + Words.quote(text) + ", but " + invalid.reason() + ".");
        }
    }

    InputException error(long line, String message) {
        return new InputException(file + ":" + line + ": " + message);
    }

    void warnOnce(String kind, long line, String warning) {
        warnings.putIfAbsent(kind, file + (line > 0 ? ":" + line : "") + ": " + warning);
    }

    /** Says what was inferred about the whole file. */
    void say(String remark) {
        warnOnce(remark, 0, remark);
    }

    void addWarnings(Collection<String> worded) {
        worded.forEach(warning -> warnings.put(warning, warning));
    }

    /** Leaves a check for when the graph is built. */
    void whenBuilt(Consumer<Graph> check) {
        checks.add(check);
    }

    /** Builds the network. {@code fromBothSides} says that the format lists a pair twice without meaning two contacts. */
    ContactNetwork finish(Optional<Network.Repeats> stated, boolean fromBothSides) {
        if (names.isEmpty()) {
            throw new InputException(file + " has no contacts below its header.");
        }
        double[] all = weights.build().toArray();
        boolean mirrored = stated.isEmpty() && !fromBothSides && isMirrored(all);
        if (mirrored) {
            say(
                    "every pair is listed once in each direction, which is read as one contact. To add their weights up, give `repeats = add`.");
        }
        Network.Repeats repeats = stated.orElse(fromBothSides || mirrored ? Network.Repeats.ONCE : Network.Repeats.ADD);
        Graph graph = build(all, repeats);
        if (stated.isEmpty() && repeats == Network.Repeats.ADD && graph.contacts() < all.length) {
            say("the weights of repeated pairs are added up (" + Numbers.grouped(all.length) + " listings, "
                    + Numbers.grouped(graph.contacts()) + " pairs). To count each pair once, give `repeats = once`.");
        }
        for (Consumer<Graph> check : checks) {
            check.accept(graph);
        }
        return new ContactNetwork(graph, names(), List.copyOf(warnings.values()));
    }

    private Graph build(double[] all, Network.Repeats repeats) {
        return Graph.labelled(
                people(),
                visitor -> {
                    for (int i = 0; i < all.length; i++) {
                        visitor.contact(ends.get(2 * i), ends.get(2 * i + 1), Double.doubleToLongBits(all[i]));
                    }
                },
                (a, b, first, second) -> Double.doubleToLongBits(
                        merge(Double.longBitsToDouble(first), Double.longBitsToDouble(second), repeats)));
    }

    private double merge(double first, double second, Network.Repeats repeats) {
        if (repeats == Network.Repeats.ADD) {
            return first + second;
        }
        if (first != second && !warnings.containsKey("uneven")) {
            warnOnce("uneven", 0, "some pairs are listed with two different weights, and get the larger.");
        }
        return Math.max(first, second);
    }

    /** Tells whether every pair is listed once in each direction, with one weight. Two different weights are two contacts. */
    private boolean isMirrored(double[] all) {
        // In a mirrored list each listing's hash is cancelled by that of its mirror, which nearly any other list fails.
        long balance = 0;
        for (int i = 0; i < all.length; i++) {
            long weight = Hash.mix(Double.doubleToLongBits(all[i]));
            balance += Hash.at(Hash.at(weight, ends.get(2 * i)), ends.get(2 * i + 1))
                    - Hash.at(Hash.at(weight, ends.get(2 * i + 1)), ends.get(2 * i));
        }
        if (all.length == 0 || balance != 0) {
            return false;
        }
        long[] directed = IntStream.range(0, listings())
                .mapToLong(i -> (long) ends.get(2 * i) << Integer.SIZE | ends.get(2 * i + 1))
                .sorted()
                .toArray();
        return IntStream.range(0, directed.length)
                .allMatch(i -> (i == 0 || directed[i] != directed[i - 1])
                        && Arrays.binarySearch(directed, Long.rotateLeft(directed[i], Integer.SIZE)) >= 0);
    }
}
