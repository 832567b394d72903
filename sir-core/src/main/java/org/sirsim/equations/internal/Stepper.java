package org.sirsim.equations.internal;

import org.sirsim.scenario.internal.Engine;

/** One method of solving the equations. */
interface Stepper {
    /** Moves the people from the start of a span to its end. */
    Engine.Change advance(double[] people, Engine.Span span);
}
