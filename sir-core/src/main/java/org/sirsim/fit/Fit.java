package org.sirsim.fit;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.machine.internal.Workers;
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
        /** As counts with variance μ + μ²/k, where the dispersion k is estimated too. */
        NEGATIVE_BINOMIAL
    }

    private final CheckedScenario scenario;
    private final List<Map.Entry<String, Series>> observed;
    private final List<String> estimated;
    private final Likelihood likelihood;

    private Fit(
            CheckedScenario scenario,
            List<Map.Entry<String, Series>> observed,
            List<String> estimated,
            Likelihood likelihood) {
        this.scenario = scenario;
        this.observed = observed;
        this.estimated = estimated;
        this.likelihood = likelihood;
    }

    /** Starts a fit by least squares. The scenario gives the fixed values, and the first guess at the others. */
    public static Fit of(Scenario scenario) {
        return new Fit(CheckedScenario.of(scenario), List.of(), List.of(), Likelihood.LEAST_SQUARES);
    }

    /** Adds data for a compartment, for its arrivals as in "new_D", for "new_infections" or for "total_infections". */
    public Fit observe(String quantity, Series series) {
        return new Fit(
                scenario,
                Stream.concat(observed.stream(), Stream.of(Map.entry(quantity, series)))
                        .toList(),
                estimated,
                likelihood);
    }

    /** Adds values to estimate, by name: keys such as "beta" or "infected", named parameters, or "lockdown.reduction". */
    public Fit estimate(String... names) {
        return new Fit(
                scenario,
                observed,
                Stream.concat(estimated.stream(), Stream.of(names)).toList(),
                likelihood);
    }

    /** Chooses the likelihood. */
    public Fit likelihood(Likelihood chosen) {
        return new Fit(scenario, observed, estimated, chosen);
    }

    /** Searches from several starting points, on all cores. */
    public FitResult run() {
        return run(Workers.allCores(), share -> {});
    }

    /** Searches on at most so many threads, and reports the share of the work that is done, on the calling thread. */
    public FitResult run(int threads, DoubleConsumer progress) {
        if (observed.isEmpty() || estimated.isEmpty()) {
            throw new InputException("A fit needs something to observe and something to estimate.");
        }
        return new Fitter(scenario, observed, estimated, likelihood).fit(Workers.check(threads), progress);
    }
}
