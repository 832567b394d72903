package org.sirsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.assertChance;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;

class ExperimentTest {
    @Test
    void anEnsembleGivesItsSingleRuns() {
        Scenario scenario = toml("method='binomial';seed=4;days=20");
        Ensemble ensemble = Ensemble.run(scenario, Effort.runs(130));
        assertThat(ensemble.firstRuns("I"))
                .hasSize(100)
                .first()
                .isEqualTo(
                        scenario.run().rows().stream().map(row -> row.get("I")).toList());
        assertThat(ensemble.infectionsByRun().stream()
                        .mapToDouble(size -> size)
                        .average()
                        .orElseThrow())
                .isCloseTo(ensemble.totalInfections().mean(), within(1e-9));
    }

    private static final String RANDOM = "method='binomial';seed=5;days=60";

    private static List<String> entries(Sweep sweep, Effort effort) {
        List<String> entries = new ArrayList<>();
        sweep.run(effort, entry -> entries.add(entry.toString()));
        return entries;
    }

    @Test
    void quantilesInterpolateBetweenTheSortedValues() {
        assertThat(Spread.of(new double[] {50, 10, 40, 20, 30}))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
                .isEqualTo(new Spread(30, 12, 20, 30, 40, 48));
    }

    @Test
    void anEnsembleOfPureRecoveryIsBinomial() {
        Spread ill = Ensemble.run(
                        toml("method='binomial';seed=1;population=10000;infected=10000;gamma=0.1;days=5"),
                        Effort.runs(4000))
                .spread("I")
                .get(5);
        double chance = Math.exp(-0.5);
        double deviation = Math.sqrt(10_000 * chance * (1 - chance));
        assertChance(ill.mean() * 4000, 4e7, chance);
        // The 95% quantile of 4000 normal draws has a standard error of 0.033 deviations.
        assertThat(ill.q95()).isCloseTo(10_000 * chance + 1.645 * deviation, within(5 * 0.033 * deviation));
    }

    @Test
    void theShareThatDiesOutEarlyIsOneOverR0() {
        assertChance(
                3000
                        * Ensemble.summarize(
                                        toml("method='gillespie';seed=1;infected=1;population=2000;days=300"),
                                        Effort.runs(3000))
                                .diedOutEarly(),
                3000,
                1.0 / 3);
    }

    @Test
    void theFirstRunIsTheScenariosOwn() {
        assertThat(Ensemble.run(toml(RANDOM), Effort.runs(1)).spread("I"))
                .extracting(Spread::mean)
                .isEqualTo(rows(RANDOM).stream().map(row -> row.get("I")).toList());
    }

    @Property(tries = 8, seed = "14")
    void threadsChangeNoResult(
            @ForAll @IntRange(min = 2, max = 9) int threads, @ForAll @IntRange(min = 1, max = 400) int runs) {
        Effort one = Effort.runs(runs).threads(1);
        Effort many = one.threads(threads);
        Sweep sweep = Sweep.of(toml(RANDOM), List.of(Axis.of("beta", "0.2", "0.4")));
        List<CheckedScenario> pair = List.of(toml(RANDOM), toml(RANDOM + lockdown("from=9")));
        assertThat(Ensemble.run(toml(RANDOM), many).spread("I"))
                .isEqualTo(Ensemble.run(toml(RANDOM), one).spread("I"));
        assertThat(entries(sweep, many)).isEqualTo(entries(sweep, one));
        assertThat(Comparison.run(pair, many).entries())
                .isEqualTo(Comparison.run(pair, one).entries());
    }

    @Test
    void aRangeDoesNotDrift() {
        assertThat(Axis.range("beta", 0.1, 1, 0.1).values())
                .containsExactly("0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7", "0.8", "0.9", "1");
        assertThat(Axis.range("days", 30, 5, -10).values()).containsExactly("30", "20", "10");
        assertThatThrownBy(() -> Axis.range("beta", 0, 1, 0)).hasMessageContaining("never gets there");
        assertThatThrownBy(() -> Axis.range("beta", 0, 1, 1e-9)).hasMessageContaining("10,000,000");
    }

