package org.sirsim.network.internal.contacts;

import java.util.HashMap;
import java.util.Map;

/** The attributes that GraphML or GEXF declares. A node's and an edge's may share a name, and in GEXF an id too. */
final class XmlAttributes {
    private final Map<String, String> ofNodes = new HashMap<>();
    private final Map<String, String> ofEdges = new HashMap<>();

    /** Takes a declaration, and tells whether edges have the attribute. The owner is node, edge, graph, all or the like. */
    boolean declare(String owner, String id, String name) {
        if (owner.equals("node") || owner.equals("all")) {
            ofNodes.put(id, name);
        }
        boolean forEdges = owner.equals("edge") || owner.equals("all");
        if (forEdges) {
            ofEdges.put(id, name);
        }
        return forEdges;
    }

    /** Returns the name of a node's attribute. One that was never declared goes by its id. */
    String ofNode(String id) {
        return ofNodes.getOrDefault(id, id);
    }

    /** Returns the same for an edge's. */
    String ofEdge(String id) {
        return ofEdges.getOrDefault(id, id);
    }
}
