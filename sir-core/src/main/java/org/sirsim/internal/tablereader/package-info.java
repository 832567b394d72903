/** Tables as they are published: text with any separator, or a sheet of a workbook. */
@NullMarked
package org.sirsim.internal.tablereader;

import org.jspecify.annotations.NullMarked;
