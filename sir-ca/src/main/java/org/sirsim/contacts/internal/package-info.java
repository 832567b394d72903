/** Reads contact networks in the formats that they are published in. */
@NullMarked
package org.sirsim.contacts.internal;

import org.jspecify.annotations.NullMarked;
