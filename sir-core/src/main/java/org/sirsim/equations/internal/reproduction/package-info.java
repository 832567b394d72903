/** R₀ and Rt, from the next-generation matrix. */
@NullMarked
package org.sirsim.equations.internal.reproduction;

import org.jspecify.annotations.NullMarked;
