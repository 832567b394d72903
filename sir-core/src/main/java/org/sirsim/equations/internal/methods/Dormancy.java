package org.sirsim.equations.internal.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.internal.math.ode.Equation;
import org.sirsim.intervention.internal.Aim;

/** Keeps track of which strains are {@linkplain DormantEquation dormant}, and turns the solver's state into people. */
final class Dormancy {
    /** What the dormant pass on to others is of their shares' size, not their own, and is dropped with all below this. */
    private static final double UNSEEN = 1e-240;

    private final DiseaseEquation awake;
    private final int size;

    /** Each strain's places in the state. */
    private final List<int[]> strains = new ArrayList<>();

    private List<int[]> dormant = List.of();

    Dormancy(DiseaseEquation awake, CheckedDisease disease, StateLayout layout) {
        this.awake = awake;
        size = layout.size();

        long fed = 0;
        for (CheckedFlow flow : disease.flows()) {
            fed |= flow.isContact()
                            || Compartments.contains(disease.compartments().infected(), flow.from())
                    ? 0
                    : Compartments.only(flow.to());
        }
        // What a formula or the outside adds to a strain need not be in proportion to it, so such a strain stays awake.
        for (long strain : disease.strains()) {
            if ((strain & fed) == 0) {
                strains.add(layout.placesOf(strain, Aim.EVERYBODY));
            }
        }
    }

    Equation equation() {
        return dormant.isEmpty() ? awake : new DormantEquation(awake, dormant);
    }

    /** Tells whether any strain should wake, or fall dormant. */
    boolean isOutdated(double[] state) {
        for (int[] strain : strains) {
            if (shouldBeDormant(strain, state) != (exponentOf(strain) >= 0)) {
                return true;
            }
        }
        return false;
    }

    private boolean shouldBeDormant(int[] strain, double[] state) {
        double people = StateLayout.sum(strain, state);
        return exponentOf(strain) >= 0 ? state[exponentOf(strain)] <= 1 : people > 0 && people < DormantEquation.RARE;
    }

    /** Returns where a strain's exponent is in the state, or -1 if it is awake. */
    private int exponentOf(int[] strain) {
        int index = dormant.indexOf(strain);
        return index < 0 ? -1 : size + index;
    }

    /** Returns the state for the next {@link #equation}, with new people wherever those differ from what was shown. */
    double[] update(double[] state, double[] shown, double[] people) {
        double[] next = Arrays.copyOf(state, size + strains.size());
        List<int[]> nextDormant = new ArrayList<>();
        for (int[] strain : strains) {
            boolean changed = false;
            for (int place : strain) {
                changed |= people[place] != shown[place];
            }
            if (!changed && shouldBeDormant(strain, state)) {
                next[size + nextDormant.size()] = exponentOf(strain) < 0 ? 0 : state[exponentOf(strain)];
                nextDormant.add(strain);
            } else if (exponentOf(strain) >= 0) {
                writePeople(strain, state, next);
            }
        }
        for (int place = 0; place < size; place++) {
            next[place] = people[place] != shown[place] ? people[place] : next[place];
        }
        dormant = nextDormant;
        return Arrays.copyOf(next, size + dormant.size());
    }

    /** Fills in the people of a state, and takes the solver's noise below zero out of them and of the amounts moved. */
    void show(double[] state, double[] people, double[] amounts) {
        double least = dormant.isEmpty() ? 0 : UNSEEN;
        for (int place = 0; place < size; place++) {
            people[place] = state[place] > least ? state[place] : 0;
        }
        for (int j = 0; j < awake.tallies(); j++) {
            amounts[j] = amounts[j] > least ? amounts[j] : 0;
        }
        for (int[] strain : dormant) {
            writePeople(strain, state, people);
        }
    }

    private void writePeople(int[] strain, double[] state, double[] people) {
        double factor = StrictMath.exp(state[exponentOf(strain)]);
        for (int place : strain) {
            people[place] = Math.max(0, state[place] * factor);
        }
    }
}
