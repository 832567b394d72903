/** Random draws as a pure function of seed, run, day, purpose and place. */
@NullMarked
package org.sirsim.internal.math.random;

import org.jspecify.annotations.NullMarked;
