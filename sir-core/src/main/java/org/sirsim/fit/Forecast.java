package org.sirsim.fit;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.model.Model;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/**
 * A forecast of the next counts, by a particle filter. It is immutable: each refinement returns a copy.
 *
 * <pre>{@code
 * ForecastResult result = Forecast.of(scenario).observe("reported", CaseFile.of(csv).read("admissions")).days(28).run();
 * }</pre>
 */
public final class Forecast {
    private final CheckedScenario scenario;
    private final List<Map.Entry<String, Series>> observed;
    private final FitSetup setup;

    private Forecast(CheckedScenario scenario, List<Map.Entry<String, Series>> observed, FitSetup setup) {
        this.scenario = scenario;
        this.observed = observed;
        this.setup = setup;
    }

    private Forecast with(FitSetup changed) {
        return new Forecast(scenario, observed, changed);
    }

    /**
     * Starts a forecast. The scenario's [fit] table gives whatever is not stated here. A scenario with nothing random
     * gets a drift of 0.1.
     */
    public static Forecast of(Scenario scenario) {
        return new Forecast(CheckedScenario.of(scenario), List.of(), FitSetup.EMPTY);
    }

    /** Adds counts of "reported", "new_infections", a compartment, its arrivals as in "new_H", or a derived column. */
    public Forecast observe(String quantity, Series series) {
        return new Forecast(
                scenario,
                Stream.concat(observed.stream(), Stream.of(Map.entry(quantity, series)))
                        .toList(),
                setup);
    }

    /** Has each particle draw a value of the scenario, "overdispersion" or "noise_sd" once from a prior. */
    public Forecast prior(String name, Prior prior) {
        return prior(name, prior.toString());
    }

    /** Does the same with a prior as a file holds it, such as "lognormal(0.2,0.03)". */
    public Forecast prior(String name, String distribution) {
        return with(Prior.addTo(setup, name, distribution));
    }

    /** Chooses the likelihood, which by default is the negative binomial. */
    public Forecast likelihood(Fit.Likelihood chosen) {
        return with(setup.with(FitSetup.LIKELIHOOD, FitSetup.Likelihood.valueOf(chosen.name())));
    }

    /** Fixes the negative binomial's k. Otherwise each particle draws its own. */
    public Forecast dispersion(double k) {
        return with(setup.with(FitSetup.DISPERSION, k));
    }

    /** Sets how far beyond the last count it goes, which by default is 28 days. */
    public Forecast days(int ahead) {
        return with(setup.with(FitSetup.FORECAST, ahead));
    }

    /** Sets the number of particles, which by default is 2,000. */
    public Forecast particles(int count) {
        return with(setup.with(FitSetup.PARTICLES, count));
    }

    /** Sets the seed, which by default is the scenario's, or else 1. */
    public Forecast seed(long seed) {
        return with(setup.with(Model.SEED, seed));
    }

    /** Forecasts on all cores. */
    public ForecastResult run() {
        return run(Workers.allCores(), share -> {});
    }

    /** Forecasts on at most so many threads, and reports the share of the work that is done, on the calling thread. */
    public ForecastResult run(int threads, DoubleConsumer progress) {
        FitSetup whole = setup.overRandom(scenario.toBuilder().settings());
        ForecastProblem problem = new ForecastProblem(scenario, observed.isEmpty() ? whole.read() : observed, whole);
        return Forecaster.forecast(problem, Workers.check(threads), progress);
    }
}
