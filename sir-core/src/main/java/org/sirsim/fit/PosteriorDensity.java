package org.sirsim.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomGenerator;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.math.statistics.Quantiles;
import org.sirsim.internal.text.Words;

/** The posterior on the free scale. After the unknowns, a point has the logarithm of the scatter, if the likelihood has one that is not fixed. */
final class PosteriorDensity implements Sampler.Target {

    private final FittedModel model;
    private final Observations observations;
    private final Fit.Likelihood kind;
    private final Optional<Double> dispersion;
    private final Optional<Integer> particles;
    private final double[] observed;
    private final int unknowns;
    private final List<String> names = new ArrayList<>();
    private final List<Prior> priors = new ArrayList<>();

    PosteriorDensity(FitProblem problem) {
        model = problem.model;
        observations = problem.observations;
        kind = problem.kind;
        dispersion = problem.dispersion;
        particles = problem.particles;
        Map<String, Prior> stated = problem.priors;
        observed = observations.values();
        unknowns = model.unknowns().size();
        for (EstimatedParameter unknown : model.unknowns()) {
            add(unknown.name(), stated, Prior.weak(unknown, observations.lastRow()), unknown.least(), unknown.most());
        }
        if (kind == Fit.Likelihood.NEGATIVE_BINOMIAL && dispersion.isEmpty()) {
            add(Scatter.OVERDISPERSION, stated, Prior.parse(Scatter.OVERDISPERSION, "exponential(1)"), 0, 1e6);
        }
        if (kind == Fit.Likelihood.LEAST_SQUARES) {
            double guess = Math.max(1e-12, new Quantiles(observed).sd() / 10);
            add(Scatter.NOISE, stated, Prior.parse(Scatter.NOISE, Prior.around(guess)), 0, 1e15);
        }
        for (String name : stated.keySet()) {
            if (!names.contains(name)) {
                throw new InputException("`prior` names " + Words.quote(name) + ", which is not estimated."
                        + Words.suggest(name, names));
            }
        }
    }

    private void add(String name, Map<String, Prior> stated, Prior weak, double least, double most) {
        names.add(name);
        priors.add(stated.getOrDefault(name, weak).cutTo(name, least, most));
    }

    List<String> names() {
        return names;
    }

    Prior prior(int index) {
        return priors.get(index);
    }

    double valueOf(int index, double free) {
        return index < unknowns ? model.unknowns().get(index).fromFree(free) : StrictMath.exp(free);
    }

    double toFree(int index, double value) {
        return index < unknowns ? model.unknowns().get(index).toFree(value) : StrictMath.log(value);
    }

    /** Returns a value as the scenario has it, which for a day is whole. */
    double shown(int index, double free) {
        return index < unknowns && model.unknowns().get(index).isDay()
                ? Math.rint(valueOf(index, free))
                : valueOf(index, free);
    }

    LikelihoodFunction likelihoodAt(double[] point) {
        return new LikelihoodFunction(
                kind,
                names.size() == unknowns
                        ? dispersion.orElse(1.0)
                        : StrictMath.exp(kind == Fit.Likelihood.LEAST_SQUARES ? point[unknowns] : -point[unknowns]));
    }

    @Override
    public int dimensions() {
        return names.size();
    }

    @Override
    public double[] drawFromPrior(RandomGenerator random) {
        double[] point = new double[dimensions()];
        Arrays.setAll(point, j -> toFree(j, priors.get(j).quantile(random.nextDouble())));
        return point;
    }

    @Override
    public double logPrior(double[] point) {
        double sum = 0;
        for (int j = 0; j < point.length; j++) {
            boolean linear = j < unknowns && model.unknowns().get(j).unit() > 0;
            if (!linear && Math.abs(point[j]) > EstimatedParameter.FARTHEST) {
                return Double.NEGATIVE_INFINITY;
            }
            double value = valueOf(j, point[j]);
            // The slope is the Jacobian, which carries the prior over to the free scale.
            sum += priors.get(j).logDensity(value)
                    + StrictMath.log(j < unknowns ? model.unknowns().get(j).slope(value) : value);
        }
        return sum;
    }

    @Override
    public double logLikelihood(double[] point, long seed) {
        try {
            LikelihoodFunction likelihood = likelihoodAt(point);
            return particles.isPresent()
                    ? ParticleFilter.logLikelihood(
                            model.at(point, observations.lastRow()),
                            any -> likelihood,
                            observations,
                            particles.get(),
                            seed,
                            1)
                    : likelihood.logLikelihood(observed, model.predict(point, observations));
        } catch (InputException cannotRun) {
            return Double.NEGATIVE_INFINITY;
        }
    }

    /** Returns the R₀ at each of the sampler's points, which is NaN if the model has none. */
    double[] r0(List<double[]> points, int threads) {
        double[] r0 = new double[points.size()];
        IntPredicate repeats = i -> i > 0 && Arrays.equals(points.get(i), points.get(i - 1));
        Workers.forEach(threads, r0.length, (worker, i) -> {
            Workers.checkCancelled();
            r0[i] = repeats.test(i)
                    ? Double.NaN
                    : FittedModel.r0(model.at(points.get(i), 0).start(1, 1));
        });
        IntStream.range(0, r0.length).filter(repeats).forEachOrdered(i -> r0[i] = r0[i - 1]);
        return r0;
    }
}
