/** Writes charts and scenes as PNG, SVG and GIF. Start at Pictures. */
@NullMarked
package org.sirsim.picture.internal.export;

import org.jspecify.annotations.NullMarked;
