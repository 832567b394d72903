package org.sirsim.internal.math.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.Scenarios;

class BinomialTest {
    private static final int DRAWS = 200_000;

    /** Pearson's test against Hipparchus's distribution. A sound sampler fails one case in a million. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.3",
        "12, 0.5",
        "20, 0.5",
        "40, 0.26",
        "300, 0.01",
        "1000, 0.9",
        "100000, 0.002",
        "2000000000, 0.00000002"
    })
    void drawsFollowTheBinomialDistribution(int n, double p) {
        Dice dice = new Dice(1, n, "test");
        Map<Long, Long> seen = LongStream.range(0, DRAWS)
                .mapToObj(i -> Binomial.draw(n, p, dice))
                .collect(Collectors.groupingBy(k -> k, Collectors.counting()));
        BinomialDistribution exact = new BinomialDistribution(n, p);
        double chiSquared = 0;
        int bins = 0;
        for (int k = 0; k <= Math.min(n, 1000); k++) {
            double expected = DRAWS * exact.probability(k);
            if (expected >= 10) {
                chiSquared += Math.pow(seen.getOrDefault((long) k, 0L) - expected, 2) / expected;
                bins++;
            }
        }
        assertThat(chiSquared).isLessThan(new ChiSquaredDistribution(bins).inverseCumulativeProbability(1 - 1e-6));
    }

    @Test
    void aTrillionTrialsHaveTheRightSpreadAndTails() {
        Dice dice = new Dice(2, 0, "test");
        double[] scores = DoubleStream.generate(
                        () -> (Binomial.draw(1_000_000_000_000L, 0.3, dice) - 3e11) / Math.sqrt(21e10))
                .limit(DRAWS)
                .toArray();
        for (double z : new double[] {-3, -1, 0, 0.5, 2}) {
            Scenarios.assertChance(
                    (double) Arrays.stream(scores).filter(score -> score < z).count(),
                    DRAWS,
                    new NormalDistribution().cumulativeProbability(z));
        }
    }

    @Property(tries = 300, seed = "3")
    void aDrawUnderAHazardIsTheDrawWithItsChance(@ForAll long seed) {
        Dice choices = new Dice(seed);
        long n = (long) StrictMath.pow(10, 12 * choices.uniform() * choices.uniform());
        double hazard = 30 * choices.uniform() * choices.uniform() / n;
        Dice quick = new Dice(seed + 1);
        Dice plain = new Dice(seed + 1);
        assertThat(LongStream.generate(() -> Binomial.underHazard(n, hazard, quick))
                        .limit(500)
                        .toArray())
                .isEqualTo(LongStream.generate(() -> Binomial.draw(n, -StrictMath.expm1(-hazard), plain))
                        .limit(500)
                        .toArray());
    }
}
