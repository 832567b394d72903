/** The computer's threads and memory. */
@NullMarked
package org.sirsim.internal.computer;

import org.jspecify.annotations.NullMarked;
