package org.sirsim.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.toml;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PooledEstimatesTest {
    @ParameterizedTest
    @CsvSource({"adaptive, 0.9, 0.447, true", "euler, 0.9, 0.447, false", "adaptive, 1.7, 0.447, true"})
    void theyGiveTheRatesBackOnceThereAreEnoughCases(String method, double beta, double gamma, boolean continuous) {
        EngineSimulation run = toml("days=25;population=763;infected=3;method='" + method + "';beta=" + beta + ";gamma="
                        + gamma)
                .start();
        PooledEstimates pooled = new PooledEstimates(run.plan(), continuous, false);
        pooled.add(run.row());
        pooled.add(run.step());
        assertThat(pooled.estimates()).isEmpty();
        while (run.hasNext()) {
            pooled.add(run.step());
            pooled.estimates().ifPresent(found -> assertThat(found.beta()).isCloseTo(beta, withinPercentage(1)));
        }
        assertThat(pooled.estimates().orElseThrow().r0()).isCloseTo(beta / gamma, withinPercentage(0.5));
    }
}
