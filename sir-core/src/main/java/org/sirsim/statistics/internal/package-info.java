/** Figures of samples. */
@NullMarked
package org.sirsim.statistics.internal;

import org.jspecify.annotations.NullMarked;
