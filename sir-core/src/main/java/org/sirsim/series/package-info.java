/** Counts of real cases, read from files as they are published. */
@NullMarked
package org.sirsim.series;

import org.jspecify.annotations.NullMarked;
