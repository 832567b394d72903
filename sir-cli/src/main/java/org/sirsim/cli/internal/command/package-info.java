/** A class for each command, and Cli, which picks one. */
@NullMarked
package org.sirsim.cli.internal.command;

import org.jspecify.annotations.NullMarked;
