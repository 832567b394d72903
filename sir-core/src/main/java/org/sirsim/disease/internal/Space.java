package org.sirsim.disease.internal;

import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;

/** What a disease needs to know of the model that it runs in. */
public interface Space {
    Pace pace();

    /** Returns the people at the start. */
    double population();

    /** Returns the R₀ that the built-in disease would have here with some β. It rises with β. */
    double r0(CheckedDisease disease, double beta);

    /** Tells whether R₀ is in proportion to β. If not, β is a probability. */
    default boolean isLinear() {
        return pace() != Pace.INDIVIDUAL;
    }

    /** Tells whether people mix evenly, which open flows, amounts and stages need. */
    default boolean isWellMixed() {
        return false;
    }

    /** Returns the β that gives an R₀, or throws InvalidValue. */
    default double betaFor(CheckedDisease disease, double r0) {
        double most = r0(disease, 1);
        if (!(most > 0 && Double.isFinite(most))) {
            throw new InvalidValue("no beta gives it, since "
                    + (most == 0 ? "nobody here can pass the disease on" : "the illness never ends"));
        }
        if (isLinear()) {
            return r0 / most;
        }
        if (r0 > most) {
            throw new InvalidValue(
                    "the contacts are too few to give it: even if every one of them caught the disease, R0 would be "
                            + Numbers.brief(most));
        }
        return r0 == 0
                ? 0
                : new org.hipparchus.analysis.solvers.BrentSolver(1e-14, 1e-300, 0)
                        .solve(10_000, beta -> r0(disease, beta) - r0, 0, 1);
    }
}
