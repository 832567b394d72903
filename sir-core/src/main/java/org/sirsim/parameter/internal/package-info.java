/** A parameter is declared once, as a Key. Flags, file keys, prompts, help and forms all come from that. */
@NullMarked
package org.sirsim.parameter.internal;

import org.jspecify.annotations.NullMarked;
