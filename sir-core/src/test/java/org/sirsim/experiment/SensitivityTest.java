package org.sirsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sirsim.scenario.Scenario;

class SensitivityTest {
    private static final List<Sensitivity.Range> RANGES = List.of(
            new Sensitivity.Range("beta", 0.25, 0.5),
            new Sensitivity.Range("gamma", 0.05, 0.2),
            new Sensitivity.Range("infected", 1, 20));

    private static double[] indices(Sensitivity found) {
        return found.indices().stream()
                .flatMapToDouble(index ->
                        DoubleStream.of(index.first().value(), index.total().value()))
                .toArray();
    }

    /** The Sobol indices are by quadrature. */
    @Test
    void theIndicesAreTheReferences() {
        assertThat(indices(
                        Sensitivity.run(toml("method='adaptive';days=0"), RANGES, "predicted_peak", Effort.runs(4096))))
                .containsExactly(new double[] {0.2089, 0.2100, 0.7898, 0.7909, 0.0002, 0.0002}, within(0.005));
        Sensitivity attack =
                Sensitivity.run(toml("method='adaptive';days=1000"), RANGES, "attack_rate", Effort.runs(2048));
        assertThat(indices(attack))
                .containsExactly(new double[] {0.2690, 0.4163, 0.5836, 0.7310, 0, 0.0001}, within(0.015));
        assertThat(attack.chance()).isEmpty();
        assertThat(attack.indices().stream()
                        .mapToDouble(index -> index.prcc().value())
                        .toArray())
                .containsExactly(new double[] {0.947, -0.985, 0.007}, within(0.02));
        assertThat(0.4163)
                .isBetween(
                        attack.indices().get(0).total().low(),
                        attack.indices().get(0).total().high());
    }

    /** A Poisson count whose mean is uniform from 10 to 30 has the variance 20 from chance, and 400/12 from its mean. */
    @Test
    void theShareOfChanceIsWhatTheValuesLeave() {
        Scenario counts = toml(
                "method='binomial';seed=1;days=1;[compartments];A=1;[parameters];a=1" + flows("to='A', amount='a'"));
        Sensitivity found = Sensitivity.run(
                counts, List.of(new Sensitivity.Range("a", 10, 30)), "final_population", Effort.runs(8192));
        assertThat(found.chance().orElseThrow()).isCloseTo(0.375, within(0.03));
        assertThat(found.indices().get(0).first().value()).isCloseTo(0.625, within(0.04));
    }

    @Test
    void drawsArePairedAcrossScenariosAndGiveTheMiddleOfTheDifferences() {
        double[] betas =
                IntStream.rangeClosed(0, 40).mapToDouble(i -> 0.2 + 0.005 * i).toArray();
        String model = "method='rk4';days=60;";
        Effort effort = Effort.runs(41).drawing(Draws.of(List.of("beta"), new double[][] {betas}));
        double[] averted = Arrays.stream(betas)
                .map(beta -> last(rows(model + "beta=" + beta)).totalInfections()
                        - last(rows(model + "beta=" + beta / 2)).totalInfections())
                .sorted()
                .toArray();
        Interval found = Comparison.run(List.of(toml(model), toml(model + lockdown("reduction=0.5"))), effort)
                .entries()
                .get(1)
                .infectionsAverted();
        assertThat(new double[] {found.low(), found.high()})
                .containsExactly(new double[] {averted[1], averted[39]}, within(1e-6));
        assertThat(Ensemble.run(toml(model), effort).totalInfections().q50())
                .isEqualTo(last(rows(model + "beta=" + betas[20])).totalInfections());
        assertThatThrownBy(() -> Ensemble.run(
                        toml(model), Effort.runs(1).drawing(Draws.of(List.of("betta"), new double[][] {betas}))))
                .hasMessageContaining("Did you mean beta");
    }
}