    @Test
    void anEntrysKeysAndSeedRepeatIt() {
        List<Sweep.Entry> entries = new ArrayList<>();
        Sweep.of(
                        toml(RANDOM + lockdown("from=1")),
                        List.of(Axis.of("beta", "0.3", "0.5"), Axis.range("lockdown.from", 10, 30, 10)))
                .run(Effort.runs(3), entries::add);
        assertThat(entries)
                .hasSize(18)
                .allSatisfy(entry -> assertThat(entry.summary().figures())
                        .isEqualTo(toml("method='binomial';days=60;seed="
                                        + entry.seed().orElseThrow() + ";beta="
                                        + entry.values().get(0)
                                        + lockdown("from=" + entry.values().get(1)))
                                .run()
                                .summary()
                                .figures()));
    }

    @Property(tries = 15, seed = "15")
    void thePartsInOrderAreTheWholeSweep(
            @ForAll @IntRange(min = 1, max = 25) int parts, @ForAll @IntRange(min = 1, max = 3) int runs) {
        Sweep sweep = Sweep.of(toml(RANDOM), List.of(Axis.range("beta", 0.1, 0.7, 0.1)));
        assertThat(IntStream.rangeClosed(1, parts)
                        .boxed()
                        .flatMap(part -> entries(sweep.part(part, parts), Effort.runs(runs)).stream()))
                .isEqualTo(entries(sweep, Effort.runs(runs)));
    }

    @Test
    void whatCannotWorkIsRefusedBeforeAnyRun() {
        List<Axis> betas = List.of(Axis.of("beta", "0.3", "1.5"));
        assertThatThrownBy(() -> Sweep.of(toml("days=9"), betas)).hasMessageContaining("beta is 1.5");
        assertThatThrownBy(() -> Sweep.of(toml("method='binomial'"), betas).part(1, 2))
                .hasMessageContaining("none is stated");
        assertThatThrownBy(() -> Ensemble.run(toml("days=9"), Effort.runs(5)))
                .hasMessageContaining("every run would be the same");
        assertThatThrownBy(() -> Ensemble.run(toml(RANDOM), Effort.runs(10_000_000)))
                .hasMessageContaining("-Xmx");
    }

    @Test
    void pairedSeedsShowNoDifferenceWhereThereIsNone() {
        Comparison comparison = Comparison.run(
                List.of(
                        toml(RANDOM),
                        toml("method='binomial';days=60" + lockdown("reduction=0")),
                        toml(RANDOM + lockdown("from=10"))),
                Effort.runs(50));
        assertThat(comparison.entries().get(1).infectionsAverted()).isEqualTo(new Interval(0, 0, 0));
        Comparison.Entry lockdown = comparison.entries().get(2);
        assertThat(lockdown.infectionsAverted().value())
                .isCloseTo(comparison.entries().get(0).totalInfections() - lockdown.totalInfections(), within(1e-9));
        assertThat(lockdown.infectionsAverted().low())
                .isPositive()
                .isLessThan(lockdown.infectionsAverted().value());
        assertThat(lockdown.peakChange().high()).isNegative();
    }

    @Test
    void anIntervalIsStudents() {
        // The mean is 3, its standard error √½, and t for four degrees of freedom 2.776445.
        assertThat(Interval.ofMean(new double[] {1, 2, 3, 4, 5}, true).high())
                .isCloseTo(3 + 2.776445 * Math.sqrt(0.5), within(1e-6));
    }

    @Test
    void differentPopulationsAreComparedAsShares() {
        Comparison comparison = Comparison.run(
                List.of(toml("method='rk4'"), toml("method='rk4';population=1e6;infected=1e4")), Effort.runs(1));
        assertThat(comparison.inShares()).isTrue();
        assertThat(comparison.entries().get(1).infectionsAverted().value()).isCloseTo(0, within(1e-12));
    }
}
