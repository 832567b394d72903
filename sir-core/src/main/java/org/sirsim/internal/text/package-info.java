/** Numbers as people write them, and the wording of messages. */
@NullMarked
package org.sirsim.internal.text;

import org.jspecify.annotations.NullMarked;
