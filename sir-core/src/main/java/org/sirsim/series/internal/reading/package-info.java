/** What every step in reading a case file shares: the options, and the remarks for the user. */
@NullMarked
package org.sirsim.series.internal.reading;

import org.jspecify.annotations.NullMarked;
