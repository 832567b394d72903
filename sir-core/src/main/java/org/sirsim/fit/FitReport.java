package org.sirsim.fit;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.sirsim.equations.internal.EquationsModel;
import org.sirsim.groups.Groups;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.text.Numbers;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;

/** What a fit found, with the figures and warnings that follow from its best point. */
record FitReport(
        Map<String, Estimate> estimates,
        double sse,
        OptionalDouble logLikelihood,
        OptionalDouble dispersion,
        boolean converged,
        Scenario scenario,
        List<Match> matches,
        Optional<LocalDate> firstDate,
        List<String> warnings,
        Optional<Posterior> posterior,
        List<Prediction> predictions)
        implements FitResult {
    /** Above this, Pearson's statistic for each degree of freedom says that the counts scatter more than Poisson's. */
    private static final double OVERDISPERSED = 2;

    static FitReport of(
            FitProblem problem,
            double[] point,
            Map<String, Estimate> estimates,
            LikelihoodFunction likelihood,
            boolean converged,
            Optional<Posterior> posterior,
            List<Prediction> predictions) {
        FittedModel model = problem.model;
        Observations observations = problem.observations;
        Set<String> warnings = problem.warnings;
        double[] observed = observations.values();
        double[] fitted = model.predict(point, observations);
        double sse = 0;
        double pearson = 0;
        for (int i = 0; i < fitted.length; i++) {
            double square = (observed[i] - fitted[i]) * (observed[i] - fitted[i]);
            sse += square;
            pearson += square
                    / Math.max(1, fitted[i])
                    / (fitted.length - model.unknowns().size());
        }
        if (problem.kind == Fit.Likelihood.POISSON && pearson > OVERDISPERSED) {
            warnings.add(
                    "The counts scatter " + Numbers.significant(pearson, 2)
                            + " times as much as Poisson's would, so the intervals are too narrow. Use the negative-binomial likelihood.");
        }
        CheckedScenario found = withUnitsOf(
                problem.scenario, model.at(point, Math.max(model.base().days(), observations.lastRow())));
        CheckedScenario scenario = problem.scenario.get(Groups.BY_GROUP).isPresent()
                ? found
                : found.toBuilder().unset(Groups.BY_GROUP).build();
        warnings.addAll(Plausibility.warnings(model.at(model.guess(), 0), scenario));
        warnings.addAll(scenario.warnings());
        return new FitReport(
                Collections.unmodifiableMap(estimates),
                sse,
                problem.kind == Fit.Likelihood.LEAST_SQUARES
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(likelihood.logLikelihood(observed, fitted)),
                problem.kind == Fit.Likelihood.NEGATIVE_BINOMIAL
                        ? OptionalDouble.of(likelihood.dispersion())
                        : OptionalDouble.empty(),
                converged,
                scenario,
                observations.beside(fitted),
                observations.firstDate(),
                List.copyOf(warnings),
                posterior,
                predictions);
    }

    /** Keeps the units that were stated, unless they are whole people and the fitted population is not whole. */
    private static CheckedScenario withUnitsOf(CheckedScenario stated, CheckedScenario found) {
        return stated.toBuilder()
                .settings()
                .find(EquationsModel.UNITS)
                .filter(units ->
                        units != Units.PEOPLE || Numbers.isWhole(found.plan().population()))
                .map(units -> found.toBuilder().set(EquationsModel.UNITS, units).build())
                .orElse(found);
    }
}
