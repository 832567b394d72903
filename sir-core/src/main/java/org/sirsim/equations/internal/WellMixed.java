package org.sirsim.equations.internal;

import java.util.List;
import java.util.Map;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Pace;
import org.sirsim.disease.internal.Role;
import org.sirsim.disease.internal.Space;
import org.sirsim.groups.internal.CheckedGroups;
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
        List<Double> sizes =
                disease.formulas().groups().map(CheckedGroups::sizes).orElse(List.of(population));
        double[] start = new double[sizes.size() * disease.size()];
        for (int group = 0; group < sizes.size(); group++) {
            start[group * disease.size()] = sizes.get(group);
        }
        return Analysis.r0(
                problem(disease, start),
                Effect.NONE.with(Map.of(disease.formulas().scope().changeOf(Disease.BETA.name()), beta)),
                beta);
    }

    Problem problem(CheckedDisease disease, double[] start) {
        int[] counts = new int[disease.size()];
        for (int c = 0; c < counts.length; c++) {
            Role role = disease.compartments().roleOf(c).orElse(Role.SUSCEPTIBLE);
            counts[c] = role == Role.EXPOSED
                    ? latentStages
                    : role == Role.INFECTIOUS || role == Role.QUARANTINED ? stages : 1;
        }
        return new Problem(new StateLayout(disease, counts), start, density);
    }
}
