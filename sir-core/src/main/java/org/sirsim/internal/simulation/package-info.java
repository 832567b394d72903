/** Driving a run: an EngineSimulation steps an engine under the interventions' schedule, and makes the rows and the summary. */
@NullMarked
package org.sirsim.internal.simulation;

import org.jspecify.annotations.NullMarked;
