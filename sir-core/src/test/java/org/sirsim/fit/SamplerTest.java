package org.sirsim.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.hipparchus.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.internal.math.statistics.Convergence;
import org.sirsim.internal.math.statistics.Quantiles;

/** The sampler, on posteriors that are known exactly. */
class SamplerTest {
    /** A likelihood of two values, each with a standard normal prior. */
    private record NormalPrior(ToDoubleBiFunction<double[], Long> likelihood) implements Sampler.Target {
        @Override
        public int dimensions() {
            return 2;
        }

        @Override
        public double[] drawFromPrior(RandomGenerator random) {
            return new double[] {random.nextGaussian(), random.nextGaussian()};
        }

        @Override
        public double logPrior(double[] point) {
            return logNormal(point, 0, 0, 1);
        }

        @Override
        public double logLikelihood(double[] point, long seed) {
            return likelihood.applyAsDouble(point, seed);
        }
    }

    private static double logNormal(double[] point, double x, double y, double sd) {
        return -(Math.pow(point[0] - x, 2) + Math.pow(point[1] - y, 2)) / (2 * sd * sd) - 2 * Math.log(sd);
    }

    private static List<double[]> draw(ToDoubleBiFunction<double[], Long> likelihood, int threads, double[]... hints) {
        return Sampler.draw(new NormalPrior(likelihood), List.of(hints), 4000, 1, threads, share -> {});
    }

    /** A mean may be four of its standard errors off, which happens once in 16,000 times. */
    private static void assertMean(List<double[]> points, ToDoubleFunction<double[]> figure, double expected) {
        double[] values = points.stream().mapToDouble(figure).toArray();
        double ess = Convergence.of(values, Posterior.CHAINS).ess();
        Quantiles found = new Quantiles(values);
        assertThat(ess).isGreaterThan(400);
        assertThat(found.mean()).isCloseTo(expected, within(4 * found.sd() / Math.sqrt(ess)));
    }

    /** The likelihood is the wanted posterior over the prior. The tops are 30 deviations of the wider one apart. */
    @Test
    void twoTopsGetTheirWeightsInEveryChain() {
        List<double[]> points = draw(
                (point, seed) -> Math.log(0.25 * Math.exp(logNormal(point, -1.5, 0, 0.1))
                                + 0.75 * Math.exp(logNormal(point, 1.5, 0.5, 0.04)))
                        - logNormal(point, 0, 0, 1),
                2);
        assertMean(points, point -> point[0] < 0 ? 1 : 0, 0.25);
        assertMean(points, point -> point[1], 0.375);
        assertThat(Convergence.of(points.stream().mapToDouble(point -> point[0]).toArray(), Posterior.CHAINS)
                        .rhat())
                .isLessThan(1.01);
    }

    /** No draw from the prior comes upon the narrow top. Its height must not win it more than its weight. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1})
    void aHintLeadsToATopThatIsTooNarrowToFind(double weight) {
        List<double[]> points = draw(
                (point, seed) -> Math.log((1 - weight + 1e-9) * Math.exp(logNormal(point, -1, 0, 0.3))
                                + (weight + 1e-9) * Math.exp(logNormal(point, 2, 2, 0.001)))
                        - logNormal(point, 0, 0, 1),
                2,
                new double[] {2, 2});
        assertMean(points, point -> point[0], 3 * weight - 1);
    }

    /**
     * One observation of 1 with a deviation of 0.2 gives x a normal posterior with mean 25/26 and variance 1/26. The
     * estimate is unbiased, but noisier above that mean, so a chain that worked it out afresh would be drawn to one side.
     */
    @Test
    void aNoisyLikelihoodGivesTheExactPosteriorOnAnyThreads() {
        Queue<Long> seeds = new ConcurrentLinkedQueue<>();
        ToDoubleBiFunction<double[], Long> noisy = (point, seed) -> {
            seeds.add(seed);
            double noise = point[0] > 25.0 / 26 ? 1.3 : 0.5;
            return logNormal(point, 1, 0, 0.2) + noise * new SplittableRandom(seed).nextGaussian() - noise * noise / 2;
        };
        List<double[]> points = draw(noisy, 1);
        assertMean(points, point -> point[0], 25.0 / 26);
        assertMean(points, point -> Math.pow(point[0] - 25.0 / 26, 2), 1.0 / 26);
        assertThat(seeds.stream().distinct().count()).isEqualTo(seeds.size()).isLessThan(20_000);
        assertThat(Arrays.deepEquals(draw(noisy, 3).toArray(), points.toArray()))
                .isTrue();
    }

    /** What is left is a half-normal, whose mean is √(2/π). */
    @Test
    void pointsWhereTheModelCannotRunAreLeftOut() {
        assertMean(
                draw((point, seed) -> point[0] > 0 ? 0 : Double.NEGATIVE_INFINITY, 2),
                point -> point[0],
                Math.sqrt(2 / Math.PI));
        assertThatThrownBy(() -> draw((point, seed) -> Double.NEGATIVE_INFINITY, 2))
                .hasMessageContaining("cannot run at values that the priors allow");
    }
}
