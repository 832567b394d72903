package org.sirsim.groups.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sirsim.internal.computer.Heap;

/**
 * How people change group: by ageing, by the matrix of moves, or by both.
 *
 * @param ageing the rate at which each group's people pass to the next, or none
 * @param stated the matrix's own moves, without its diagonal
 * @param all the two together, with at most one move from any group to any other
 * @param leaving for each group, the sum of the rates of all the moves out of it
 */
public record Moves(
        List<Double> ageing, List<CheckedGroups.Move> stated, List<CheckedGroups.Move> all, List<Double> leaving) {
    /** A move is a flow for each compartment, of which there are at least two. */
    private static final double LEAST_BYTES_A_MOVE = 1000;

    static Moves of(int groups, List<Double> ageing, Optional<Matrix> matrix) {
        List<CheckedGroups.Move> stated = new ArrayList<>();
        if (matrix.isPresent()) {
            Heap.require(LEAST_BYTES_A_MOVE * matrix.get().entries(), "A run with so many moves between groups");
            matrix.get().forEach((from, to, rate) -> stated.add(new CheckedGroups.Move(from, to, rate)));
            stated.removeIf(move -> move.from() == move.to());
        }
        List<CheckedGroups.Move> all = new ArrayList<>();
        for (int from = 0; from < ageing.size(); from++) {
            double also = matrix.isPresent() ? matrix.get().get(from, from + 1) : 0;
            all.add(new CheckedGroups.Move(from, from + 1, ageing.get(from) + also));
        }
        stated.stream()
                .filter(move -> ageing.isEmpty() || move.to() != move.from() + 1)
                .forEach(all::add);
        double[] leaving = new double[groups];
        all.forEach(move -> leaving[move.from()] += move.rate());
        return new Moves(
                ageing,
                List.copyOf(stated),
                List.copyOf(all),
                Arrays.stream(leaving).boxed().toList());
    }
}
