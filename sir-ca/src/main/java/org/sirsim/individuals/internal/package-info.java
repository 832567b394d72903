/** What the models of individual people, the grid and the network, have in common. */
@NullMarked
package org.sirsim.individuals.internal;

import org.jspecify.annotations.NullMarked;
