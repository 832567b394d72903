/** Where results go, and their formats. */
@NullMarked
package org.sirsim.cli.internal.output;

import org.jspecify.annotations.NullMarked;
