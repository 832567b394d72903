/** A lesson in the window: which step is on show, and the strip that tells it. */
@NullMarked
package org.sirsim.viewer.internal.lesson;

import org.jspecify.annotations.NullMarked;
