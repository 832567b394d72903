package org.sirsim.network.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.computer.PerWorker;
import org.sirsim.internal.computer.Workers;

/**
 * Finds the exact diameter, and the first pair at that distance, without a search from everyone.
 *
 * <p>A search from s bounds everyone's eccentricity: e(p) ≤ e(s) + d(s, p) (Takes and Kosters, 2011). Whoever's bound
 * cannot beat the best so far is ruled out. A few plain searches settle trees and paths; the people who are left are
 * searched 64 to a word on all the threads.
 */
public final class DiameterFinder {
    private static final int PLAIN_SEARCHES = 8;

    /** The longest shortest path within a piece. Its ends are the lowest-numbered such pair. */
    public record Found(int hops, int first, int second, int pieces) {}

    private final Graph graph;
    private final BreadthFirstSearch search;
    private final int[] atMost;
    private final int[] atLeast;
    private int hops;
    private int first;

    private DiameterFinder(Graph graph) {
        this.graph = graph;
        search = new BreadthFirstSearch(graph);
        atMost = new int[graph.people()];
        atLeast = new int[graph.people()];
        Arrays.fill(atMost, Integer.MAX_VALUE);
    }

    public static Found find(Graph graph, int threads) {
        DiameterFinder finder = new DiameterFinder(graph);
        int pieces = 0;
        for (int person = 0; person < graph.people(); person++) {
            if (finder.atMost[person] == Integer.MAX_VALUE) {
                finder.boundPiece(person);
                pieces++;
            }
        }
        // Each thread's searches take some 32 bytes a person.
        finder.searchTheRest((int) Math.max(1, Math.min(threads, Heap.room() / 4 / (32L * graph.people()))));
        finder.search.from(finder.first);
        int second = IntStream.range(0, graph.people())
                .filter(p -> finder.search.distanceTo(p) == finder.hops)
                .findFirst()
                .orElseThrow();
        return new Found(finder.hops, finder.first, second, pieces);
    }

    /** Searches by turns from who may be farthest out, which raises the best, and from who may be most central, which lowers the bounds. */
    private void boundPiece(int member) {
        int source = member;
        for (int round = 0; round < PLAIN_SEARCHES && source >= 0; round++) {
            int eccentricity = search.from(source);
            record(source, eccentricity);
            int outermost = -1;
            int innermost = -1;
            for (int person : search.reached()) {
                int distance = search.distanceTo(person);
                atMost[person] = Math.min(atMost[person], eccentricity + distance);
                atLeast[person] = Math.max(atLeast[person], Math.max(distance, eccentricity - distance));
                outermost =
                        isOpen(person) && (outermost < 0 || atMost[person] > atMost[outermost]) ? person : outermost;
                innermost = atLeast[person] < atMost[person] && (innermost < 0 || atLeast[person] < atLeast[innermost])
                        ? person
                        : innermost;
            }
            source = outermost >= 0 && innermost >= 0 && round % 3 == 2 ? innermost : outermost;
        }
    }

    private void searchTheRest(int threads) {
        int[] byNumber = IntStream.range(0, graph.people()).filter(this::isOpen).toArray();
        // The well connected rule out the most people; the low-numbered settle ties for the first pair.
        PrimitiveIterator.OfInt connected = Arrays.stream(byNumber)
                .mapToLong(p -> (long) -graph.degree(p) << 32 | p)
                .sorted()
                .mapToInt(key -> (int) key)
                .iterator();
        PrimitiveIterator.OfInt numbered = Arrays.stream(byNumber).iterator();
        BitSet searched = new BitSet();
        PerWorker<MultiSourceSearch> searches = new PerWorker<>(threads, () -> new MultiSourceSearch(graph));
        while (connected.hasNext()) {
            Workers.checkCancelled();
            int[][] words = new int[4 * threads][];
            Arrays.setAll(words, word -> take(word == 0 ? numbered : connected, searched));
            int[][] found = new int[words.length][];
            Workers.forEach(
                    threads,
                    words.length,
                    (worker, word) -> found[word] = words[word].length == 0
                            ? words[word]
                            : searches.of(worker).eccentricities(words[word]));
            for (int word = 0; word < words.length; word++) {
                for (int i = 0; i < words[word].length; i++) {
                    record(words[word][i], found[word][i]);
                    boundAround(words[word][i]);
                }
            }
        }
    }

    private int[] take(PrimitiveIterator.OfInt people, BitSet searched) {
        int[] word = new int[Long.SIZE];
        int count = 0;
        while (count < word.length && people.hasNext()) {
            int person = people.nextInt();
            if (isOpen(person) && !searched.get(person)) {
                searched.set(person);
                word[count++] = person;
            }
        }
        return Arrays.copyOf(word, count);
    }

    /** Spreads a person's bound, one more for each hop, for as far as it rules anyone out. */
    private void boundAround(int source) {
        IntList queue = new IntList();
        queue.add(source);
        for (int head = 0; head < queue.size() && atMost[queue.get(head)] < hops; head++) {
            int person = queue.get(head);
            for (int entry = graph.start(person); entry < graph.start(person + 1); entry++) {
                if (atMost[graph.other(entry)] > atMost[person] + 1) {
                    atMost[graph.other(entry)] = atMost[person] + 1;
                    queue.add(graph.other(entry));
                }
            }
        }
    }

    private void record(int person, int eccentricity) {
        atMost[person] = eccentricity;
        if (isOpen(person)) {
            hops = eccentricity;
            first = person;
        }
    }

    /** Tells whether a person could still be farther out than the best so far, or as far and earlier. */
    private boolean isOpen(int person) {
        return atMost[person] > hops || (atMost[person] == hops && person < first);
    }
}
