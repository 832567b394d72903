package org.sirsim.patches.internal;

import org.sirsim.grid.internal.Geometry;
import org.sirsim.patches.Contact;

/** The weights ν between a patch and the patches that infect it. */
record Contacts(Geometry geometry, double self, Contact neighbor, boolean random) {
    double weight(int dx, int dy) {
        int distance = geometry.distance(dx, dy);
        return distance == 0 ? self : distance <= geometry.radius() ? neighbor.at(distance) : 0;
    }
}
