/** People who infect their contacts, on a network from a file or a generator. */
@NullMarked
package org.sirsim.network;

import org.jspecify.annotations.NullMarked;
