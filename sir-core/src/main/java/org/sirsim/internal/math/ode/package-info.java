/** An error-controlled solver of ordinary differential equations, stiff or not. It knows nothing of diseases. */
@NullMarked
package org.sirsim.internal.math.ode;

import org.jspecify.annotations.NullMarked;
