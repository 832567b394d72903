package org.sirsim.fit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.toml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.distribution.discrete.PascalDistribution;
import org.junit.jupiter.api.Test;
import org.sirsim.internal.model.Units;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

class ParticleFitTest {
    private static final int PEOPLE = 50;
    private static final double[] COUNTS = {Double.NaN, 1, 2, 4, 3, 5, 2, 1, 0, 1, 0};
    private static final String SMALL = "susceptible=48;infected=2;beta=1;gamma=0.5;reporting=0.5;";

    private static Fit fit(String keys) {
        return Fit.of(toml(SMALL + keys)).observe("reported", Series.of("y", COUNTS));
    }

    private static double[] binomial(int people, double rate) {
        BinomialDistribution leaving = new BinomialDistribution(people, -StrictMath.expm1(-rate));
        return IntStream.rangeClosed(0, people)
                .mapToDouble(leaving::probability)
                .toArray();
    }

    /** The forward algorithm: it carries the chance of each (S, I), and of the counts so far, from day to day. */
    private static double exactLikelihood(double beta) {
        double[][] recoveries =
                IntStream.rangeClosed(0, PEOPLE).mapToObj(i -> binomial(i, 0.5)).toArray(double[][]::new);
        double[][][] infections = new double[PEOPLE + 1][][];
        Arrays.setAll(
                infections,
                s -> IntStream.rangeClosed(0, PEOPLE - s)
                        .mapToObj(i -> binomial(s, beta * i / PEOPLE))
                        .toArray(double[][]::new));
        double[][] chance = new double[PEOPLE + 1][PEOPLE + 1];
        chance[48][2] = 1;
        for (int day = 1; day < COUNTS.length; day++) {
            int count = (int) COUNTS[day];
            double[] ofCount = IntStream.rangeClosed(0, PEOPLE)
                    .mapToDouble(n -> n == 0
                            ? (count == 0 ? 1 : 0)
                            : new PascalDistribution(10, 10 / (10 + n / 2.0)).probability(count))
                    .toArray();
            double[][] next = new double[PEOPLE + 1][PEOPLE + 1];
            for (int s = 0; s <= PEOPLE; s++) {
                for (int i = 0; s + i <= PEOPLE; i++) {
                    for (int n = 0; n <= s; n++) {
                        double weight = chance[s][i] * infections[s][i][n] * ofCount[n];
                        for (int r = 0; r <= i; r++) {
                            next[s - n][i + n - r] += weight * recoveries[i][r];
                        }
                    }
                }
            }
            chance = next;
        }
        return Arrays.stream(chance).flatMapToDouble(Arrays::stream).sum();
    }

    @Test
    void thePosteriorIsThatOfTheForwardAlgorithm() {
        assertThat(StrictMath.log(exactLikelihood(1))).isCloseTo(-15.5511078, within(1e-7));
        double[] moments = new double[3];
        for (int cell = 0; cell < 14; cell++) {
            double beta = 0.3 + 0.2 * cell;
            double likelihood = exactLikelihood(beta);
            Arrays.setAll(moments, power -> moments[power] + likelihood * StrictMath.pow(beta, power));
        }
        double mean = moments[1] / moments[0];
        double sd = Math.sqrt(moments[2] / moments[0] - mean * mean);

        FitResult result = fit("method='binomial';step=1")
                .dispersion(10)
                .particles(40)
                .estimate("beta")
                .prior("beta", "uniform(0.2,3)")
                .samples(1200)
                .run();
        Map<String, Posterior.Marginal> marginals =
                result.posterior().orElseThrow().marginals();
        Posterior.Marginal found = requireNonNull(marginals.get("beta"));
        assertThat(marginals).containsOnlyKeys("beta", "r0");
        assertThat(found.ess()).isGreaterThan(400);
        assertThat(found.mean()).isCloseTo(mean, within(4 * sd / Math.sqrt(found.ess())));
        assertThat(found.sd()).isCloseTo(sd, within(4 * sd / Math.sqrt(found.ess())));
    }

    /** Leaving out each of 1, 2 and 6 gives means of 4, 3.5 and 1.5. */
    @Test
    void theErrorIsTheJackknifes() {
        double[] left = DoubleStream.of(4, 3.5, 1.5).map(StrictMath::log).toArray();
        double mean = Arrays.stream(left).sum() / 3;
        double squares = Arrays.stream(left).map(x -> (x - mean) * (x - mean)).sum();
        assertThat(FilterRuns.jackknifeError(
                        DoubleStream.of(1, 2, 6).map(StrictMath::log).toArray()))
                .isCloseTo(Math.sqrt(squares * 2 / 3), within(1e-12));
    }

    /** With next to no drift, every particle follows the equations. */
    @Test
    void theFittedValuesAreTheParticlesMeans() {
        FitResult still =
                fit("method='rk4';drift=1e-9").dispersion(10).particles(10).run();
        CheckedScenario plain = toml(SMALL + "method='rk4'");
        Observations counts = new Observations(
                List.of(Map.entry("reported", Series.of("y", COUNTS))), plain, Units.PEOPLE, true, new ArrayList<>());
        assertThat(still.matches().stream().mapToDouble(FitResult.Match::fitted).toArray())
                .containsExactly(counts.predict(plain.start(1)), within(1e-6));
    }

    /** As k grows the negative binomial becomes Poisson's. */
    @Test
    void aFixedDispersionIsUsedAndNotEstimated() {
        Fit fit = fit("method='rk4'").estimate("beta");
        FitResult poisson = fit.likelihood(Fit.Likelihood.POISSON).run();
        assertThat(fit.dispersion(1e7).run().logLikelihood().orElseThrow())
                .isCloseTo(poisson.logLikelihood().orElseThrow(), within(1e-4));
        FitResult wide = fit.dispersion(2).run();
        assertThat(wide.dispersion()).hasValue(2);
        assertThat(wide.logLikelihoodError()).isEmpty();
        assertThat(wide.logLikelihood().orElseThrow())
                .isCloseTo(
                        wide.matches().stream()
                                .mapToDouble(match -> new PascalDistribution(2, 2 / (2 + match.fitted()))
                                        .logProbability((int) match.observed()))
                                .sum(),
                        within(1e-9));
        FitResult drawn = fit.dispersion(2).samples(100).run();
        assertThat(drawn.dispersion()).hasValue(2);
        assertThat(drawn.estimates()).containsOnlyKeys("beta", "r0");
    }
}
