/** Results as tables: the columns of a run, and CSV. */
@NullMarked
package org.sirsim.internal.tablewriter;

import org.jspecify.annotations.NullMarked;
