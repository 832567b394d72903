package org.sirsim.intervention.internal;

import java.util.List;
import java.util.function.Function;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.internal.Settings;

/**
 * A checked intervention.
 *
 * @param phase when in the day its strengths are worked out
 * @param recipe makes its actions from the values of its strengths
 * @param aim whom it acts on
 * @param usual its action at the start, with any strength that varies taken as 0
 * @param resolved its keys in force, defaults included
 */
public record CheckedIntervention(
        Intervention.Type type,
        Timing timing,
        List<Strength> strengths,
        Phase phase,
        Function<Strength.Reader, List<Action>> recipe,
        Aim aim,
        Action usual,
        Settings resolved) {
    /** A change's value uses the others as they would be unchanged. A new R₀ holds under those changes, and the rest use them all. */
    public enum Phase {
        CHANGE,
        CHANGE_OF_R0,
        REST
    }

    /** Tells whether its days are known before the run. */
    public boolean isTimed() {
        return timing.when().isEmpty() && timing.until().isEmpty();
    }
}
