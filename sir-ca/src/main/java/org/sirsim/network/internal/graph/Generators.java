package org.sirsim.network.internal.graph;

import org.sirsim.internal.math.random.Dice;

/** Random graphs. None gives a repeated pair or a contact with oneself. */
public final class Generators {
    /** How often a rewired contact looks for a stranger, before it stays as it is in a nearly complete graph. */
    private static final int ATTEMPTS = 100;

    private Generators() {}

    /** Erdős and Rényi's G(n, m): so many pairs, with every set of them as likely as any other. */
    public static Graph.Draft random(int people, int contacts, Dice dice) {
        long[] pairs = dice.distinct(contacts, (long) people * (people - 1) / 2);
        return Graph.of(people, visitor -> {
            // Person a's pairs with those before are numbered from a(a − 1)/2.
            int a = 1;
            long first = 0;
            for (long pair : pairs) {
                while (pair >= first + a) {
                    first += a++;
                }
                visitor.contact(a, (int) (pair - first), 0);
            }
        });
    }

    /** Watts and Strogatz (1998): a ring of people who know their nearest, with each contact rewired by some chance. */
    public static Graph.Draft smallWorld(int people, int degree, double rewiring, Dice dice) {
        Ring ring = new Ring(people, degree / 2);
        for (double at = rewiring == 0 ? ring.contacts() : dice.failuresBefore(rewiring);
                at < ring.contacts();
                at += 1 + dice.failuresBefore(rewiring)) {
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                if (ring.rewire((int) at, dice.below(people))) {
                    break;
                }
            }
        }
        return ring.toGraph();
    }

    /** Barabási and Albert (1999): each newcomer meets half the degree of people, preferring those who know many. */
    public static Graph.Draft scaleFree(int people, int degree, Dice dice) {
        int half = degree / 2;
        // Both ends of every contact, so that a uniform draw from it picks people in proportion to their degree.
        int[] ends = new int[people * degree];
        int size = 0;
        // The founders all know one another, which makes the mean degree exact.
        for (int a = 1; a <= degree; a++) {
            for (int b = 0; b < a; b++) {
                ends[size++] = a;
                ends[size++] = b;
            }
        }
        int[] lastChosenBy = new int[people];
        for (int newcomer = degree + 1; newcomer < people; newcomer++) {
            for (int known = size; size < known + 2 * half; ) {
                int chosen = ends[dice.below(known)];
                if (lastChosenBy[chosen] != newcomer) {
                    lastChosenBy[chosen] = newcomer;
                    ends[size++] = newcomer;
                    ends[size++] = chosen;
                }
            }
        }
        return Graph.of(people, visitor -> {
            for (int end = 0; end < ends.length; end += 2) {
                visitor.contact(ends[end], ends[end + 1], 0);
            }
        });
    }
}
