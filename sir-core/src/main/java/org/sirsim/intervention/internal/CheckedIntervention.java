package org.sirsim.intervention.internal;

import java.util.List;
import java.util.function.Function;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.internal.Settings;

/**
 * A checked intervention.
 *
 * @param recipe makes its action from the values of its strengths
 * @param aim whom it acts on
 * @param usual its action at the start, with any strength that varies taken as 0
 * @param resolved its keys in force, defaults included
 */
public record CheckedIntervention(
        Intervention.Type type,
        Timing timing,
        List<Strength> strengths,
        Function<Strength.Reader, Action> recipe,
        Aim aim,
        Action usual,
        Settings resolved) {
    /** Tells whether its days are known before the run. */
    public boolean isTimed() {
        return timing.when().isEmpty() && timing.until().isEmpty();
    }
}
