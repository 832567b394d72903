package org.sirsim.fit;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sirsim.experiment.Spread;
import org.sirsim.scenario.Scenario;

/** What a fit found. Only sir implements this interface, and may add to it. */
public interface FitResult {
    /**
     * An estimate and its 95% interval. The other three are NaN where the data cannot tell.
     *
     * @param value the best value
     * @param low the lower end of the interval
     * @param high the upper end
     * @param standardError the standard error
     */
    record Estimate(double value, double low, double high, double standardError) {}

    /**
     * One count beside the fitted model.
     *
     * @param quantity what was observed
     * @param row the row that the count was matched to
     * @param observed the count
     * @param fitted the model's value, or with {@link Fit#particles} its mean given the counts up to this one
     */
    record Match(String quantity, int row, double observed, double fitted) {}

    /**
     * The count that is expected, with its scatter.
     *
     * @param quantity what is counted
     * @param row the last row that it covers
     * @param observed the count in the data, or NaN beyond them
     * @param count its mean and quantiles
     */
    record Prediction(String quantity, int row, double observed, Spread count) {}

    /** Returns the draws, if the fit has {@link Fit#samples}. The estimates are then their medians and middle 95%. */
    Optional<Posterior> posterior();

    /** Returns the expected counts over the data and beyond, if the fit has a {@link Fit#forecast}. */
    List<Prediction> predictions();

    /** Returns the estimates by name, in the order asked for, and then "r0" where it is defined. */
    Map<String, Estimate> estimates();

    /** Returns the sum of squared differences between the data and the fitted model. */
    double sse();

    /** Returns the log-likelihood, unless the fit was by least squares without {@link Fit#particles}. */
    OptionalDouble logLikelihood();

    /** Returns the standard error of the log-likelihood, if that was estimated with {@link Fit#particles}. */
    OptionalDouble logLikelihoodError();

    /** Returns the dispersion k of a negative binomial fit, unless each particle drew its own. */
    OptionalDouble dispersion();

    /** Tells whether the search ended within a tenth of a standard error of an optimum. */
    boolean converged();

    /** Returns the scenario with the estimates in it. */
    Scenario scenario();

    /** Returns every count that was used. */
    List<Match> matches();

    /** Returns the date of row 0, if the data had dates. */
    Optional<LocalDate> firstDate();

    /** Returns what a user should know about the data and the fit. */
    List<String> warnings();
}
