/** The compact contact graph that the network and the hospital share, its generators and its diameter. */
@NullMarked
package org.sirsim.network.internal.graph;

import org.jspecify.annotations.NullMarked;
