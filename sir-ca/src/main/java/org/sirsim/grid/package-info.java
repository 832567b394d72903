/** People on a grid, who infect their neighbours and can walk about. */
@NullMarked
package org.sirsim.grid;

import org.jspecify.annotations.NullMarked;
