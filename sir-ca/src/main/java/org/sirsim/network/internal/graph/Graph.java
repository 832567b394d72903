package org.sirsim.network.internal.graph;

import java.util.Arrays;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.model.NetworkView;

/**
 * An undirected graph in compressed rows: person p's contacts are the entries from {@code start(p)} up to
 * {@code start(p + 1)}. It is immutable, and takes 8 bytes for a contact, or 24 with a label.
 */
public final class Graph implements NetworkView.Adjacency {
    /** The limit, which keeps every entry's index an int. */
    public static final int MOST_CONTACTS = 1_000_000_000;

    /** Takes one contact. */
    public interface Visitor {
        void contact(int a, int b, long label);
    }

    /** Contacts that can be listed twice in the same order, so that they need not be held while the rows are built. */
    public interface Source {
        void forEach(Visitor visitor);
    }

    /** Lists contacts in the order of the whole, but may leave out those that have no end among some people. */
    interface Parts {
        Source touching(int from, int to);
    }

    /** Contacts that are all different, and are not yet laid out as a graph. */
    public interface Draft {
        Graph build(int threads);
    }

    /** Gives the label of a pair that is listed more than once. */
    public interface Merger {
        long merge(int a, int b, long first, long second);
    }

    /** Fewer people than this are not worth a thread. */
    private static final int LEAST_PART = 20_000;

    private final int[] starts;
    private final int[] others;
    private final long[] labels;

    /** Keeps the compiler from dropping the reads of {@link #fetch}. */
    @SuppressWarnings("UnusedVariable")
    private int fetched;

    /** Each thread fills the rows of its own part of the people, so the graph is the same on any number. */
    private Graph(int people, Parts source, boolean labelled, int threads) {
        int parts = Math.max(1, Math.min(threads, people / LEAST_PART));
        starts = new int[people + 1];
        visitEnds(parts, source, (person, other, label) -> starts[person + 1]++);
        for (int p = 0; p < people; p++) {
            starts[p + 1] += starts[p];
        }
        others = new int[starts[people]];
        labels = new long[labelled ? others.length : 0];
        int[] next = Arrays.copyOf(starts, people);
        visitEnds(parts, source, (person, other, label) -> {
            if (labelled) {
                labels[next[person]] = label;
            }
            others[next[person]++] = other;
        });
    }

    /** Visits each contact from both its ends, on the thread that has that end. */
    private void visitEnds(int parts, Parts source, Visitor end) {
        Workers.forEach(parts, parts, (worker, part) -> {
            int from = (int) ((long) people() * part / parts);
            int to = (int) ((long) people() * (part + 1) / parts);
            source.touching(from, to).forEach((a, b, label) -> {
                if (a >= from && a < to) {
                    end.contact(a, b, label);
                }
                if (b >= from && b < to) {
                    end.contact(b, a, label);
                }
            });
        });
    }

    /** Takes contacts that are all different. */
    public static Draft of(int people, Source source) {
        return inParts(people, (from, to) -> source);
    }

    static Draft inParts(int people, Parts source) {
        return threads -> new Graph(people, source, false, threads);
    }

    /** Builds a graph with a label on each contact, in which a repeated pair becomes one. */
    public static Graph labelled(int people, Source source, Merger merger) {
        Graph graph = new Graph(people, (from, to) -> source, true, 1);
        graph.mergeRepeats(merger);
        return graph;
    }

    private void mergeRepeats(Merger merger) {
        int[] placeOf = new int[people()];
        Arrays.fill(placeOf, -1);
        int kept = 0;
        for (int p = 0; p < people(); p++) {
            int from = starts[p];
            starts[p] = kept;
            for (int entry = from; entry < starts[p + 1]; entry++) {
                int other = others[entry];
                if (placeOf[other] >= starts[p]) {
                    labels[placeOf[other]] = merger.merge(p, other, labels[placeOf[other]], labels[entry]);
                } else {
                    placeOf[other] = kept;
                    others[kept] = other;
                    labels[kept++] = labels[entry];
                }
            }
        }
        starts[people()] = kept;
    }

    @Override
    public int people() {
        return starts.length - 1;
    }

    @Override
    public int contacts() {
        return starts[people()] / 2;
    }

    @Override
    public int start(int person) {
        return starts[person];
    }

    @Override
    public int other(int entry) {
        return others[entry];
    }

    public boolean hasLabels() {
        return labels.length > 0;
    }

    public long label(int entry) {
        return labels[entry];
    }

    /** Brings these people's contacts into the cache. In a loop this small, the waits for memory overlap. */
    public void fetch(IntList people) {
        int sum = 0;
        int last = others.length - 1;
        for (int i = 0; i < people.size() && last >= 0; i++) {
            sum += others[Math.min(last, starts[people.get(i)])] + others[Math.min(last, starts[people.get(i) + 1])];
        }
        fetched = sum;
    }
}
