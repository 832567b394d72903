package org.sirsim.internal.particles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.equations.internal.methods.BlockStepper;
import org.sirsim.internal.model.Reporting;
import org.sirsim.internal.simulation.Course;
import org.sirsim.internal.simulation.Quantity;

/**
 * A quantity as a sum that a {@link Block} can take.
 *
 * @param terms the places that hold its people, or the flows that its events take
 */
@SuppressWarnings("ArrayRecordComponent")
record Tally(Kind kind, int[] terms) {
    enum Kind {
        PLACES,
        FLOWS,
        REPORTS
    }

    /** Returns none for a quantity that is no such sum, as a derived column is not. */
    static Optional<Tally> of(Quantity quantity, Course course, StateLayout layout) {
        String name = quantity.name();
        List<String> compartments = layout.compartments().names();
        if (course.outputs().derived().containsKey(name)) {
            return Optional.empty();
        }
        if (compartments.contains(name)) {
            return Optional.of(new Tally(Kind.PLACES, layout.stagesOf(compartments.indexOf(name))));
        }
        if (name.equals(Reporting.COLUMN)) {
            return Optional.of(new Tally(Kind.REPORTS, new int[0]));
        }
        if (name.equals("new_infections")) {
            return Optional.of(infections(layout));
        }
        int entered = name.startsWith("new_") ? compartments.indexOf(name.substring("new_".length())) : -1;
        return entered < 0 ? Optional.empty() : Optional.of(flows(layout, flow -> flow.to() == entered));
    }

    static Tally infections(StateLayout layout) {
        return flows(layout, CheckedFlow::isInfection);
    }

    private static Tally flows(StateLayout layout, Predicate<CheckedFlow> counts) {
        return new Tally(
                Kind.FLOWS,
                IntStream.range(0, layout.flows())
                        .filter(j -> layout.stageFlowOf(j).leavesCompartment()
                                && counts.test(layout.stageFlowOf(j).flow()))
                        .toArray());
    }

    /** Fills {@code sums} with the sum of its terms, which are among these columns. */
    void addUp(double[][] columns, double[] sums) {
        Arrays.fill(sums, 0);
        for (int term : terms) {
            BlockStepper.add(1, columns[term], sums);
        }
    }
}
