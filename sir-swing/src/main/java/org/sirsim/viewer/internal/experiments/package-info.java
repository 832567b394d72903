/** Fits, forecasts and sweeps from the window. */
@NullMarked
package org.sirsim.viewer.internal.experiments;

import org.jspecify.annotations.NullMarked;
