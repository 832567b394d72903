package org.sirsim.network.internal;

import org.sirsim.graph.internal.Graph;

/** A network as it stands today, for pictures. */
public interface ContactView {
    Graph graph();

    /** Returns a copy of each person's compartment. */
    byte[] states();
}
