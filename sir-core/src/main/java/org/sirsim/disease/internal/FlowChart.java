package org.sirsim.disease.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.InfectiousDays;

/**
 * A disease, ready for an engine.
 *
 * @param arrows the infections and transitions as declared, then any that quarantine adds
 * @param clock the range of days that the illness lasts, if each case counts its own. The transitions out of I and Q
 *     then only give the shares in which people leave
 */
public record FlowChart(Compartments compartments, List<Arrow> arrows, Optional<InfectiousDays> clock, boolean custom) {
    public int size() {
        return compartments.size();
    }

    /** Adds up the rates of the transitions out of a compartment, quarantine aside. */
    public double exitRate(int compartment) {
        double sum = 0;
        for (Arrow arrow : arrows) {
            if (arrow.kind() == Arrow.Kind.TRANSITION && arrow.from() == compartment) {
                sum += arrow.rate();
            }
        }
        return sum;
    }

    /** Tells whether an arrow ends someone's infectious time by recovery or death. */
    public boolean isRemoval(Arrow arrow) {
        return arrow.kind() == Arrow.Kind.TRANSITION
                && Compartments.contains(compartments.infectious(), arrow.from())
                && !Compartments.contains(compartments.infected(), arrow.to());
    }

    /** Returns the arrow that vaccination takes, for a disease that has V. Today's effect gives its chance. */
    public Arrow vaccination() {
        return new Arrow(
                Arrow.Kind.TRANSITION, compartments.unvaccinated(), compartments.indexOf("V"), -1, 0, "vaccination");
    }

    /** Returns the compartments whose people carry a running clock. */
    public long clocked() {
        return clock.isEmpty() ? 0 : compartments.setOf("I") | compartments.setOf("Q");
    }

    /** Puts named counts in column order. */
    public double[] inOrder(Map<String, Double> counts) {
        double[] ordered = new double[size()];
        for (int c = 0; c < size(); c++) {
            ordered[c] = counts.getOrDefault(compartments.names().get(c), 0.0);
        }
        return ordered;
    }
}
