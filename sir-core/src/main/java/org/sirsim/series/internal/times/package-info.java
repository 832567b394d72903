/** The ways of writing a time, and the intervals that times stand for. */
@NullMarked
package org.sirsim.series.internal.times;

import org.jspecify.annotations.NullMarked;
