/** Each flow's law, and the people a day that it gives. Everything else in the equations reads these. */
@NullMarked
package org.sirsim.equations.internal.flows;

import org.jspecify.annotations.NullMarked;
