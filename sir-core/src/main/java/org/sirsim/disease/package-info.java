/** A disease: compartments joined by flows. It is described once, and every model runs it. */
@NullMarked
package org.sirsim.disease;

import org.jspecify.annotations.NullMarked;
