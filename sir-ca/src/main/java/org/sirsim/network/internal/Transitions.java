package org.sirsim.network.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Ledger;
import org.sirsim.network.internal.graph.IntList;

/** The flow that each person takes today, and who those people are. */
final class Transitions {
    /** Takes a person who moves. */
    interface Mover {
        void move(int person, CheckedFlow flow);
    }

    private final BitSet settled;

    /** The flows in the order of their drawing, each with those who were given it. */
    private final List<CheckedFlow> flows = new ArrayList<>();

    private final IntList starts = new IntList();
    private final IntList moving = new IntList();

    /** Where infections can compete, the last flow that each person was given, as its place in the list. */
    private final char[] winners;

    Transitions(int people, boolean rivals) {
        settled = new BitSet(people);
        winners = new char[rivals ? people : 0];
    }

    boolean isOpen(int person) {
        return !settled.get(person);
    }

    /** Returns the infection that has struck a person. */
    CheckedFlow infectionOf(int person) {
        return flows.get(winners.length == 0 ? 0 : winners[person]);
    }

    int count() {
        return moving.size();
    }

    @SuppressWarnings("ReferenceEquality") // One flow is drawn at a time.
    void set(int person, CheckedFlow flow) {
        if (flows.isEmpty() || flows.get(flows.size() - 1) != flow) {
            flows.add(flow);
            starts.add(moving.size());
        }
        moving.add(person);
        settled.set(person);
        if (winners.length > 0) {
            winners[person] = (char) (flows.size() - 1);
        }
    }

    /** Hands everybody's over, enters them in a ledger and the counts, and starts afresh. */
    void take(Ledger ledger, double[] counts, Mover mover) {
        starts.add(moving.size());
        for (int flow = 0; flow < flows.size(); flow++) {
            int moved = 0;
            for (int i = starts.get(flow); i < starts.get(flow + 1); i++) {
                if (winners.length == 0 || winners[moving.get(i)] == flow) {
                    mover.move(moving.get(i), flows.get(flow));
                    moved++;
                }
            }
            ledger.move(flows.get(flow), moved, counts);
        }
        settled.clear();
        starts.clear();
        moving.clear();
        flows.clear();
    }
}
