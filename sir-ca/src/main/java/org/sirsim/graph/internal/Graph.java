package org.sirsim.graph.internal;

import java.util.Arrays;
import org.sirsim.model.internal.NetworkView;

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

    /** Gives the label of a pair that is listed more than once. */
    public interface Merger {
        long merge(int a, int b, long first, long second);
    }

    private final int[] starts;
    private final int[] others;
    private final long[] labels;

    /** Keeps the compiler from dropping the reads of {@link #fetch}. */
    @SuppressWarnings("UnusedVariable")
    private int fetched;

    private Graph(int people, Source source, boolean labelled) {
        starts = new int[people + 1];
        source.forEach((a, b, label) -> {
            starts[a + 1]++;
            starts[b + 1]++;
        });
        for (int p = 0; p < people; p++) {
            starts[p + 1] += starts[p];
        }
        others = new int[starts[people]];
        labels = new long[labelled ? others.length : 0];
        int[] next = Arrays.copyOf(starts, people);
        source.forEach((a, b, label) -> {
            if (labelled) {
                labels[next[a]] = label;
                labels[next[b]] = label;
            }
            others[next[a]++] = b;
            others[next[b]++] = a;
        });
    }

    /** Builds a graph from contacts that are all different. */
    public static Graph of(int people, Source source) {
        return new Graph(people, source, false);
    }

    /** Builds a graph with a label on each contact, in which a repeated pair becomes one. */
    public static Graph labelled(int people, Source source, Merger merger) {
        Graph graph = new Graph(people, source, true);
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
    public void fetch(Ints people) {
        int sum = 0;
        int last = others.length - 1;
        for (int i = 0; i < people.size() && last >= 0; i++) {
            sum += others[Math.min(last, starts[people.get(i)])] + others[Math.min(last, starts[people.get(i) + 1])];
        }
        fetched = sum;
    }
}
