/** What the user typed: flags and answers, their help, and the scenario that they describe. */
@NullMarked
package org.sirsim.cli.internal.flags;

import org.jspecify.annotations.NullMarked;
