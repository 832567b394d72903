package org.sirsim.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.equations.Equations;
import org.sirsim.file.internal.Examples;
import org.sirsim.file.internal.ScenarioReader;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.simulation.Trace;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.scenario.internal.ScenarioBuilder;

class ScenarioTest {
    @Test
    void theTypedBuilderAndAFileAgree() {
        Scenario typed = Equations.scenario()
                .set(Disease.BETA, 0.4)
                .set(Disease.POPULATION, 5000)
                .days(50)
                .add(Intervention.lockdown(0.6).from(20).to(40))
                .build();
        assertThat(typed.run().rows())
                .isEqualTo(rows("beta=0.4;population=5000;days=50" + lockdown("reduction=0.6;from=20;to=40")));
        assertThat(typed.get(Disease.GAMMA)).contains(0.1);
        assertThat(typed.get(Equations.STEP)).isEmpty();
        assertThat(typed.interventions())
                .containsExactly(Intervention.lockdown(0.6).from(20).to(40));
    }

    @Test
    void aProgramsValuesAreCheckedLikeAFiles() {
        assertThatThrownBy(() -> Equations.scenario().set(Disease.BETA, Double.NaN))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Intervention.lockdown(1.5)).hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() ->
                        Equations.scenario().add(Intervention.lockdown(0.5).with(Intervention.DOSES, 3.0)))
                .hasMessageContaining("no key \"doses\"");
    }

    @Test
    void aScenarioDoesNotChangeWithItsBuilder() {
        Scenario.Builder builder = Equations.scenario().add(Intervention.lockdown(0.5));
        Scenario first = builder.build();
        builder.set(Disease.BETA, 0.9).withoutInterventions();
        assertThat(first.toBuilder().build().run().rows()).isEqualTo(rows("beta=0.15"));
    }

    @Test
    void aLaterValueReplacesItsRival() {
        Scenario variant =
                toml("infectious_days=5").toBuilder().set(Disease.GAMMA, 0.5).build();
        assertThat(variant.get(Disease.INFECTIOUS_DAYS)).isEmpty();
        assertThat(variant.run().rows()).isEqualTo(rows("gamma=0.5"));
    }

    @Test
    void aDrawnSeedIsReportedAndKeptByVariants() {
        Scenario drawn = toml("method='binomial'");
        assertThat(drawn.toBuilder().days(9).build().seed()).isEqualTo(drawn.seed());
        assertThat(rows("method='binomial';seed=" + drawn.seed().orElseThrow()))
                .isEqualTo(drawn.run().rows());
        assertThat(toml("method='rk4'").seed()).isEmpty();
    }

    @Test
    void valuesCanBeSetByName() {
        ScenarioBuilder builder = toml("days=9" + lockdown("from=1") + lockdown("from=2")).toBuilder();
        assertThat(builder.set("lockdown.2.from", "5", Origin.NOWHERE).build().checkedInterventions())
                .extracting(intervention -> intervention.timing().from())
                .containsExactly(1, 5);
        assertThatThrownBy(() -> builder.set("lockdown.from", "5", Origin.NOWHERE))
                .hasMessageContaining("lockdown.1.from");
        ScenarioBuilder custom = ScenarioReader.read(Examples.path("custom-disease"))
                .set("beta", "0.9", Origin.NOWHERE)
                .set("infected", "77", Origin.NOWHERE);
        assertThat(custom.build().get(Disease.PARAMETERS).orElseThrow()).containsEntry("beta", 0.9);
        assertThat(custom.build().start().row().get("I")).isEqualTo(77);
    }

    @Test
    void aTraceOfALongRunIsShortAndKeepsThePeakAndTheEnd() {
        EngineSimulation run = toml("method='euler';days=100001").start();
        List<SimulationRow> rows = Trace.of(run);
        assertThat(rows)
                .hasSizeBetween(2048, 4099)
                .extracting(Row::day)
                .isSorted()
                .contains(0.0, run.summary().peakDay(), 100_001.0);
    }
}
