/** The viewer. Session and Playback hold its logic and know no widget; the rest is Swing. */
@NullMarked
package org.sirsim.viewer.internal;

import org.jspecify.annotations.NullMarked;
