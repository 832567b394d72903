package org.sirsim.fit;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.RandomDataGenerator;
import org.sirsim.InputException;
import org.sirsim.groups.Groups;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** Sets a fit up, and words the best result of its search. */
final class Fitter {

    /** Above this, Pearson's statistic for each degree of freedom says that the counts scatter more than Poisson's. */
    private static final double OVERDISPERSED = 2;

    private record Found(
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
            implements FitResult {}

    private final Set<String> warnings = new LinkedHashSet<>();
    private final FitPlan plan;
    private final FittedModel model;
    private final Map<String, Prior> priors = new LinkedHashMap<>();
    private final Fit.Likelihood kind;
    private final CheckedScenario base;
    private final Observations observations;
    private final List<EstimatedParameter> unknowns;

    Fitter(FitPlan plan) {
        this.plan = plan;
        kind = plan.likelihood;
        List<Map.Entry<String, Series>> observed = plan.observed;
        base = FittedModel.smooth(
                observed.stream().anyMatch(entry -> entry.getKey().contains("."))
                        ? plan.scenario.byGroup()
                        : plan.scenario,
                plan.estimated,
                warnings);
        unknowns = new ArrayList<>();
        priors.putAll(plan.priors);
        for (String name : plan.estimated) {
            if (kind != Fit.Likelihood.NEGATIVE_BINOMIAL || !Words.fold(name).equals(PosteriorDensity.OVERDISPERSION)) {
                Prior prior = priors.remove(Words.fold(name));
                unknowns.add(EstimatedParameter.find(
                        name, base, prior != null && prior.whole().cumulativeProbability(0) > 1e-3));
                if (prior != null) {
                    priors.put(unknowns.get(unknowns.size() - 1).name(), prior);
                }
            }
        }
        model = new FittedModel(base, unknowns);
        if (unknowns.isEmpty()) {
            throw new InputException("`estimate` needs a value of the scenario too.");
        }
        if (unknowns.stream().map(EstimatedParameter::name).distinct().count() < unknowns.size()) {
            throw new InputException("`estimate` names a value twice.");
        }
        CheckedScenario guessed = model.at(model.guess(), base.days());
        observations = new Observations(observed, guessed, kind != Fit.Likelihood.LEAST_SQUARES, warnings);
        if (observations.size() <= unknowns.size()) {
            throw new InputException("There are " + observations.size() + " counts to fit, but estimating "
                    + unknowns.size() + " values needs at least " + (unknowns.size() + 1) + ".");
        }
        if (Arrays.stream(observations.values()).max().orElseThrow()
                > guessed.plan().population()) {
            warnings.add("Some counts are larger than the population, "
                    + Numbers.full(guessed.plan().population()) + ". Set population in the scenario.");
        }
    }

    FitResult fit(int threads, DoubleConsumer progress) {
        Optional<PosteriorDensity> density = plan.samples == 0
                ? Optional.empty()
                : Optional.of(new PosteriorDensity(model, observations, kind, priors));
        double[] observed = observations.values();
        List<Optimiser> searches = MultiStart.best(
                model.guess(),
                start -> new Optimiser(this::predict, observed, kind, start),
                threads,
                share -> progress.accept(share / (density.isPresent() ? 4 : 1)));
        Optimiser best = searches.get(0);
        if (density.isPresent()) {
            return sampled(density.get(), best, threads, progress);
        }
        boolean converged = best.converge();
        RealVector found = new ArrayRealVector(best.point());
        if (unknowns.stream().anyMatch(EstimatedParameter::isDay)) {
            // The other values are fitted again to the nearest whole days.
            best = new Optimiser(
                    point -> model.predict(point, observations), observed, kind, model.withWholeDays(best.point()));
            converged = best.converge();
        }
        return report(
                best,
                converged,
                searches.stream()
                        .map(other -> new ArrayRealVector(other.point()).subtract(found))
                        .collect(Collectors.toList()),
                threads);
    }

    private FitResult sampled(PosteriorDensity density, Optimiser best, int threads, DoubleConsumer progress) {
        List<double[]> points = Sampler.draw(
                density,
                List.of(best.point(), model.guess()),
                plan,
                threads,
                share -> progress.accept(0.25 + 0.75 * share));
        Posterior posterior = new Posterior(density, points);
        warnings.addAll(posterior.warnings());
        Map<String, FitResult.Estimate> estimates = new LinkedHashMap<>();
        posterior
                .marginals()
                .forEach((name, found) -> estimates.put(
                        name, new FitResult.Estimate(found.value(), found.low(), found.high(), found.sd())));
        double[] medians = IntStream.range(0, density.names().size())
                .mapToDouble(j -> density.toFree(
                        j, requireNonNull(estimates.get(density.names().get(j))).value()))
                .toArray();
        Supplier<List<Forecast.Source>> sources = () -> IntStream.range(0, Forecast.POINTS)
                .mapToObj(i -> points.get((int) ((long) i * points.size() / Forecast.POINTS)))
                .map(point -> new Forecast.Source(point, density.likelihoodAt(point)))
                .toList();
        return found(
                medians,
                estimates,
                density.likelihoodAt(medians),
                posterior.marginals().values().stream().allMatch(marginal -> marginal.rhat() <= Posterior.MOST_RHAT),
                Optional.of(posterior),
                forecast(sources, threads));
    }

    private List<FitResult.Prediction> forecast(Supplier<List<Forecast.Source>> sources, int threads) {
        return plan.forecast.isEmpty()
                ? List.of()
                : Forecast.of(
                        model,
                        new Observations(observations, plan.forecast.getAsInt()),
                        sources.get(),
                        plan.seed,
                        threads,
                        warnings);
    }

    private double[] predict(double[] point) {
        return model.predictSmoothly(point, observations);
    }

    private double[] r0(double[] point) {
        return new double[] {FittedModel.r0(model.at(point, 0).start(1))};
    }

    private FitResult report(Optimiser best, boolean converged, List<RealVector> asGood, int threads) {
        double[] observed = observations.values();
        double[] point = model.withWholeDays(best.point());
        double[] fitted = predict(point);
        LikelihoodFunction likelihood = best.likelihood();
        Uncertainty uncertainty =
                new Uncertainty(unknowns, Jacobian.of(this::predict, point), likelihood, observed, fitted);
        asGood.forEach(uncertainty::noteEquallyGood);
        Map<String, FitResult.Estimate> estimates = new LinkedHashMap<>();
        for (int j = 0; j < point.length; j++) {
            estimates.put(
                    unknowns.get(j).name(), uncertainty.of(j, unknowns.get(j).fromFree(point[j])));
        }
        if (Double.isFinite(r0(point)[0])) {
            estimates.putIfAbsent(
                    "r0",
                    uncertainty.of(r0(point)[0], Jacobian.of(this::r0, point).getRowVector(0), 0, Double.MAX_VALUE));
        }

        if (!converged) {
            warnings.add("The fit did not converge. Try other starting values in the scenario, or estimate fewer.");
        }
        warnings.addAll(uncertainty.warnings());
        LikelihoodFunction scatter = kind == Fit.Likelihood.LEAST_SQUARES
                ? new LikelihoodFunction(
                        kind,
                        new ArrayRealVector(observed).getDistance(new ArrayRealVector(fitted))
                                / Math.sqrt(observed.length - point.length))
                : likelihood;
        return found(
                point,
                estimates,
                likelihood,
                converged,
                Optional.empty(),
                forecast(
                        () -> {
                            MultivariateStudent student = uncertainty.around(point);
                            RandomDataGenerator random = new RandomDataGenerator(plan.seed);
                            return Stream.generate(() -> new Forecast.Source(student.draw(random), scatter))
                                    .limit(Forecast.POINTS)
                                    .toList();
                        },
                        threads));
    }

    private FitResult found(
            double[] point,
            Map<String, FitResult.Estimate> estimates,
            LikelihoodFunction likelihood,
            boolean converged,
            Optional<Posterior> posterior,
            List<FitResult.Prediction> predictions) {
        double[] observed = observations.values();
        double[] fitted = model.predict(point, observations);
        double sse = 0;
        double pearson = 0;
        for (int i = 0; i < fitted.length; i++) {
            double square = (observed[i] - fitted[i]) * (observed[i] - fitted[i]);
            sse += square;
            pearson += square / Math.max(1, fitted[i]) / (fitted.length - unknowns.size());
        }
        if (kind == Fit.Likelihood.POISSON && pearson > OVERDISPERSED) {
            warnings.add(
                    "The counts scatter " + Numbers.significant(pearson, 2)
                            + " times as much as Poisson's would, so the intervals are too narrow. Use the negative-binomial likelihood.");
        }
        CheckedScenario found = model.at(point, Math.max(base.days(), observations.lastRow()));
        CheckedScenario scenario = plan.scenario.get(Groups.BY_GROUP).isPresent()
                ? found
                : found.toBuilder().unset(Groups.BY_GROUP).build();
        warnings.addAll(Plausibility.warnings(model.at(model.guess(), 0), scenario));
        warnings.addAll(scenario.warnings());
        return new Found(
                Collections.unmodifiableMap(estimates),
                sse,
                kind == Fit.Likelihood.LEAST_SQUARES
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(likelihood.logLikelihood(observed, fitted)),
                kind == Fit.Likelihood.NEGATIVE_BINOMIAL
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
}
