/** The viewer: a window in which to play, paint and rewind an epidemic. */
@NullMarked
package org.sirsim.viewer;

import org.jspecify.annotations.NullMarked;
