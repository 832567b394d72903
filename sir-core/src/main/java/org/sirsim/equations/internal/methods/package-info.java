/** The methods that solve the equations, from a day in whole people to error-controlled steps. */
@NullMarked
package org.sirsim.equations.internal.methods;

import org.jspecify.annotations.NullMarked;
