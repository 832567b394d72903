/** Named people, their contacts and one hospital with too few beds. */
@NullMarked
package org.sirsim.hospital;

import org.jspecify.annotations.NullMarked;
