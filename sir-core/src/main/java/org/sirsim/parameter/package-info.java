/** The typed keys of a scenario. */
@NullMarked
package org.sirsim.parameter;

import org.jspecify.annotations.NullMarked;
