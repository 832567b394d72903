package org.sirsim.equations.internal;

import java.util.Arrays;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.ode.internal.Equation;

/** Keeps track of which strains are {@linkplain DormantEquation dormant}, and turns the solver's state into people. */
final class Dormancy {
    /** What the dormant pass on to others is of their shares' size, not their own, and is dropped with all below this. */
    private static final double UNSEEN = 1e-240;

    private final DiseaseEquation awake;
    private final long[] strains;
    private final int compartments;
    private long[] dormant = {};

    Dormancy(DiseaseEquation awake, CheckedDisease disease) {
        this.awake = awake;
        long fed = 0;
        for (CheckedFlow flow : disease.flows()) {
            fed |= flow.isContact()
                            || Compartments.contains(disease.compartments().infected(), flow.from())
                    ? 0
                    : Compartments.only(flow.to());
        }
        // What a formula or the outside adds to a strain need not be in proportion to it, so such a strain stays awake.
        long[] all = disease.strains();
        int count = 0;
        for (long strain : all) {
            if ((strain & fed) == 0) {
                all[count++] = strain;
            }
        }
        strains = Arrays.copyOf(all, count);
        compartments = disease.size();
    }

    Equation equation() {
        return dormant.length == 0 ? awake : new DormantEquation(awake, dormant);
    }

    /** Tells whether any strain should wake, or fall dormant. */
    boolean isOutdated(double[] state) {
        for (long strain : strains) {
            if (shouldBeDormant(strain, state) != (placeOf(strain) >= 0)) {
                return true;
            }
        }
        return false;
    }

    private boolean shouldBeDormant(long strain, double[] state) {
        double people = Compartments.sum(strain, state);
        return placeOf(strain) >= 0 ? state[placeOf(strain)] <= 1 : people > 0 && people < DormantEquation.RARE;
    }

    /** Returns where a strain's exponent is in the state, or -1 if it is awake. */
    private int placeOf(long strain) {
        for (int k = 0; k < dormant.length; k++) {
            if (dormant[k] == strain) {
                return compartments + k;
            }
        }
        return -1;
    }

    /** Returns the state for the next {@link #equation}, in which a set of compartments is given new numbers of people. */
    double[] update(double[] state, long changed, double[] people) {
        double[] next = Arrays.copyOf(state, compartments + strains.length);
        long[] nextDormant = new long[strains.length];
        int count = 0;
        for (long strain : strains) {
            if ((strain & changed) == 0 && shouldBeDormant(strain, state)) {
                next[compartments + count] = placeOf(strain) < 0 ? 0 : state[placeOf(strain)];
                nextDormant[count++] = strain;
            } else if (placeOf(strain) >= 0) {
                writePeople(strain, state, next);
            }
        }
        for (int c = 0; c < compartments; c++) {
            next[c] = Compartments.contains(changed, c) ? people[c] : next[c];
        }
        dormant = Arrays.copyOf(nextDormant, count);
        return Arrays.copyOf(next, compartments + count);
    }

    /** Fills in the people of a state, and takes the solver's noise below zero out of them and of the amounts moved. */
    void show(double[] state, double[] people, double[] amounts) {
        double least = dormant.length == 0 ? 0 : UNSEEN;
        for (int c = 0; c < compartments; c++) {
            people[c] = state[c] > least ? state[c] : 0;
        }
        for (int j = 0; j < amounts.length; j++) {
            amounts[j] = amounts[j] > least ? amounts[j] : 0;
        }
        for (long strain : dormant) {
            writePeople(strain, state, people);
        }
    }

    private void writePeople(long strain, double[] state, double[] people) {
        double factor = StrictMath.exp(state[placeOf(strain)]);
        for (long rest = strain; rest != 0; rest &= rest - 1) {
            int c = Long.numberOfTrailingZeros(rest);
            people[c] = Math.max(0, state[c] * factor);
        }
    }
}
