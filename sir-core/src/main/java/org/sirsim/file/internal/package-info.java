/** Reading and writing TOML, and the bundled examples. */
@NullMarked
package org.sirsim.file.internal;

import org.jspecify.annotations.NullMarked;
