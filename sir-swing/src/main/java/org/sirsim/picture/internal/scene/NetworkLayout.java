package org.sirsim.picture.internal.scene;

import org.sirsim.internal.model.NetworkView;

/** Where a network's people stand in the unit square. */
interface NetworkLayout {
    NetworkView.Adjacency graph();

    double x(int person);

    double y(int person);

    /** Returns the width that a person can have without hiding many others. */
    double personSize();
}
