/** The equations' right-hand side, the six ways to step through it, and what can be said without stepping. */
@NullMarked
package org.sirsim.equations.internal;

import org.jspecify.annotations.NullMarked;
