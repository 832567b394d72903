package org.sirsim.graph.internal;

import java.util.Arrays;

/**
 * A ring lattice that is being rewired, in the order of its contacts. Each person owns the contacts with the next few
 * round the ring. Whether two people know each other is told in constant time, however many contacts they have.
 */
final class Ring {
    private final int people;
    private final int half;

    /** The far end of each contact. Person p owns those from p × half. */
    private final int[] ends;

    /** For each person, a list of those who have rewired a contact to them: entries from 1, each with the next. */
    private final int[] firstCaller;

    private final Ints callers = new Ints();
    private final Ints nextCallers = new Ints();

    /** For each person, 1 more than the owner whom they were last marked as knowing. */
    private final int[] marks;

    private int owner = -1;

    Ring(int people, int half) {
        this.people = people;
        this.half = half;
        ends = new int[people * half];
        Arrays.setAll(ends, contact -> (contact / half + contact % half + 1) % people);
        firstCaller = new int[people];
        marks = new int[people];
    }

    int contacts() {
        return ends.length;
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
        marks[ends[contact]] = 0;
        ends[contact] = stranger;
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
            marks[ends[owner * half + k]] = owner + 1;
            int behind = Math.floorMod(owner - k - 1, people);
            if (ends[behind * half + k] == owner) {
                marks[behind] = owner + 1;
            }
        }
        for (int entry = firstCaller[owner]; entry > 0; entry = nextCallers.get(entry - 1)) {
            marks[callers.get(entry - 1)] = owner + 1;
        }
    }

    Graph toGraph() {
        return Graph.of(people, visitor -> {
            for (int contact = 0; contact < ends.length; contact++) {
                visitor.contact(contact / half, ends[contact], 0);
            }
        });
    }
}
