/** From keys to rows: a Draft is checked by its Model into a Setup, which starts a Run around an Engine. */
@NullMarked
package org.sirsim.scenario.internal;

import org.jspecify.annotations.NullMarked;
