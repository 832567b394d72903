package org.sirsim.network.internal.contacts;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sirsim.network.internal.graph.Graph;

/** A network from a file, with each contact's weight as the bits of a double, and what a user should know about it. */
public record ContactNetwork(Graph graph, List<String> names, List<String> warnings) {
    /** Adds a function of a contact's weight up over each person's contacts, and returns the mean over the people. */
    public double meanOverContacts(DoubleUnaryOperator ofWeight) {
        double sum = 0;
        double weight = Double.NaN;
        double value = 0;
        for (int entry = 0; entry < graph.start(graph.people()); entry++) {
            double next = Double.longBitsToDouble(graph.label(entry));
            value = next == weight ? value : ofWeight.applyAsDouble(next);
            weight = next;
            sum += value;
        }
        return sum / graph.people();
    }
}
