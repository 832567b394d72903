package org.sirsim.equations.internal.flows;

/** Says that runs cannot go on as a block, for example since one has a fault that only a single run can mend or report. */
public final class NeedsSingleRuns extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Throws it unless all the numbers are from 0 to {@code most}. */
    public static void unlessWithin(double most, double[] numbers) {
        for (double number : numbers) {
            if (!(number >= 0 && number <= most)) {
                throw new NeedsSingleRuns();
            }
        }
    }
}
