/** Figures of samples. */
@NullMarked
package org.sirsim.internal.math.statistics;

import org.jspecify.annotations.NullMarked;
