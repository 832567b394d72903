package org.sirsim.network.internal;

import java.util.Optional;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.individuals.internal.Neighbors;
import org.sirsim.network.internal.graph.Graph;

/**
 * How many people a case of the built-in disease infects on a graph, while everybody else is susceptible.
 *
 * @param first for a first case, who is anybody: R₀
 * @param later for a case that was reached along a contact. People with many contacts are reached more often, and
 *     nobody can infect the contact who infected them. Without weights it is T(⟨k²⟩/⟨k⟩ − 1)
 */
record ReproductionNumbers(double first, double later) {
    /** An R₀ that was set to 1 may come out this much above it. */
    private static final double ROUNDING = 1e-9;

    /**
     * Let a person's contacts have the transmissibilities T₁, T₂, …, with the sum s. That person is reached along contact
     * j in proportion to Tⱼ, and then infects s − Tⱼ others. So later = Σ(s² − ΣTⱼ²) / Σs, over all the people.
     */
    static ReproductionNumbers of(Graph graph, CheckedDisease disease) {
        double beta = disease.beta();
        double weight = 1;
        double chance = Neighbors.transmissibility(disease, beta, weight);
        double reached = 0;
        double passedOn = 0;
        for (int person = 0; person < graph.people(); person++) {
            if (graph.hasLabels()) {
                double sum = 0;
                for (int entry = graph.start(person); entry < graph.start(person + 1); entry++) {
                    double next = Double.longBitsToDouble(graph.label(entry));
                    chance = next == weight ? chance : Neighbors.transmissibility(disease, beta, next);
                    weight = next;
                    // s² − ΣTⱼ² is twice the sum of TᵢTⱼ over the pairs of contacts.
                    passedOn += 2 * sum * chance;
                    sum += chance;
                }
                reached += sum;
            } else {
                double contacts = graph.start(person + 1) - graph.start(person);
                passedOn += contacts * (contacts - 1) * chance * chance;
                reached += contacts * chance;
            }
        }
        return new ReproductionNumbers(reached / graph.people(), reached > 0 ? passedOn / reached : 0);
    }

    /** Warns if the two lie on different sides of 1. It gives no numbers, since each run may have its own graph. */
    Optional<String> warning() {
        boolean grows = later > 1 + ROUNDING;
        if (grows == (first > 1 + ROUNDING)) {
            return Optional.empty();
        }
        return Optional.of(
                grows
                        ? "R0 is not above 1, but r_later is, so an outbreak can still grow. The disease mostly reaches people with many contacts, who infect more than a first case does."
                        : "R0 is above 1, but r_later is not, so an outbreak will soon die out. Later cases infect fewer than a first case does, since they cannot infect the contact who infected them.");
    }
}
