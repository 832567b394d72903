/** The middle of the window: the picture, the chart, the table and their controls. */
@NullMarked
package org.sirsim.viewer.internal.stage;

import org.jspecify.annotations.NullMarked;
