/** Finds a case file's header, times and counts, and gathers its cells by time. */
@NullMarked
package org.sirsim.series.internal.layout;

import org.jspecify.annotations.NullMarked;
