/** The sir command. It knows no model: commands and flags come from what the models declare. */
@NullMarked
package org.sirsim.cli;

import org.jspecify.annotations.NullMarked;
