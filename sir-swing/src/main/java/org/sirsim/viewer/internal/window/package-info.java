/** The window and its menus, which wire the other parts together. */
@NullMarked
package org.sirsim.viewer.internal.window;

import org.jspecify.annotations.NullMarked;
