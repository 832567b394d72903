package org.sirsim.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.vaccination;
import static org.sirsim.equations.OpenModelsTest.ADAPTIVE;
import static org.sirsim.equations.OpenModelsTest.DEATHS;
import static org.sirsim.equations.OpenModelsTest.SIR;
import static org.sirsim.equations.OpenModelsTest.START;
import static org.sirsim.equations.OpenModelsTest.assertRow;
import static org.sirsim.equations.OpenModelsTest.figures;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sirsim.scenario.Row;

/** R₀ and Rt of diseases with births, interventions and formulas. */
class ReproductionNumbersTest {
    @Test
    void rtIsTheRadiusAtTheRowUnderTheNextDaysInterventions() {
        assertRow(rows(ADAPTIVE + "rt=true"), 20, "rt", 1.7533748);
        assertRow(
                rows(ADAPTIVE + "rt=true;[compartments];S=990;I=10;R=0"
                        + flows("from='S', to='I', amount='0.3*S*I/N', infection=true", "from='I', to='R', rate=0.1")),
                20,
                "rt",
                1.7533748);
        assertRow(
                rows(ADAPTIVE + "rt=true" + lockdown("from=21;reduction=0.5") + quarantine("from=21;rate=0.1")),
                20,
                "rt",
                1.7533748 / 4);
        List<Row> rows = rows(ADAPTIVE + "rt=true;stages=4;seasonality=0.2;season_peak=30" + vaccination("doses=5"));
        assertRow(rows, 30, "rt", 3 * 1.2 * rows.get(30).get("S") / 1000);
    }

    @Test
    void r0IsTakenWhereBirthsSettle() {
        String rest = ";[parameters];beta=0.3;gamma=0.1;mu=0.001" + SIR + DEATHS;
        assertThat(figures(START + rest + flows("to='S', amount='0.3*mu*N'", "to='R', amount='0.7*mu*N'"))
                        .get("r0"))
                .isCloseTo(0.3 * 0.3 / 0.101, within(1e-8));
        assertThat(figures("transmission='density';" + START + rest + flows("to='S', amount=0.005"))
                        .get("r0"))
                .isCloseTo(5 * 0.3 / 0.101, within(1e-7));
        assertThat(figures(START + rest + flows("to='S', amount='2*mu*N'")).get("r0"))
                .isCloseTo(0.3 / 0.101, within(1e-8));
        assertThat(figures("transmission='density';" + START + rest + flows("to='S', amount='2*mu*N'"))
                        .get("r0"))
                .as("at its starting size")
                .isCloseTo(0.3 / 0.101, within(1e-8));
    }

    @Test
    void aFormulaThatIsNotLinearIsDifferentiated() {
        String start = "[compartments];S=990;I=10;R=0;W=0";
        String recovery = "from='I', to='R', rate=0.1";
        assertThat(figures(start + flows("from='S', to='I', rate='1 - exp(-0.3*I/N)', infection=true", recovery))
                        .get("r0"))
                .isCloseTo(3, within(1e-9));
        assertThat(figures(start + flows("from='S', to='I', rate='0.3*sqrt(I)/N', infection=true", recovery))
                        .get("r0"))
                .isNaN();
        assertThat(figures("[compartments];S=990;I=10;R=0;W=0"
                                + flows(
                                        "from='S', to='I', rate='0.5*W/(W + 1e5)', infection=true",
                                        recovery,
                                        "to='W', amount='20*I'",
                                        "from='W', rate=0.25"))
                        .get("r0"))
                .isCloseTo(1000 * 0.5 / 1e5 * 20 / 0.25 / 0.1, within(1e-9));
    }
}
