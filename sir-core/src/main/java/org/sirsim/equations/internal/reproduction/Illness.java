package org.sirsim.equations.internal.reproduction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.text.InvalidValue;

/** V⁻¹: the days that new cases go on to spend in each infected stage of each group. */
final class Illness {
    private static final int MOST_ROUNDS = 50_000;

    /** The stages on a chain of infection. The others, such as Q, may last for ever and would make V singular. */
    private final int[] kept;

    private final Stays[] stays;
    private final BitSet changesGroup;
    private final int stages;
    private final List<List<CheckedGroups.Move>> movesInto = new ArrayList<>();
    private boolean onlyForwards = true;
    private boolean endless;

    /** Takes each group's V, the stages whose people infect, and those that follow the moves between groups. */
    Illness(double[][][] moves, BitSet infectious, Optional<CheckedGroups> groups, BitSet changesGroup) {
        this.changesGroup = changesGroup;
        stages = moves[0].length;
        kept = leadingTo(infectious, moves);
        stays = new Stays[moves.length];
        for (int group = 0; group < stays.length; group++) {
            stays[group] = new Stays(moves[group], kept);
            endless |= stays[group].areEndless();
            if (!endless && stays[group].areNegative()) {
                throw new InvalidValue(
                        "the infected multiply by flows that do not count as infections. Give those infection = true");
            }
            movesInto.add(new ArrayList<>());
        }
        for (CheckedGroups.Move move : groups.isPresent() ? groups.get().moves() : List.<CheckedGroups.Move>of()) {
            movesInto.get(move.to()).add(move);
            onlyForwards &= move.from() < move.to();
        }
    }

    private static int[] leadingTo(BitSet infectious, double[][][] moves) {
        BitSet kept = (BitSet) infectious.clone();
        for (BitSet waiting = (BitSet) infectious.clone(); !waiting.isEmpty(); ) {
            int to = waiting.nextSetBit(0);
            waiting.clear(to);
            for (double[][] group : moves) {
                for (int from = 0; from < group.length; from++) {
                    if (group[to][from] < 0 && !kept.get(from)) {
                        kept.set(from);
                        waiting.set(from);
                    }
                }
            }
        }
        return indexesOf(kept);
    }

    static int[] indexesOf(BitSet set) {
        int[] indexes = new int[set.cardinality()];
        for (int i = 0; i < indexes.length; i++) {
            indexes[i] = set.nextSetBit(i == 0 ? 0 : indexes[i - 1] + 1);
        }
        return indexes;
    }

    boolean isEndless() {
        return endless;
    }

    /**
     * Takes the new cases in each group's stages. It goes through the groups in turn, each with those who have moved
     * there, and round again for as long as moves back to earlier groups add anything.
     */
    double[] daysSpent(double[] cases) {
        double[] days = new double[cases.length];
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double change = 0;
            double total = 0;
            for (int group = 0; group < stays.length; group++) {
                double[] spent = entering(group, cases, days);
                stays[group].solve(spent);
                for (int i = 0; i < kept.length; i++) {
                    change += Math.abs(spent[i] - days[group * stages + kept[i]]);
                    total += Math.abs(spent[i]);
                    days[group * stages + kept[i]] = spent[i];
                }
            }
            if (onlyForwards || change <= 1e-14 * total) {
                return days;
            }
        }
        throw new InvalidValue("the illness never ends, or lasts for thousands of moves between the groups");
    }

    private double[] entering(int group, double[] cases, double[] days) {
        double[] entering = new double[kept.length];
        for (int i = 0; i < kept.length; i++) {
            entering[i] = cases[group * stages + kept[i]];
            if (!changesGroup.get(kept[i])) {
                continue;
            }
            for (CheckedGroups.Move move : movesInto.get(group)) {
                entering[i] += move.rate() * days[move.from() * stages + kept[i]];
            }
        }
        return entering;
    }
}
