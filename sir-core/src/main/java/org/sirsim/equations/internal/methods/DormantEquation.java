package org.sirsim.equations.internal.methods;

import java.util.Arrays;
import java.util.List;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.internal.math.ode.Equation;

/**
 * The equation while some strain is too rare for a double to follow. Its people are then u·eˢ: the shares u stay at a
 * size too small to affect anyone else, and the exponent s does the growing and shrinking. That is exact, because so
 * few infect and recover in proportion to their number. The state is the compartments, and then each strain's s.
 */
final class DormantEquation implements Equation {
    /** A strain with fewer people than this is dormant. */
    static final double RARE = 1e-250;

    /** A step may not take s above this, beyond which the strain might be felt. */
    private static final double HIGHEST_EXPONENT = 100;

    private final DiseaseEquation awake;
    private final List<int[]> strains;
    private final int compartments;

    /** Takes the dormant strains, each as its places in the state. */
    DormantEquation(DiseaseEquation awake, List<int[]> strains) {
        this.awake = awake;
        this.strains = strains;
        compartments = awake.size();
    }

    @Override
    public int size() {
        return compartments + strains.size();
    }

    @Override
    public int tallies() {
        return awake.tallies();
    }

    @Override
    public void slopes(double time, double[] state, double[] slopes) {
        awake.slopes(time, state, slopes);
        for (int k = 0; k < strains.size(); k++) {
            double growth = StateLayout.sum(strains.get(k), slopes) / StateLayout.sum(strains.get(k), state);
            for (int c : strains.get(k)) {
                slopes[c] -= growth * state[c];
            }
            slopes[compartments + k] = state[compartments + k] > HIGHEST_EXPONENT ? Double.NaN : growth;
        }
    }

    @Override
    public void floors(double[] state, double[] floors) {
        awake.floors(state, floors);
        Arrays.fill(floors, compartments, floors.length, 1);
    }
}
