/** The well-mixed model: everybody meets everybody. */
@NullMarked
package org.sirsim.equations;

import org.jspecify.annotations.NullMarked;
