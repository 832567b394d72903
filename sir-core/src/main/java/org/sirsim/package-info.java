/** What every part of sir shares with the programs that embed it. */
@NullMarked
package org.sirsim;

import org.jspecify.annotations.NullMarked;
