package org.sirsim.network.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.individuals.internal.Neighbors;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Plan;
import org.sirsim.network.internal.graph.Graph;

/**
 * A checked network scenario.
 *
 * @param ofFile the reproduction numbers on a graph from a file, which all the runs share
 */
record NetworkPlan(
        CheckedDisease disease,
        Wiring wiring,
        List<Double> start,
        List<Integer> firstCases,
        Optional<ReproductionNumbers> ofFile)
        implements Plan {
    /**
     * Where a run's graph comes from.
     *
     * @param bytes what each run needs to make it
     * @param graph the graph for a seed
     * @param isRing whether it is a small world, which starts as a ring
     */
    record Wiring(Neighbors space, double bytes, LongFunction<Graph.Draft> graph, List<String> names, boolean isRing) {
        /** A generated graph has no names, and its people are numbered from 1. */
        String nameOf(int person) {
            return names.isEmpty() ? Integer.toString(person + 1) : names.get(person);
        }

        int people() {
            return (int) space.population();
        }
    }

    /** Returns the reproduction numbers on a run's graph. They are only worked out for the built-in disease. */
    Optional<ReproductionNumbers> reproductionOn(Graph graph) {
        return disease.custom() || ofFile.isPresent() ? ofFile : Optional.of(ReproductionNumbers.of(graph, disease));
    }

    @Override
    public Compartments compartments() {
        return disease.compartments();
    }

    @Override
    public double population() {
        return wiring.people();
    }

    @Override
    public double bytes() {
        return wiring.bytes() + 24.0 * wiring.people();
    }

    @Override
    public Engine start(Engine.Context context) {
        return new NetworkEngine(this, context);
    }
}
