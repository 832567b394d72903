package org.sirsim.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.util.MathArrays;

/**
 * A mixture of Student distributions, fitted to weighted points. Its components can lie end to end along a curved ridge,
 * or on separate tops.
 */
final class StudentMixture {
    /** The degrees of freedom, which give a proposal heavier tails than the posterior's. */
    private static final double FREEDOM = 6;

    private static final int MOST_SPLITS = 4;
    private static final int ROUNDS = 6;

    /** The share of one wide component over all the points, which reaches what the others have missed. */
    private static final double WIDE_SHARE = 0.04;

    private final List<MultivariateStudent> components;
    private final double[] shares;
    private final double[] logShares;

    private StudentMixture(List<MultivariateStudent> components, double[] weights) {
        this.components = components;
        shares = MathArrays.normalizeArray(weights, 1);
        logShares = Arrays.stream(shares).map(StrictMath::log).toArray();
    }

    /** Starts with one component, and splits each in two for as long as Akaike's criterion improves. */
    static StudentMixture fittedTo(double[][] points, double[] weights) {
        MultivariateStudent whole = MultivariateStudent.fittedTo(points, weights, FREEDOM);
        StudentMixture best = new StudentMixture(List.of(whole), new double[] {1});
        double bestScore = best.score(points, weights);
        for (int splits = 0; splits < MOST_SPLITS; splits++) {
            StudentMixture finer = best.split();
            for (int round = 0; round < ROUNDS; round++) {
                finer = finer.refitted(points, weights);
            }
            double score = finer.score(points, weights);
            if (!(score > bestScore)) {
                break;
            }
            best = finer;
            bestScore = score;
        }
        return best.with(whole.widened(2), WIDE_SHARE);
    }

    /** Returns how many equally weighted points these are worth: (Σw)² / Σw². */
    static double effectiveNumber(double[] weights) {
        double sum = 0;
        double squares = 0;
        for (double weight : weights) {
            sum += weight;
            squares += weight * weight;
        }
        return sum * sum / squares;
    }

    /** Draws an index, by chances that add up to 1. */
    static int choose(double[] chances, RandomDataGenerator random) {
        int index = 0;
        for (double left = random.nextDouble() - chances[0]; left >= 0 && index < chances.length - 1; ) {
            left -= chances[++index];
        }
        return index;
    }

    private StudentMixture with(MultivariateStudent another, double share) {
        List<MultivariateStudent> all = new ArrayList<>(components);
        all.add(another);
        double[] weights = Arrays.copyOf(shares, all.size());
        weights[shares.length] = share / (1 - share);
        return new StudentMixture(all, weights);
    }

    private StudentMixture split() {
        double[] weights = new double[2 * shares.length];
        Arrays.setAll(weights, k -> shares[k / 2]);
        return new StudentMixture(
                components.stream().flatMap(each -> each.halves().stream()).toList(), weights);
    }

    /** One round of expectation–maximisation. A component with too few points to give it a shape is dropped. */
    private StudentMixture refitted(double[][] points, double[] weights) {
        double[][] owned = new double[shares.length][points.length];
        for (int i = 0; i < points.length; i++) {
            double[] memberships = memberships(points[i]);
            for (int k = 0; k < shares.length; k++) {
                owned[k][i] = weights[i] * memberships[k];
            }
        }
        List<double[]> kept = Arrays.stream(owned)
                .filter(own -> effectiveNumber(own) > 2 * (points[0].length + 1))
                .toList();
        return kept.isEmpty()
                ? this
                : new StudentMixture(
                        kept.stream()
                                .map(own -> MultivariateStudent.fittedTo(points, own, FREEDOM))
                                .toList(),
                        kept.stream()
                                .mapToDouble(own -> Arrays.stream(own).sum())
                                .toArray());
    }

    /** Returns the points' log-likelihood, less the number of values that were fitted to them. */
    private double score(double[][] points, double[] weights) {
        double sum = 0;
        for (int i = 0; i < points.length; i++) {
            sum += weights[i] * logDensity(points[i]);
        }
        int dimensions = points[0].length;
        return sum / Arrays.stream(weights).sum() * effectiveNumber(weights)
                - shares.length * (dimensions + 1) * (dimensions + 2) / 2.0;
    }

    int size() {
        return components.size();
    }

    MultivariateStudent component(int index) {
        return components.get(index);
    }

    double[] draw(RandomDataGenerator random) {
        return components.get(choose(shares, random)).draw(random);
    }

    /** Returns the logarithm of the density, up to a constant. */
    double logDensity(double[] point) {
        return fillMemberships(point, new double[shares.length]);
    }

    /** Returns the chance that a point came from each component. */
    double[] memberships(double[] point) {
        double[] memberships = new double[shares.length];
        fillMemberships(point, memberships);
        return memberships;
    }

    /** Also returns the logarithm of the density. The terms are taken relative to the largest, so that none overflows. */
    private double fillMemberships(double[] point, double[] terms) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < terms.length; k++) {
            terms[k] = logShares[k] + components.get(k).logDensity(point);
            largest = Math.max(largest, terms[k]);
        }
        double sum = 0;
        for (int k = 0; k < terms.length; k++) {
            terms[k] = StrictMath.exp(terms[k] - largest);
            sum += terms[k];
        }
        for (int k = 0; k < terms.length; k++) {
            terms[k] /= sum;
        }
        return largest + StrictMath.log(sum);
    }
}
