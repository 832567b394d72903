package org.sirsim.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.math.statistics.Quantiles;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.text.Words;

/** The posterior on the free scale. After the unknowns, a point has the logarithm of the scatter, if the likelihood has one. */
final class PosteriorDensity {
    static final String OVERDISPERSION = "overdispersion";
    static final String NOISE = "noise_sd";

    /** A point, the logarithm of its density, and its run, which there is none of where the density is 0. */
    @SuppressWarnings("ArrayRecordComponent")
    record State(
            double[] point, double logDensity, @Nullable EngineSimulation run) {}

    private final FittedModel model;
    private final Observations observations;
    private final Fit.Likelihood kind;
    private final double[] observed;
    private final int unknowns;
    private final List<String> names = new ArrayList<>();
    private final List<Prior> priors = new ArrayList<>();

    PosteriorDensity(FitProblem problem) {
        model = problem.model;
        observations = problem.observations;
        kind = problem.kind;
        Map<String, Prior> stated = problem.priors;
        observed = observations.values();
        unknowns = model.unknowns().size();
        for (EstimatedParameter unknown : model.unknowns()) {
            add(unknown.name(), stated, Prior.weak(unknown, observations.lastRow()), unknown.least(), unknown.most());
        }
        if (kind == Fit.Likelihood.NEGATIVE_BINOMIAL) {
            add(OVERDISPERSION, stated, Prior.parse(OVERDISPERSION, "exponential(1)"), 0, 1e6);
        }
        if (kind == Fit.Likelihood.LEAST_SQUARES) {
            double guess = Math.max(1e-12, new Quantiles(observed).sd() / 10);
            add(NOISE, stated, Prior.parse(NOISE, Prior.around(guess)), 0, 1e15);
        }
        for (String name : stated.keySet()) {
            if (!names.contains(name)) {
                throw new InputException("`prior` names " + Words.quote(name) + ", which is not estimated"
                        + (name.equals(OVERDISPERSION)
                                ? " without `likelihood = negative-binomial`."
                                : "." + Words.suggest(name, names)));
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
                kind == Fit.Likelihood.POISSON
                        ? 1
                        : StrictMath.exp(kind == Fit.Likelihood.LEAST_SQUARES ? point[unknowns] : -point[unknowns]));
    }

    State at(double[] point) {
        double sum = 0;
        for (int j = 0; j < point.length; j++) {
            double value = valueOf(j, point[j]);
            // The slope is the Jacobian, which carries the prior over to the free scale.
            sum += priors.get(j).logDensity(value)
                    + StrictMath.log(j < unknowns ? model.unknowns().get(j).slope(value) : value)
                    + (Math.abs(point[j]) > EstimatedParameter.FARTHEST
                                    && (j >= unknowns || model.unknowns().get(j).unit() == 0)
                            ? Double.NEGATIVE_INFINITY
                            : 0);
        }
        try {
            EngineSimulation run = Double.isFinite(sum)
                    ? model.at(point, observations.lastRow()).start(1)
                    : null;
            sum += run == null ? 0 : likelihoodAt(point).logLikelihood(observed, observations.predict(run));
            return Double.isFinite(sum) ? new State(point, sum, run) : new State(point, Double.NEGATIVE_INFINITY, null);
        } catch (InputException cannotRun) {
            return new State(point, Double.NEGATIVE_INFINITY, null);
        }
    }

    /** Completes a point of the unknowns with the scatter that suits it, and brings what the priors rule out to their medians. */
    State near(double[] estimates) {
        double[] point = Arrays.copyOf(estimates, names.size());
        for (int j = 0; j < point.length; j++) {
            point[j] = j >= unknowns || !Double.isFinite(priors.get(j).logDensity(valueOf(j, point[j])))
                    ? toFree(j, priors.get(j).quantile(0.5))
                    : point[j];
        }
        return withBestScatter(at(point));
    }

    private State withBestScatter(State from) {
        State best = from;
        for (double step = 2; step > 0.1 && names.size() > unknowns; step /= 2) {
            for (double sign : new double[] {1, -1}) {
                for (boolean better = true; better; ) {
                    double[] point = best.point().clone();
                    point[unknowns] += sign * step;
                    State next = at(point);
                    better = next.logDensity() > best.logDensity();
                    best = better ? next : best;
                }
            }
        }
        return best;
    }

    /** Climbs to the nearest top by Fisher scoring, with each prior taken as a normal on the free scale. */
    State climb(State from) {
        State best = from;
        for (int round = 0; round < 40 && best.run() != null; round++) {
            RealVector gradient = new ArrayRealVector(names.size());
            RealVector step = new LUDecomposition(information(best.point(), gradient), 0)
                    .getSolver()
                    .solve(gradient);
            State next = best;
            for (double share = Math.min(1, 1 / step.getLInfNorm());
                    share > 1e-4 && next.logDensity() <= best.logDensity();
                    share /= 3) {
                next = at(step.mapMultiply(share)
                        .add(new ArrayRealVector(best.point()))
                        .toArray());
            }
            if (!(next.logDensity() > best.logDensity() + 0.01)) {
                break;
            }
            best = withBestScatter(next);
        }
        return best;
    }

    /** Returns the curvature of the density's logarithm, roughly, and fills in its gradient along the unknowns. */
    RealMatrix information(double[] point, RealVector gradient) {
        double[] own = Arrays.copyOf(point, unknowns);
        double[] predicted = model.predictSmoothly(own, observations);
        RealMatrix slopes = Jacobian.of(at -> model.predictSmoothly(at, observations), own);
        LikelihoodFunction likelihood = likelihoodAt(point);
        RealMatrix information = MatrixUtils.createRealMatrix(names.size(), names.size());
        for (int a = 0; a < names.size(); a++) {
            double low = toFree(a, priors.get(a).quantile(0.16));
            double high = toFree(a, priors.get(a).quantile(0.84));
            double precision = Double.isFinite(high - low) ? 4 / ((high - low) * (high - low)) : 0.01;
            information.setEntry(a, a, precision + (a < unknowns ? 0 : observed.length / 4.0));
            gradient.setEntry(
                    a, a < unknowns && Double.isFinite(low + high) ? precision * ((low + high) / 2 - point[a]) : 0);
            for (int i = 0; i < observed.length && a < unknowns; i++) {
                double weighted = slopes.getEntry(i, a) / likelihood.scatter(predicted[i]);
                gradient.addToEntry(a, weighted * (observed[i] - predicted[i]));
                for (int b = 0; b < unknowns; b++) {
                    information.addToEntry(a, b, weighted * slopes.getEntry(i, b));
                }
            }
        }
        return information;
    }
}
