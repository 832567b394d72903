/** A scenario is immutable and validated. It starts a simulation, which gives rows and a summary. */
@NullMarked
package org.sirsim.scenario;

import org.jspecify.annotations.NullMarked;
