package org.sirsim.disease.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * The kinds of host, such as people and mosquitoes: the sets of compartments that flows join.
 *
 * @param kinds the first is that of the first compartment, and those are the people
 * @param dead D, and the compartments that are not people and that nobody leaves. They belong to no kind
 * @param notPeople those that the disease says are not people
 */
public record Hosts(List<Long> kinds, long dead, long notPeople) {
    static Hosts find(Compartments named, List<CheckedFlow> flows, long notPeople) {
        long sources = 1;
        for (CheckedFlow flow : flows) {
            sources |= Compartments.only(flow.from());
        }
        long dead = (named.setOf(Role.DEAD) | (notPeople & ~sources)) & ~1L;
        List<Long> kinds = new ArrayList<>();
        for (long left = named.all() & ~dead; left != 0; left &= ~kinds.get(kinds.size() - 1)) {
            // The recovered and the vaccinated are people even where no flow leads to them.
            long immune = kinds.isEmpty() ? named.setOf(Role.RECOVERED) | named.setOf(Role.VACCINATED) : 0;
            kinds.add(joinedTo(Long.lowestOneBit(left) | (immune & ~ends(flows, dead)), flows, dead));
        }
        return new Hosts(List.copyOf(kinds), dead, notPeople);
    }

    /** Returns the compartments that a flow joins to another. */
    private static long ends(List<CheckedFlow> flows, long dead) {
        long ends = 0;
        for (CheckedFlow flow : flows) {
            ends |= flow.isOpen() || Compartments.contains(dead, flow.to()) ? 0 : 1L << flow.from() | 1L << flow.to();
        }
        return ends;
    }

    private static long joinedTo(long start, List<CheckedFlow> flows, long dead) {
        long kind = start;
        for (long before = 0; kind != before; ) {
            before = kind;
            for (CheckedFlow flow : flows) {
                long ends = (Compartments.only(flow.from()) | Compartments.only(flow.to())) & ~dead;
                kind |= (kind & ends) != 0 ? ends : 0;
            }
        }
        return kind;
    }

    /** Returns the compartments of the kinds other than people that can be infected. */
    public long others(long susceptible) {
        long others = 0;
        for (long kind : kinds.subList(1, kinds.size())) {
            others |= (kind & susceptible) != 0 ? kind : 0;
        }
        return others;
    }
}
