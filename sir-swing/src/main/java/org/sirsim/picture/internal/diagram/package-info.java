/** A disease as boxes and arrows. */
@NullMarked
package org.sirsim.picture.internal.diagram;

import org.jspecify.annotations.NullMarked;
