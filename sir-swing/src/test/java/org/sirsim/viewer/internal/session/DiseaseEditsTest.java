package org.sirsim.viewer.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.toml;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

class DiseaseEditsTest {
    private static CheckedScenario edited(CheckedScenario scenario, Consumer<DiseaseEdits> edits) {
        ScenarioBuilder builder = scenario.toBuilder();
        DiseaseEdits.of(edits).accept(builder);
        return builder.buildWithoutUnused();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "r0=3;sigma=0.3;omega=0.01;fatality=0.1",
                "method='rk4';birth_rate=0.01;death_rate='birth_rate';seasonality=0.3",
                "contact_probability=0.2;infectious_days=4",
                "model='grid';seed=2;r0=3;density=0.8",
                "model='network';seed=2",
                "model='grid';seed=2;infectious_days='3..5';fatality=0.2",
                "method='adaptive';sigma=0.4;stages=3;latent_stages=2;[[intervention]];type='quarantine'",
                "method='rk4';birth_rate=0.01;death_rate=0.01;fatality=0.3",
                "model='patches';width=9;height=9;vaccinated_fraction=0.1",
                "method='adaptive';r0=2;infected=[0,10];groups={population=[400,600],contacts=[[3,1],[1,2]]}",
                "method='rk4';[[intervention]];type='quarantine';[[intervention]];type='vaccination';rate=0.01"
            })
    void writingTheBuiltInDiseaseOutChangesNoRow(String keys) {
        CheckedScenario builtIn = toml("days=30;" + keys);
        CheckedScenario custom = edited(builtIn, disease -> {});
        assertThat(custom.disease().orElseThrow().custom()).isTrue();
        assertThat(custom.compartments()).hasSameElementsAs(builtIn.compartments());
        for (String name : builtIn.compartments()) {
            assertThat(custom.run().rows().get(30).get(name))
                    .as(name)
                    .isCloseTo(builtIn.run().rows().get(30).get(name), within(1e-7));
        }
    }

    @Test
    void aNewNameReachesFormulasColumnsAndInterventions() {
        CheckedScenario before =
                toml("method='adaptive';days=90;beta='0.4*(1 - R/N/2)';derived={x='new_R + R'};capacity={R=5}"
                        + lockdown("when='R > 20%'"));
        CheckedScenario after = edited(before, disease -> disease.setCompartment("R", "Well", "", "5"));
        assertThat(after.run().rows().get(90).get("x"))
                .isCloseTo(before.run().rows().get(90).get("x"), within(1e-6));
        assertThat(after.compartments()).containsExactly("S", "I", "Well");
    }
}
