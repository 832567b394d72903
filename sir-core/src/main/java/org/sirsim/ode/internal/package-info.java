/** An error-controlled solver of ordinary differential equations, stiff or not. It knows nothing of diseases. */
@NullMarked
package org.sirsim.ode.internal;

import org.jspecify.annotations.NullMarked;
