package org.sirsim.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.RandomDataGenerator;
import org.sirsim.internal.model.FitSetup;

/** Searches for a fit's best point, and gives the estimates their intervals: from the posterior's draws, or else Wald's. */
final class Fitter {
    private final FitProblem problem;
    private final FittedModel model;
    private final Observations observations;
    private final Fit.Likelihood kind;
    private final int threads;

    Fitter(FitProblem problem, int threads) {
        this.problem = problem;
        this.threads = threads;
        model = problem.model;
        observations = problem.observations;
        kind = problem.kind;
    }

    FitResult fit(DoubleConsumer progress) {
        Optional<PosteriorDensity> density =
                problem.setup.has(FitSetup.SAMPLES) ? Optional.of(new PosteriorDensity(problem)) : Optional.empty();
        double[] observed = observations.values();
        List<Optimiser> searches = MultiStart.best(
                model.guess(),
                start -> new Optimiser(this::predict, observed, kind, problem.dispersion, start),
                threads,
                share -> progress.accept(share / (density.isPresent() ? 4 : 1)));
        Optimiser best = searches.get(0);
        if (density.isPresent()) {
            return sampled(density.get(), best, progress);
        }
        boolean converged = best.converge();
        RealVector found = new ArrayRealVector(best.point());
        if (model.unknowns().stream().anyMatch(EstimatedParameter::isDay)) {
            // The other values are fitted again to the nearest whole days.
            best = new Optimiser(
                    point -> model.predict(point, observations),
                    observed,
                    kind,
                    problem.dispersion,
                    model.withWholeDays(best.point()));
            converged = best.converge();
        }
        return withWaldIntervals(
                best,
                converged,
                searches.stream()
                        .map(other -> new ArrayRealVector(other.point()).subtract(found))
                        .collect(Collectors.toList()));
    }

    private FitResult sampled(PosteriorDensity density, Optimiser best, DoubleConsumer progress) {
        Sampled sampled = Sampled.draw(
                problem, density, List.of(best.point()), threads, share -> progress.accept(0.25 + 0.75 * share));
        List<double[]> points = sampled.points;
        double[] medians = sampled.medians;
        Supplier<List<FitPredictions.Source>> sources = () -> IntStream.range(0, FitPredictions.POINTS)
                .mapToObj(i -> points.get((int) ((long) i * points.size() / FitPredictions.POINTS)))
                .map(point -> new FitPredictions.Source(point, density.likelihoodAt(point)))
                .toList();
        return FitReport.of(
                problem,
                medians,
                sampled.estimates,
                density.likelihoodAt(medians),
                sampled.converged(),
                Optional.of(sampled.posterior),
                forecast(medians, density.likelihoodAt(medians), sources));
    }

    private List<FitResult.Prediction> forecast(
            double[] best, LikelihoodFunction likelihood, Supplier<List<FitPredictions.Source>> sources) {
        if (!problem.setup.has(FitSetup.FORECAST)) {
            return List.of();
        }
        List<FitResult.Prediction> predictions = FitPredictions.of(problem, sources.get(), threads);
        new PeakCheck(problem, best, likelihood).warning().ifPresent(problem.warnings::add);
        return predictions;
    }

    private double[] predict(double[] point) {
        return model.predictSmoothly(point, observations);
    }

    private double[] r0(double[] point) {
        return new double[] {FittedModel.r0(model.at(point, 0).start(1))};
    }

    private FitResult withWaldIntervals(Optimiser best, boolean converged, List<RealVector> asGood) {
        double[] observed = observations.values();
        double[] point = model.withWholeDays(best.point());
        double[] fitted = predict(point);
        LikelihoodFunction likelihood = best.likelihood();
        Uncertainty uncertainty =
                new Uncertainty(model.unknowns(), Jacobian.of(this::predict, point), likelihood, observed, fitted);
        asGood.forEach(uncertainty::noteEquallyGood);
        Map<String, FitResult.Estimate> estimates = new LinkedHashMap<>();
        for (int j = 0; j < point.length; j++) {
            estimates.put(
                    model.unknowns().get(j).name(),
                    uncertainty.of(j, model.unknowns().get(j).fromFree(point[j])));
        }
        if (Double.isFinite(r0(point)[0])) {
            estimates.putIfAbsent(
                    "r0",
                    uncertainty.of(r0(point)[0], Jacobian.of(this::r0, point).getRowVector(0), 0, Double.MAX_VALUE));
        }

        if (!converged) {
            problem.warnings.add(
                    "The fit did not converge. Try other starting values in the scenario, or estimate fewer.");
        }
        problem.warnings.addAll(uncertainty.warnings());
        LikelihoodFunction scatter = kind == Fit.Likelihood.LEAST_SQUARES
                ? new LikelihoodFunction(
                        kind,
                        new ArrayRealVector(observed).getDistance(new ArrayRealVector(fitted))
                                / Math.sqrt(observed.length - point.length))
                : likelihood;
        return FitReport.of(
                problem, point, estimates, likelihood, converged, Optional.empty(), forecast(point, likelihood, () -> {
                    MultivariateStudent student = uncertainty.around(point);
                    RandomDataGenerator random = new RandomDataGenerator(problem.setup.seed());
                    return Stream.generate(() -> new FitPredictions.Source(student.draw(random), scatter))
                            .limit(FitPredictions.POINTS)
                            .toList();
                }));
    }
}
