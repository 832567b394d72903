/** The network's keys, its edge lists and its engine. */
@NullMarked
package org.sirsim.network.internal;

import org.jspecify.annotations.NullMarked;
