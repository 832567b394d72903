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
 * A fit of the equations to data. It is immutable: each refinement returns a copy.
 *
 * <pre>{@code
 * FitResult result = Fit.of(scenario).observe("I", CaseFile.of(csv).read("in_bed")).estimate("beta", "gamma").run();
 * }</pre>
 */
public final class Fit {
    /** How the data are taken to scatter around the model. */
    public enum Likelihood {
        /** Normally, with one variance. */
        LEAST_SQUARES,
        /** As Poisson counts. */
        POISSON,
        /** As counts with variance μ + μ²/k, where the dispersion k is estimated too, unless it is fixed. */
        NEGATIVE_BINOMIAL
    }

    private final CheckedScenario scenario;
    private final List<Map.Entry<String, Series>> observed;
    private final FitSetup setup;

    private Fit(CheckedScenario scenario, List<Map.Entry<String, Series>> observed, FitSetup setup) {
        this.scenario = scenario;
        this.observed = observed;
        this.setup = setup;
    }

    private Fit with(FitSetup changed) {
        return new Fit(scenario, observed, changed);
    }

    /**
     * Starts a fit, by default by least squares. The scenario gives the fixed values, and the first guess at the others.
     * Its [fit] table gives whatever is not stated here, unless both {@link #observe} and {@link #estimate} are called:
     * such a fit is complete, and does not use the table.
     */
    public static Fit of(Scenario scenario) {
        return new Fit(CheckedScenario.of(scenario), List.of(), FitSetup.EMPTY);
    }

    /** Adds data for a compartment, for its arrivals as in "new_D", for "new_infections", "total_infections", "reported" or a derived column. */
    public Fit observe(String quantity, Series series) {
        return new Fit(
                scenario,
                Stream.concat(observed.stream(), Stream.of(Map.entry(quantity, series)))
                        .toList(),
                setup);
    }

    /** Adds values to estimate, by name: keys such as "beta" or "infected", named parameters, or "lockdown.reduction". */
    public Fit estimate(String... names) {
        return with(setup.adding(FitSetup.ESTIMATE, List.of(names)));
    }

    /** Chooses the likelihood. */
    public Fit likelihood(Likelihood chosen) {
        return with(setup.with(FitSetup.LIKELIHOOD, FitSetup.Likelihood.valueOf(chosen.name())));
    }

    /** Fixes the negative binomial's k, and makes that the default likelihood. */
    public Fit dispersion(double k) {
        return with(setup.with(FitSetup.DISPERSION, k));
    }

    /**
     * Fits the scenario's own random model, by a particle filter of so many runs. The default likelihood is then the
     * negative binomial. With nothing to {@link #estimate}, the result is the log-likelihood of the scenario as it is.
     * Estimates need {@link #samples}.
     */
    public Fit particles(int count) {
        return with(setup.with(FitSetup.PARTICLES, count));
    }

    /** Also draws from the posterior: so many in all, in four chains of equal length. */
    public Fit samples(int count) {
        return with(setup.with(FitSetup.SAMPLES, count));
    }

    /** Gives an estimated value, "overdispersion" or "noise_sd" a prior. The others get a weak one. */
    public Fit prior(String name, Prior prior) {
        return prior(name, prior.toString());
    }

    /** Does the same with a prior as a file holds it, such as "normal(2,1)". */
    public Fit prior(String name, String distribution) {
        return with(Prior.addTo(setup, name, distribution));
    }

    /** Also predicts the counts, over the data and for so many days beyond. */
    public Fit forecast(int days) {
        return with(setup.with(FitSetup.FORECAST, days));
    }

    /** Sets the seed of the samples, the particles and the forecast, which by default is 1. */
    public Fit seed(long seed) {
        return with(setup.with(Model.SEED, seed));
    }

    /** Searches from several starting points, on all cores. */
    public FitResult run() {
        return run(Workers.allCores(), share -> {});
    }

    /** Searches on at most so many threads, and reports the share of the work that is done, on the calling thread. */
    public FitResult run(int threads, DoubleConsumer progress) {
        boolean complete = !observed.isEmpty() && setup.has(FitSetup.ESTIMATE);
        FitSetup whole = complete ? setup : setup.over(scenario.toBuilder().settings());
        FitProblem problem = new FitProblem(scenario, observed.isEmpty() ? whole.read() : observed, whole);
        return problem.particles.isPresent()
                ? new ParticleFitter(problem, Workers.check(threads)).fit(progress)
                : new Fitter(problem, Workers.check(threads)).fit(progress);
    }
}
