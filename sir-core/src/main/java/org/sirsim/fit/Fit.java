package org.sirsim.fit;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;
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

    private static final int FEWEST_SAMPLES = 100;

    private final FitPlan plan;

    private Fit(FitPlan plan) {
        this.plan = plan;
    }

    private Fit with(Consumer<FitPlan> change) {
        FitPlan copy = plan.copy();
        change.accept(copy);
        return new Fit(copy);
    }

    /** Starts a fit by least squares. The scenario gives the fixed values, and the first guess at the others. */
    public static Fit of(Scenario scenario) {
        return new Fit(new FitPlan(CheckedScenario.of(scenario)));
    }

    /** Adds data for a compartment, for its arrivals as in "new_D", for "new_infections", "total_infections", "reported" or a derived column. */
    public Fit observe(String quantity, Series series) {
        return with(copy -> copy.observed.add(Map.entry(quantity, series)));
    }

    /** Adds values to estimate, by name: keys such as "beta" or "infected", named parameters, or "lockdown.reduction". */
    public Fit estimate(String... names) {
        return with(copy -> copy.estimated.addAll(List.of(names)));
    }

    /** Chooses the likelihood. */
    public Fit likelihood(Likelihood chosen) {
        return with(copy -> copy.likelihood = chosen);
    }

    /** Also draws from the posterior: so many in all, in four chains of equal length. */
    public Fit samples(int count) {
        if (count < FEWEST_SAMPLES || count > ParameterKey.MOST_RUNS) {
            throw new InputException("`samples` is " + count + ", but it must be from " + FEWEST_SAMPLES
                    + " to the limit of " + Numbers.grouped(ParameterKey.MOST_RUNS) + ".");
        }
        return with(copy -> copy.samples = count);
    }

    /** Gives an estimated value, "overdispersion" or "noise_sd" a prior, such as "normal(2,1)". The others get a weak one. */
    public Fit prior(String name, String distribution) {
        return with(copy -> {
            if (copy.priors.put(Words.fold(name), Prior.parse(name, distribution)) != null) {
                throw new InputException("`prior` names " + name + " twice.");
            }
        });
    }

    /** Also predicts the counts, over the data and for so many days beyond. */
    public Fit forecast(int days) {
        if (days < 0 || days > ParameterKey.MOST_DAYS) {
            throw new InputException("`forecast` is " + days + ", but it must be from 0 to "
                    + Numbers.grouped(ParameterKey.MOST_DAYS) + " days.");
        }
        return with(copy -> copy.forecast = OptionalInt.of(days));
    }

    /** Sets the seed of the samples and the forecast, which by default is 1. */
    public Fit seed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Searches from several starting points, on all cores. */
    public FitResult run() {
        return run(Workers.allCores(), share -> {});
    }

    /** Searches on at most so many threads, and reports the share of the work that is done, on the calling thread. */
    public FitResult run(int threads, DoubleConsumer progress) {
        if (plan.observed.isEmpty() || plan.estimated.isEmpty()) {
            throw new InputException("A fit needs something to observe and something to estimate.");
        }
        if (plan.samples == 0 && !plan.priors.isEmpty()) {
            throw new InputException("`prior` would have no effect without `samples`.");
        }
        return new Fitter(plan).fit(Workers.check(threads), progress);
    }
}
