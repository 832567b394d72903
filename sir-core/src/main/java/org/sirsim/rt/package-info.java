/** Rt from case counts, with no model. */
@NullMarked
package org.sirsim.rt;

import org.jspecify.annotations.NullMarked;
