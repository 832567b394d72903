/** The compact contact graph that the network and the hospital share, its generators and its diameter. */
@NullMarked
package org.sirsim.graph.internal;

import org.jspecify.annotations.NullMarked;
