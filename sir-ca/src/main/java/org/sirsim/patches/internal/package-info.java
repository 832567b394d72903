/** The patches as rows of doubles, worked on by loops that the JIT turns into vector code. */
@NullMarked
package org.sirsim.patches.internal;

import org.jspecify.annotations.NullMarked;
