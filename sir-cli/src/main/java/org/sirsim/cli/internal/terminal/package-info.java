/** The standard streams, their colours and the progress bar. */
@NullMarked
package org.sirsim.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
