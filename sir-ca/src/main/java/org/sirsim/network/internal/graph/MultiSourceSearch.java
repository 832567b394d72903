package org.sirsim.network.internal.graph;

import java.util.Arrays;

/**
 * Breadth-first searches from 64 people at once, one in each bit of a word (Then et al., "The more the merrier", 2014).
 * A small frontier is pushed outwards; a large one is pulled in by the people whom some search has yet to reach.
 */
final class MultiSourceSearch {
    private final Graph graph;
    private final long[] seen;
    private long[] frontier;
    private long[] next;
    private IntList inFrontier = new IntList();
    private IntList inNext = new IntList();

    MultiSourceSearch(Graph graph) {
        this.graph = graph;
        seen = new long[graph.people()];
        frontier = new long[graph.people()];
        next = new long[graph.people()];
    }

    /** Returns the eccentricity of each of up to 64 different people. */
    int[] eccentricities(int[] sources) {
        Arrays.fill(seen, 0);
        for (int i = 0; i < sources.length; i++) {
            seen[sources[i]] = 1L << i;
            frontier[sources[i]] = 1L << i;
            inFrontier.add(sources[i]);
        }
        int[] eccentricities = new int[sources.length];
        long running = -1L >>> (Long.SIZE - sources.length);
        for (int distance = 1; running != 0; distance++) {
            running = inFrontier.size() > seen.length / 8 ? pull(running) : push();
            for (long rest = running; rest != 0; rest &= rest - 1) {
                eccentricities[Long.numberOfTrailingZeros(rest)] = distance;
            }
            advance();
        }
        return eccentricities;
    }

    /** Returns the searches that reached someone new. */
    private long push() {
        long progressed = 0;
        for (int i = 0; i < inFrontier.size(); i++) {
            int person = inFrontier.get(i);
            for (int entry = graph.start(person); entry < graph.start(person + 1); entry++) {
                progressed |= reach(graph.other(entry), frontier[person]);
            }
        }
        return progressed;
    }

    private long pull(long running) {
        long progressed = 0;
        for (int person = 0; person < seen.length; person++) {
            if ((running & ~seen[person]) != 0) {
                long arriving = 0;
                for (int entry = graph.start(person); entry < graph.start(person + 1); entry++) {
                    arriving |= frontier[graph.other(entry)];
                }
                progressed |= reach(person, arriving);
            }
        }
        return progressed;
    }

    private long reach(int person, long searches) {
        long fresh = searches & ~seen[person];
        if (fresh != 0) {
            if (next[person] == 0) {
                inNext.add(person);
            }
            next[person] |= fresh;
            seen[person] |= fresh;
        }
        return fresh;
    }

    private void advance() {
        for (int i = 0; i < inFrontier.size(); i++) {
            frontier[inFrontier.get(i)] = 0;
        }
        inFrontier.clear();
        long[] cleared = frontier;
        frontier = next;
        next = cleared;
        IntList emptied = inFrontier;
        inFrontier = inNext;
        inNext = emptied;
    }
}
