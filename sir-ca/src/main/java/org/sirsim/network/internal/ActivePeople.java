package org.sirsim.network.internal;

import java.util.Arrays;
import org.sirsim.internal.computer.PerWorker;
import org.sirsim.internal.computer.Workers;
import org.sirsim.network.internal.graph.IntList;

/**
 * The people who can infect or change. They are visited in the order of their numbers, which is the order of their
 * contacts in memory, and in blocks that threads can share.
 */
final class ActivePeople {
    /** Looks at some people, changes nothing, and notes what it finds as pairs of people. */
    interface Search {
        void visit(IntList people, IntList found);
    }

    /** Acts on one pair. */
    interface Taker {
        void take(int first, int second);
    }

    /** The words of 64 people in a block. */
    private static final int BLOCK = 128;

    /** With fewer people on the roster than this, a second thread costs more than it saves. */
    private static final int WORTH_SHARING = 4096;

    private final int threads;
    private final long[] words;
    private final IntList[] found;
    private final PerWorker<IntList> listed;
    private int size;

    ActivePeople(int people, int threads) {
        this.threads = threads;
        listed = new PerWorker<>(threads, IntList::new);
        words = new long[(people + Long.SIZE - 1) / Long.SIZE];
        found = new IntList[(words.length + BLOCK - 1) / BLOCK];
        Arrays.setAll(found, block -> new IntList());
    }

    void set(int person, boolean listed) {
        long change = (words[person >>> 6] >>> person & 1) ^ (listed ? 1 : 0);
        words[person >>> 6] ^= change << person;
        size += (int) (listed ? change : -change);
    }

    /** Searches on all the threads, and then hands over the finds in order, on this one. */
    void search(Search search, Taker taker) {
        Workers.forEach(size < WORTH_SHARING ? 1 : threads, size == 0 ? 0 : found.length, (worker, block) -> {
            IntList people = listed.of(worker);
            people.clear();
            for (int word = block * BLOCK; word < Math.min(words.length, (block + 1) * BLOCK); word++) {
                for (long rest = words[word]; rest != 0; rest &= rest - 1) {
                    people.add(word * Long.SIZE + Long.numberOfTrailingZeros(rest));
                }
            }
            search.visit(people, found[block]);
        });
        for (IntList pairs : found) {
            for (int i = 0; i < pairs.size(); i += 2) {
                taker.take(pairs.get(i), pairs.get(i + 1));
            }
            pairs.clear();
        }
    }
}
