/** The grid as bit planes, one for each compartment, worked on in tiles of 64 by 64 cells. Start at GridEngine. */
@NullMarked
package org.sirsim.grid.internal;

import org.jspecify.annotations.NullMarked;
