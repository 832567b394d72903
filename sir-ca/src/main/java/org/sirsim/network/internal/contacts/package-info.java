/** Reads contact networks in the formats that they are published in. */
@NullMarked
package org.sirsim.network.internal.contacts;

import org.jspecify.annotations.NullMarked;
