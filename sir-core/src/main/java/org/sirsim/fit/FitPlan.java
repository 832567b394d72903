package org.sirsim.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** What a fit is asked to do. It is only changed on a fresh copy. */
final class FitPlan {
    final CheckedScenario scenario;
    final List<Map.Entry<String, Series>> observed = new ArrayList<>();
    final List<String> estimated = new ArrayList<>();
    final Map<String, Prior> priors = new LinkedHashMap<>();
    Fit.Likelihood likelihood = Fit.Likelihood.LEAST_SQUARES;
    int samples;
    OptionalInt forecast = OptionalInt.empty();
    long seed = 1;

    FitPlan(CheckedScenario scenario) {
        this.scenario = scenario;
    }

    FitPlan copy() {
        FitPlan copy = new FitPlan(scenario);
        copy.observed.addAll(observed);
        copy.estimated.addAll(estimated);
        copy.priors.putAll(priors);
        copy.likelihood = likelihood;
        copy.samples = samples;
        copy.forecast = forecast;
        copy.seed = seed;
        return copy;
    }
}
