/** The parts that every panel shares: labels, buttons, dialogs and the theme. */
@NullMarked
package org.sirsim.viewer.internal.widgets;

import org.jspecify.annotations.NullMarked;
