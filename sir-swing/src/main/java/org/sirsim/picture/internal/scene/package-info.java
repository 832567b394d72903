/** A model's picture on one day: a crowd, a lattice, a network or timelines. Some can also show the day going by. */
@NullMarked
package org.sirsim.picture.internal.scene;

import org.jspecify.annotations.NullMarked;
