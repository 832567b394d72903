package org.sirsim.intervention.internal;

import org.sirsim.formula.internal.Evaluator;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.parameter.internal.ParameterKey;

/** A number of an intervention, which may be a formula. It is taken once a day. */
public record Strength(Stated stated, int cell, ParameterKey<Double> range) {
    /** Gives each strength its value for a day. */
    public interface Reader {
        double of(Strength strength);
    }

    /** Returns today's value, or stops the run if that is out of range. */
    double in(Evaluator evaluator, int day) {
        double value = evaluator.get(cell);
        try {
            return range.type().parse(value);
        } catch (InvalidValue invalid) {
            throw stated.stop(day, value, invalid.reason());
        }
    }
}
