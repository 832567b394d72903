package org.sirsim.equations.internal;

import java.util.Map;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Pace;
import org.sirsim.disease.internal.Role;
import org.sirsim.disease.internal.Space;
import org.sirsim.intervention.internal.Effect;

/**
 * The equations, as a space for a disease.
 *
 * @param density whether βSI is not divided by N
 * @param stages the stages of I, and of Q
 */
record WellMixed(Pace pace, double population, boolean density, int stages, int latentStages) implements Space {
    @Override
    public boolean isWellMixed() {
        return true;
    }

    @Override
    public double r0(CheckedDisease disease, double beta) {
        double[] start = new double[disease.size()];
        start[0] = population;
        return Analysis.r0(
                problem(disease, start),
                Effect.NONE.with(Map.of(disease.formulas().scope().changeOf(Disease.BETA.name()), beta)),
                beta);
    }

    Problem problem(CheckedDisease disease, double[] start) {
        int[] counts = new int[disease.size()];
        int total = 0;
        for (int c = 0; c < counts.length; c++) {
            Role role = disease.compartments().roleOf(c).orElse(Role.SUSCEPTIBLE);
            counts[c] = role == Role.EXPOSED
                    ? latentStages
                    : role == Role.INFECTIOUS || role == Role.QUARANTINED ? stages : 1;
            total += counts[c];
        }
        if (total > Compartments.MOST) {
            throw new InputException(
                    "With its stages the disease has " + total + " compartments, but the limit is " + Compartments.MOST
                            + ". Use fewer `stages`.",
                    Disease.STAGES.name());
        }
        return new Problem(new Stages(disease, counts), start, density);
    }
}
