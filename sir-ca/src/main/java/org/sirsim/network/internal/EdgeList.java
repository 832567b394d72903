package org.sirsim.network.internal;

import java.util.List;
import org.sirsim.graph.internal.Graph;

/** A network from a file, with each contact's weight as the bits of a double, and what a user should know about it. */
record EdgeList(Graph graph, List<String> warnings) {}
