package org.sirsim.intervention.internal;

import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.parameter.internal.ParameterKey;

/** A number of an intervention, which may be a formula. It is taken once a day. */
public record Strength(Stated stated, int cell, ParameterKey<Double> range, boolean byGroup) {
    /** Gives each strength its value for a day. */
    public interface Reader {
        /** Returns its value, which is that of a group if it differs by group. */
        double of(Strength strength, int group);

        /** Returns the disease under the day's other changes. */
        CheckedDisease changedDisease();
    }

    /** Returns today's value, or stops the run if that is out of range. */
    public double checked(double value, int day) {
        try {
            return range.type().parse(value);
        } catch (InvalidValue invalid) {
            throw stated.stop(day, value, invalid.reason());
        }
    }
}
