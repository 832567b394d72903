package org.sirsim.equations.internal.reproduction;

import org.sirsim.disease.internal.Compartments;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.equations.internal.flows.Problem;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.internal.model.Engine;
import org.sirsim.intervention.internal.Effect;

/**
 * The state without the disease, at which R₀ is taken. People fall into parts that no flow joins, and each part settles.
 * One that grows or shrinks for ever keeps its starting size, in its settled proportions. The dead stay as they start.
 */
final class DiseaseFree {
    private DiseaseFree() {}

    /** Returns the people in each place. It throws InvalidValue if they never settle. */
    static double[] state(Problem problem, FlowAmounts flows, Effect effect) {
        StateLayout layout = problem.layout();
        double[] start = problem.start();
        double[] people = new double[start.length];
        for (int group = 0; group < layout.groups(); group++) {
            double[] counts = allSusceptible(layout.countsOf(group, start), layout.compartments());
            System.arraycopy(counts, 0, people, group * layout.width(), counts.length);
        }
        flows.use(new Engine.Span(0, 1, effect), people);
        double[] amounts = new double[layout.flows()];
        flows.evaluate(0, people, amounts);
        for (int flow = 0; flow < amounts.length; flow++) {
            if (amounts[flow] > 0 && goesOnWithoutTheDisease(layout, flow)) {
                return new Settling(flows, people).settled();
            }
        }
        return people;
    }

    static boolean goesOnWithoutTheDisease(StateLayout layout, int flow) {
        return !layout.isInfected(layout.from(flow)) && !layout.isInfected(layout.to(flow));
    }

    /** Shares each kind of host out among its susceptible compartments, in their starting proportions. */
    private static double[] allSusceptible(double[] counts, Compartments compartments) {
        double[] people = counts.clone();
        for (long kind : compartments.hosts().kinds()) {
            long heirs = kind & compartments.susceptible() & ~compartments.infected();
            long everybody = heirs == 0
                    ? kind & compartments.infected()
                    : kind & ~compartments.hosts().notPeople();
            double size = Compartments.sum(everybody, counts);
            double susceptible = Compartments.sum(heirs, counts);
            for (long rest = everybody | (kind & compartments.infected()); rest != 0; rest &= rest - 1) {
                int c = Long.numberOfTrailingZeros(rest);
                double share =
                        susceptible > 0 ? counts[c] / susceptible : c == Long.numberOfTrailingZeros(heirs) ? 1 : 0;
                people[c] = Compartments.contains(heirs, c) ? size * share : 0;
            }
        }
        return people;
    }
}
