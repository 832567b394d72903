/** Opening, saving, exporting and overlaying files. */
@NullMarked
package org.sirsim.viewer.internal.files;

import org.jspecify.annotations.NullMarked;
