/** Writes out what a scenario will run. */
@NullMarked
package org.sirsim.internal.explain;

import org.jspecify.annotations.NullMarked;
