package org.sirsim.ode.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Chooses the explicit scheme, unless a fast rate is holding its steps so short that the implicit one is cheaper. */
final class SchemeChoice {
    private static final int LEAST_PATIENCE = 16;

    /** The explicit scheme is stable up to about 6/rate, and a step that accuracy alone limits is below this/rate. */
    private static final double HELD_SHORT = 0.6;

    /** Explicit steps that cover this much time for the cost of an implicit one are quick enough. */
    private static final double QUICK_ENOUGH = 5;

    /** The implicit scheme's matrices are dense, and beyond this they would not fit a small heap. */
    private static final int LARGEST_IMPLICIT = 400;

    private final Equation equation;
    private final Scheme explicit;
    private final double cost;
    private @Nullable Scheme implicit;
    private boolean stiff;

    /** The last explicit step, times the fastest rate. */
    private double explicitReach;

    private int steps;
    private int patience = LEAST_PATIENCE;

    SchemeChoice(Equation equation) {
        this.equation = equation;
        explicit = new DormandPrince(equation);
        cost = Radau.cost(equation.size());
    }

    Scheme current() {
        return stiff ? requireNonNull(implicit) : explicit;
    }

    /** Looks at a step that succeeded, and at the length that is planned for the next. */
    void review(Step step, double nextLength) {
        steps++;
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
            explicitReach = step.length * cost < QUICK_ENOUGH ? step.length * explicit.fastestRate(step) : 0;
            stiff = explicitReach > HELD_SHORT && equation.size() <= LARGEST_IMPLICIT;
            implicit = stiff && implicit == null ? new Radau(equation) : implicit;
        }
    }
}
