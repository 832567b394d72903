package org.sirsim.fit;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.sirsim.disease.Disease;
import org.sirsim.equations.internal.EquationsModel;
import org.sirsim.groups.Groups;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** What a fit found, with the figures and warnings that follow from its best point. */
record FitReport(
        Map<String, Estimate> estimates,
        double sse,
        OptionalDouble logLikelihood,
        OptionalDouble logLikelihoodError,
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

        double pearson = 0;
        for (int i = 0; i < fitted.length; i++) {
            double square = (observed[i] - fitted[i]) * (observed[i] - fitted[i]);

            pearson += square
                    / Math.max(1, fitted[i])
                    / (fitted.length - model.unknowns().size());
        }
        if (problem.kind == Fit.Likelihood.POISSON && pearson > OVERDISPERSED) {
            warnings.add(
                    "The counts scatter " + Numbers.significant(pearson, 2)
                            + " times as much as Poisson's would, so the intervals are too narrow. Use the negative-binomial likelihood.");
        }
        CheckedScenario scenario = scenarioAt(problem, point);
        return new FitReport(
                Collections.unmodifiableMap(estimates),
                sse(observed, fitted),
                problem.kind == Fit.Likelihood.LEAST_SQUARES
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(likelihood.logLikelihood(observed, fitted)),
                OptionalDouble.empty(),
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

    /** Reports a fit of the random model, from the filters that were run at its point. */
    static FitReport of(
            FitProblem problem,
            double[] point,
            FilterRuns filters,
            OptionalDouble dispersion,
            Optional<Sampled> sampled) {
        Observations observations = problem.observations;
        CheckedScenario scenario = scenarioAt(problem, point);
        return new FitReport(
                Collections.unmodifiableMap(
                        sampled.map(found -> found.estimates).orElse(Map.of())),
                sse(observations.values(), filters.means()),
                OptionalDouble.of(filters.logLikelihood()),
                OptionalDouble.of(filters.standardError()),
                dispersion,
                sampled.map(Sampled::converged).orElse(true),
                scenario,
                observations.beside(filters.means()),
                observations.firstDate(),
                List.copyOf(problem.warnings),
                sampled.map(found -> found.posterior),
                List.of());
    }

    private static double sse(double[] observed, double[] fitted) {
        double sum = 0;
        for (int i = 0; i < fitted.length; i++) {
            sum += (observed[i] - fitted[i]) * (observed[i] - fitted[i]);
        }
        return sum;
    }

    /** Returns the scenario with a point's values in it, and adds the warnings about those to the fit's. */
    private static CheckedScenario scenarioAt(FitProblem problem, double[] point) {
        FittedModel model = problem.model;
        CheckedScenario found = withUnitsOf(
                problem.scenario, model.at(point, Math.max(model.base().days(), problem.observations.lastRow())));
        if (problem.scenario.get(Groups.BY_GROUP).isEmpty()) {
            found = found.toBuilder().unset(Groups.BY_GROUP).build();
        }
        problem.warnings.addAll(Plausibility.warnings(model.at(model.guess(), 0), found));
        problem.warnings.addAll(found.warnings());
        return withChanceOf(problem, found);
    }

    /**
     * Puts back the noises and the drift, if the fit held them at 0. A random scenario that states no seed gets the fit's,
     * so that the same fit gives the same result.
     */
    private static CheckedScenario withChanceOf(FitProblem problem, CheckedScenario found) {
        Settings stated = problem.scenario.toBuilder().settings();
        ScenarioBuilder builder = found.toBuilder();
        if (problem.particles.isEmpty()) {
            if (problem.scenario.outputs().formulas().noises().isEmpty()) {
                return found;
            }
            Stream.of(Disease.DRIFT, Disease.DRIFT_MEMORY, Model.NOISE)
                    .forEach(key -> stated.named(key.name()).ifPresent(builder.settings()::put));
        }
        return builder.seed(stated.find(Model.SEED).orElse(problem.setup.seed()))
                .buildWithoutUnused();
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
