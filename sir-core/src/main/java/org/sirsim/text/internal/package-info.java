/** Text as people write it: decoding files, reading and writing numbers, and wording messages. */
@NullMarked
package org.sirsim.text.internal;

import org.jspecify.annotations.NullMarked;
