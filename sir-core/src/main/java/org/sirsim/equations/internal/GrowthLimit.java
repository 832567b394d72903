package org.sirsim.equations.internal;

import org.sirsim.InputException;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.text.Numbers;

/** Stops a run whose counts have outgrown the arithmetic. */
final class GrowthLimit {
    /** Beyond this, whole numbers can no longer be counted exactly. */
    private static final long MOST_WHOLE = 1_000_000_000_000_000L;

    private GrowthLimit() {}

    /** What is not people has no limit, unless the method moves it in whole numbers. */
    static void check(EquationsPlan plan, double[] counts, int day) {
        Compartments compartments = plan.compartments();
        for (int c = 0; c < counts.length; c++) {
            boolean tooMany = plan.needsWholePeople() ? counts[c] > (double) MOST_WHOLE : !Double.isFinite(counts[c]);
            if (tooMany && !compartments.holdsPeople(c)) {
                throw new InputException(
                        "On day " + day + " " + compartments.names().get(c) + " has grown beyond "
                                + (plan.needsWholePeople()
                                        ? Numbers.grouped(MOST_WHOLE)
                                                + ", the most that this method can count. Use the method euler, rk4 or adaptive."
                                        : "any number. Check the flows into it."));
            }
        }
        if (!(Compartments.sum(compartments.people(), counts) <= (double) MOST_WHOLE)) {
            throw new InputException("On day " + day + " the population has grown beyond " + Numbers.grouped(MOST_WHOLE)
                    + ". Check the births: their rate is for a day, not a year.");
        }
    }
}
