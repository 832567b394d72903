/** The scenario being edited and the run being played. Nothing here knows Swing. */
@NullMarked
package org.sirsim.viewer.internal.session;

import org.jspecify.annotations.NullMarked;
