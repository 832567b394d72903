/** The machine's threads and memory. */
@NullMarked
package org.sirsim.machine.internal;

import org.jspecify.annotations.NullMarked;
