package org.sirsim.network.internal.graph;

import java.util.BitSet;

/**
 * A ring lattice that is being rewired, in the order of its contacts. Each person owns the contacts with the next few
 * round the ring. Whether two people know each other is told in constant time, however many contacts they have.
 */
final class Ring {
    private final int people;
    private final int half;

    /** The contacts that have been rewired, and their new far ends in that order. Person p owns those from p × half. */
    private final BitSet rewired = new BitSet();

    private final IntList ends = new IntList();

    /** For each person, a list of those who have rewired a contact to them: entries from 1, each with the next. */
    private final int[] firstCaller;

    private final IntList callers = new IntList();
    private final IntList nextCallers = new IntList();

    /** For each person, 1 more than the owner whom they were last marked as knowing. */
    private final int[] marks;

    private int owner = -1;

    Ring(int people, int half) {
        this.people = people;
        this.half = half;

        firstCaller = new int[people];
        marks = new int[people];
    }

    int contacts() {
        return people * half;
    }

    /** Moves a contact's far end to another person, if that is a stranger to its owner. */
    boolean rewire(int contact, int stranger) {
        if (contact / half != owner) {
            owner = contact / half;
            markAcquaintances();
        }
        if (marks[stranger] == owner + 1) {
            return false;
        }
        marks[ahead(owner, contact % half)] = 0;
        rewired.set(contact);
        ends.add(stranger);
        marks[stranger] = owner + 1;
        if (stranger > owner) {
            callers.add(owner);
            nextCallers.add(firstCaller[stranger]);
            firstCaller[stranger] = callers.size();
        }
        return true;
    }

    private void markAcquaintances() {
        marks[owner] = owner + 1;
        for (int k = 0; k < half; k++) {
            marks[ahead(owner, k)] = owner + 1;
            int behind = Math.floorMod(owner - k - 1, people);
            if (!rewired.get(behind * half + k)) {
                marks[behind] = owner + 1;
            }
        }
        for (int entry = firstCaller[owner]; entry > 0; entry = nextCallers.get(entry - 1)) {
            marks[callers.get(entry - 1)] = owner + 1;
        }
    }

    /** Returns the far end of a person's contact k before any rewiring. */
    private int ahead(int person, int k) {
        int other = person + k + 1;
        return other < people ? other : other - people;
    }

    Graph.Draft toGraph() {
        return Graph.inParts(people, (from, to) -> visitor -> visit(from, to, visitor));
    }

    /** Lists, in order, at least the contacts that have an end among some people. */
    private void visit(int from, int to, Graph.Visitor visitor) {
        int seen = 0;
        int next = 0;
        for (int contact = rewired.nextSetBit(0); contact >= 0; contact = rewired.nextSetBit(next)) {
            visitUnmoved(next, contact, from, to, visitor);
            visitor.contact(contact / half, ends.get(seen++), 0);
            next = contact + 1;
        }
        visitUnmoved(next, contacts(), from, to, visitor);
    }

    /** Lists a stretch of contacts that were not rewired, unless none of them can have an end among the people. */
    private void visitUnmoved(int first, int end, int from, int to, Graph.Visitor visitor) {
        if (first == end) {
            return;
        }
        int farthest = end / half + half;
        boolean wraps = farthest >= people;
        if (!wraps && (farthest < from || first / half >= to)) {
            return;
        }
        for (int contact = first, person = first / half, k = first % half; contact < end; contact++) {
            visitor.contact(person, ahead(person, k), 0);
            if (++k == half) {
                k = 0;
                person++;
            }
        }
    }
}
