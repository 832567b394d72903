/** Starts a fit for sir's own commands and windows. */
@NullMarked
package org.sirsim.fit.internal;

import org.jspecify.annotations.NullMarked;
