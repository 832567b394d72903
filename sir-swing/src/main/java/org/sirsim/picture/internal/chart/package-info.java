/** The charts of runs and experiments. They need no display, and serve the command line and the viewer alike. */
@NullMarked
package org.sirsim.picture.internal.chart;

import org.jspecify.annotations.NullMarked;
