package org.sirsim.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.toml;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.internal.math.statistics.Quantiles;
import org.sirsim.internal.model.Units;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** The exact values are from the forward algorithm, over every state that 50 people can be in. */
class ParticleFilterTest {
    private static final int RUNS = 8;

    /** The second way of saying it cannot run in blocks. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reporting=0.5                     | reported | 10000
            [derived];half="new_infections/2" | half     | 1000
            """)
    void itFindsTheExactLikelihoodAndTheFilteredMeans(String keys, String observed, int particles) {
        CheckedScenario scenario =
                toml("method='binomial';step=1;susceptible=48;infected=2;beta=1;gamma=0.5;days=10;" + keys);
        Observations counts = new Observations(
                List.of(
                        Map.entry(observed, Series.of("y", Double.NaN, 1, 2, 4, 3, 5, 2, 1, 0, 1, 0)),
                        Map.entry("S", Series.of("none")),
                        Map.entry("I", Series.of("none"))),
                scenario,
                Units.PEOPLE,
                true,
                new ArrayList<>());
        LikelihoodFunction scatter = new LikelihoodFunction(Fit.Likelihood.NEGATIVE_BINOMIAL, 10);
        double[] means = new double[3];
        for (long seed = 0; seed < RUNS; seed++) {
            ParticleFilter filter = ParticleFilter.with(scenario, i -> scatter, counts, particles, seed, 1, made -> {
                counts.countsByRow().values().forEach(made::weigh);
                return made;
            });
            means[0] += filter.logLikelihood() / RUNS;
            means[1] += new Quantiles(filter.particles().valuesOn(10, 1)).mean() / RUNS;
            means[2] += new Quantiles(filter.particles().valuesOn(10, 2)).mean() / RUNS;
        }
        // With 10,000 particles in all, the deviation is 0.019 for the log-likelihood, and below 0.08 for the means.
        double share = Math.sqrt(10_000.0 / particles / RUNS);
        assertThat(means[0]).isCloseTo(-15.5511078, within(4 * 0.019 * share));
        assertThat(means[1]).isCloseTo(7.246576, within(4 * 0.08 * share));
        assertThat(means[2]).isCloseTo(5.022199, within(4 * 0.08 * share));
    }

    /** With no chance in the model, the filter has only to add up each series over its own intervals. */
    @Test
    void withoutChanceItGivesThePlainLikelihood() {
        CheckedScenario scenario = toml("method='rk4';beta=0.5;days=30;reporting=0.5;start_date=2024-01-01");
        LocalDate first = LocalDate.of(2024, 1, 8);
        Observations counts = new Observations(
                List.of(
                        Map.entry("reported", Series.weekly("y", first, 70, Double.NaN, 150, 20)),
                        Map.entry("new_R", Series.weekly("r", first.plusDays(3), 100, 300, 300)),
                        Map.entry("I", Series.weekly("i", first.plusDays(1), 200, 450))),
                scenario,
                Units.PEOPLE,
                true,
                new ArrayList<>());
        LikelihoodFunction scatter = new LikelihoodFunction(Fit.Likelihood.POISSON, 1);
        assertThat(ParticleFilter.logLikelihood(scenario, i -> scatter, counts, 10, 1, 1))
                .isCloseTo(scatter.logLikelihood(counts.values(), counts.predict(scenario.start(1))), within(1e-8));
    }
}
