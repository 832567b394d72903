/** Scenario files, in TOML. */
@NullMarked
package org.sirsim.file;

import org.jspecify.annotations.NullMarked;
