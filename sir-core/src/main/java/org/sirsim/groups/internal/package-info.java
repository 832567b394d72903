/** Reads and checks groups, their sizes and their matrices. */
@NullMarked
package org.sirsim.groups.internal;

import org.jspecify.annotations.NullMarked;
