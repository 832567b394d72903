/** Results as tables: the columns of a run, and CSV. */
@NullMarked
package org.sirsim.table.internal;

import org.jspecify.annotations.NullMarked;
