package org.sirsim.equations.internal.methods;

import org.sirsim.internal.model.Engine;

/** One method of solving the equations. */
public interface Stepper {
    /** Moves the people from the start of a span to its end, and fills {@code amounts}, which come as zeros, with those who took each flow. */
    void advance(double[] people, Engine.Span span, double[] amounts);

    /** Returns for how many days after {@code day} the cases are known to stay below a level, if nothing intervenes. */
    default int daysBelow(double cases, int day) {
        return 0;
    }
}
