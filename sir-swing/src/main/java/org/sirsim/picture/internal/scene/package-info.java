/** A model's picture on one day: a crowd, a lattice, a network or timelines. */
@NullMarked
package org.sirsim.picture.internal.scene;

import org.jspecify.annotations.NullMarked;
