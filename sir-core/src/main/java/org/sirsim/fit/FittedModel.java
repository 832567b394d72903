package org.sirsim.fit;

import java.util.Arrays;
import java.util.List;
import org.sirsim.disease.Disease;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.simulation.internal.EngineSimulation;

/** The scenario as a function of the estimated values, each on its free scale. */
record FittedModel(CheckedScenario base, List<EstimatedParameter> unknowns) {
    double[] guess() {
        return unknowns.stream()
                .mapToDouble(unknown -> unknown.toFree(unknown.guess()))
                .toArray();
    }

    /** Throws InputException where the model cannot run. A point may have more coordinates than there are unknowns. */
    CheckedScenario at(double[] point, int days) {
        ScenarioBuilder builder = base.toBuilder().days(days);
        for (int j = 0; j < unknowns.size(); j++) {
            unknowns.get(j).set(builder, unknowns.get(j).fromFree(point[j]));
        }
        return builder.build();
    }

    double[] predict(double[] point, Observations observations) {
        return observations.predict(at(point, observations.lastRow()).start(1));
    }

    /** Does the same, but goes in a straight line from one whole day to the next, so that a day has a slope too. */
    double[] predictSmoothly(double[] point, Observations observations) {
        double[] whole = withWholeDays(point);
        double[] nearest = predict(whole, observations);
        double[] predicted = nearest.clone();
        for (int j = 0; j < unknowns.size(); j++) {
            double days = (point[j] - whole[j]) * unknowns.get(j).unit();
            if (days != 0) {
                double[] other = whole.clone();
                other[j] += Math.signum(days) / unknowns.get(j).unit();
                double[] next = predict(other, observations);
                Arrays.setAll(predicted, i -> predicted[i] + Math.abs(days) * (next[i] - nearest[i]));
            }
        }
        return predicted;
    }

    double[] withWholeDays(double[] point) {
        double[] whole = point.clone();
        for (int j = 0; j < unknowns.size(); j++) {
            EstimatedParameter unknown = unknowns.get(j);
            whole[j] = unknown.isDay() ? unknown.toFree(Math.rint(unknown.fromFree(point[j]))) : point[j];
        }
        return whole;
    }

    static double r0(EngineSimulation run) {
        return run.summary().figures().getOrDefault(Disease.R0.name(), Double.NaN);
    }
}
