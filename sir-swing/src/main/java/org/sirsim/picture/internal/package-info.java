/** Charts and pictures of the models. They need no display, and serve the command line and the viewer alike. */
@NullMarked
package org.sirsim.picture.internal;

import org.jspecify.annotations.NullMarked;
