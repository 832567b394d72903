/** A case file's options as text, for flags, files and forms. */
@NullMarked
package org.sirsim.series.internal;

import org.jspecify.annotations.NullMarked;
