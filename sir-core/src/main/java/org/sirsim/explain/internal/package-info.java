/** Writes out what a scenario will run. */
@NullMarked
package org.sirsim.explain.internal;

import org.jspecify.annotations.NullMarked;
