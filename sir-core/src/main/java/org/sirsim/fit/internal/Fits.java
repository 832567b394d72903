package org.sirsim.fit.internal;

import java.util.List;
import java.util.Map;
import org.sirsim.fit.Fit;
import org.sirsim.fit.Forecast;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.model.Model;
import org.sirsim.parameter.internal.Assignment;
import org.sirsim.scenario.Scenario;
import org.sirsim.series.Series;

/** Turns a set-up into the public {@link Fit}, whose methods cannot take an internal type. */
public final class Fits {
    private Fits() {}

    /** Makes a forecast from the counts of each observed quantity, which have been read already. */
    public static Forecast forecast(Scenario scenario, FitSetup setup, List<Map.Entry<String, Series>> counts) {
        Forecast forecast =
                setup.find(Model.SEED).map(Forecast.of(scenario)::seed).orElse(Forecast.of(scenario));
        for (Map.Entry<String, Series> each : counts) {
            forecast = forecast.observe(each.getKey(), each.getValue());
        }
        for (Assignment prior : setup.priors()) {
            forecast = forecast.prior(prior.name(), prior.value());
        }
        forecast = setup.find(FitSetup.LIKELIHOOD)
                .map(kind -> Fit.Likelihood.valueOf(kind.name()))
                .map(forecast::likelihood)
                .orElse(forecast);
        forecast = setup.find(FitSetup.DISPERSION).map(forecast::dispersion).orElse(forecast);
        forecast = setup.find(FitSetup.PARTICLES).map(forecast::particles).orElse(forecast);
        return setup.find(FitSetup.FORECAST).map(forecast::days).orElse(forecast);
    }

    /** Takes the counts of each observed quantity, which have been read already. */
    public static Fit of(Scenario scenario, FitSetup setup, List<Map.Entry<String, Series>> counts) {
        Fit fit = Fit.of(scenario)
                .estimate(setup.estimated().toArray(String[]::new))
                .likelihood(Fit.Likelihood.valueOf(setup.likelihood().name()))
                .seed(setup.seed());
        for (Map.Entry<String, Series> each : counts) {
            fit = fit.observe(each.getKey(), each.getValue());
        }
        for (Assignment prior : setup.priors()) {
            fit = fit.prior(prior.name(), prior.value());
        }
        fit = setup.find(FitSetup.DISPERSION).map(fit::dispersion).orElse(fit);
        fit = setup.find(FitSetup.PARTICLES).map(fit::particles).orElse(fit);
        fit = setup.find(FitSetup.SAMPLES).map(fit::samples).orElse(fit);
        return setup.find(FitSetup.FORECAST).map(fit::forecast).orElse(fit);
    }
}
