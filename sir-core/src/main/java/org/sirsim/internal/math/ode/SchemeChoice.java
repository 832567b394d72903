package org.sirsim.internal.math.ode;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the Taylor series where there is one, and otherwise the explicit Runge–Kutta scheme, unless a fast rate is
 * holding the steps so short that the implicit one is cheaper.
 */
final class SchemeChoice {
    private static final int LEAST_PATIENCE = 16;

    /** The explicit scheme is stable up to about 6/rate, and a step that accuracy alone limits is below this/rate. */
    private static final double HELD_SHORT = 0.6;

    /** Explicit steps that cover this much time for the cost of an implicit one are quick enough. */
    private static final double QUICK_ENOUGH = 5;

    /** The implicit scheme's matrices are dense, and beyond this they would not fit a small heap. */
    private static final int LARGEST_IMPLICIT = 400;

    /** The series is given up once so many steps in a row have each been shorter than {@link #SHORT}. */
    private static final int MOST_SHORT_STEPS = 100;

    private static final double SHORT = 0.2;

    private final Equation equation;
    private @Nullable Scheme explicit;
    private @Nullable Taylor series;

    /** The other steps to take before a series that has failed is tried again, and the same for its next failure. */
    private int pause;

    private int nextPause = LEAST_PATIENCE;
    private int shortSteps;
    private final double cost;
    private @Nullable Scheme implicit;
    private boolean stiff;

    /** The last explicit step, times the fastest rate. */
    private double explicitReach;

    private int steps;
    private int patience = LEAST_PATIENCE;

    SchemeChoice(Equation equation) {
        this.equation = equation;

        cost = Radau.cost(equation.size());
    }

    /** Notes that the equation may have changed. */
    void start() {
        Optional<Expansion> expansion = shortSteps < MOST_SHORT_STEPS ? equation.expansion() : Optional.empty();
        series = expansion.isPresent() ? new Taylor(equation, expansion.get()) : null;
        stiff &= series == null;
        pause = 0;
    }

    boolean usesSeries() {
        return series != null && pause == 0;
    }

    /** Sets the series aside for a while, since the equation is not smooth here. */
    void pauseSeries() {
        requireNonNull(series).outdate();
        pause = nextPause;
        nextPause = Math.min(1 << 12, 2 * nextPause);
    }

    Scheme current() {
        if (usesSeries()) {
            return requireNonNull(series);
        }
        explicit = explicit == null ? new DormandPrince(equation) : explicit;
        return stiff ? requireNonNull(implicit) : explicit;
    }

    /** Looks at a step that succeeded, and at the length that is planned for the next. */
    void review(Step step, double nextLength) {
        if (usesSeries()) {
            shortSteps = step.length < SHORT && nextLength < SHORT ? shortSteps + 1 : 0;
            series = shortSteps < MOST_SHORT_STEPS ? series : null;
            steps = 0;
            return;
        }
        steps++;
        pause -= stiff || pause == 0 ? 0 : 1;
        if (stiff) {
            boolean lengthening = nextLength > 1.5 * step.length;
            if (!lengthening && nextLength * current().fastestRate(step) < explicitReach * cost) {
                // A trial that did not pay is repeated ever more rarely.
                patience = steps < LEAST_PATIENCE ? Math.min(1 << 12, 2 * patience) : LEAST_PATIENCE;
                stiff = false;
                steps = 0;
            }
        } else if (steps >= patience) {
            steps = 0;
            explicitReach = step.length * cost < QUICK_ENOUGH
                    ? step.length * requireNonNull(explicit).fastestRate(step)
                    : 0;
            stiff = explicitReach > HELD_SHORT && equation.size() <= LARGEST_IMPLICIT;
            series = stiff ? null : series;
            implicit = stiff && implicit == null ? new Radau(equation) : implicit;
        }
    }
}
