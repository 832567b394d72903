/** A lattice of patches, each with a well-mixed population of its own. */
@NullMarked
package org.sirsim.patches;

import org.jspecify.annotations.NullMarked;
