package org.sirsim.picture.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sirsim.Scenarios.toml;

import org.junit.jupiter.api.Test;
import org.sirsim.scenario.internal.CheckedScenario;

class KeyLabelsTest {
    @Test
    void anAxisHasTheUnitThatItsKeyDeclares() {
        CheckedScenario plain = toml("beta=0.3");
        assertThat(KeyLabels.axis("gamma", plain)).isEqualTo("Recovery γ (per day)");
        assertThat(KeyLabels.axis("infected", plain)).isEqualTo("First cases (people)");
        assertThat(KeyLabels.axis("days", plain)).isEqualTo("Days to run");
        assertThat(KeyLabels.axis("lockdown.2.lasts", plain)).isEqualTo("Lockdown 2: length (days)");
        assertThat(KeyLabels.figure("deaths", false)).isEqualTo("Deaths (people)");
        assertThat(KeyLabels.figure("deaths", true)).isEqualTo("Deaths (share of the population)");
    }

    @Test
    void aDiseasesOwnParameterIsNotTakenForTheKeyOfThatName() {
        CheckedScenario own =
                toml("parameters={sigma=0.2};compartments={S=90,I=10};flow=[{from='S',to='I',by='I',rate='sigma'}]");
        assertThat(KeyLabels.axis("sigma", own)).isEqualTo("Parameter σ");
        assertThat(KeyLabels.axis("compartments.I", own)).isEqualTo("Infectious at the start");
    }
}
