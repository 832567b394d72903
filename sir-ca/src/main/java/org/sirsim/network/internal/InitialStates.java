package org.sirsim.network.internal;

import org.sirsim.internal.math.random.Dice;

/** Who is in which compartment at the start. */
final class InitialStates {
    private InitialStates() {}

    /** Returns each person's compartment: the named first cases', and exactly so many of each other at random. */
    static byte[] of(NetworkPlan plan, long seed) {
        byte[] state = new byte[plan.wiring().people()];
        int cases = plan.firstCases().isEmpty()
                ? -1
                : Long.numberOfTrailingZeros(plan.compartments().cases());
        plan.firstCases().forEach(person -> state[person] = (byte) cases);
        int[] order = new Dice(seed, 0, "seats").permutation(state.length);
        int next = 0;
        for (int c = 1; c < plan.start().size(); c++) {
            for (int seated = 0; seated < plan.start().get(c) && c != cases; next++) {
                if (state[order[next]] == 0) {
                    state[order[next]] = (byte) c;
                    seated++;
                }
            }
        }
        return state;
    }
}
