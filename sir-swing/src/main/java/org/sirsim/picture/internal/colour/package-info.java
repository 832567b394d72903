/** The colours of the compartments, and of the paper and ink around them. */
@NullMarked
package org.sirsim.picture.internal.colour;

import org.jspecify.annotations.NullMarked;
