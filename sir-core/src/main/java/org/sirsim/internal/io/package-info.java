/** Opening, decoding and safely writing files. */
@NullMarked
package org.sirsim.internal.io;

import org.jspecify.annotations.NullMarked;
