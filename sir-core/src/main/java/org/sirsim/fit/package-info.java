/** Estimating the parameters of the equations from counts of real cases. */
@NullMarked
package org.sirsim.fit;

import org.jspecify.annotations.NullMarked;
