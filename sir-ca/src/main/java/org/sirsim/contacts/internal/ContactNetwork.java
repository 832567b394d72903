package org.sirsim.contacts.internal;

import java.util.List;
import org.sirsim.graph.internal.Graph;

/** A network from a file, with each contact's weight as the bits of a double, and what a user should know about it. */
public record ContactNetwork(Graph graph, List<String> names, List<String> warnings) {}
