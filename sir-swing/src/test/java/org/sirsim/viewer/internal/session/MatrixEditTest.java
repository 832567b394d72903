package org.sirsim.viewer.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.change;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.toml;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sirsim.disease.Disease;
import org.sirsim.scenario.internal.CheckedScenario;

class MatrixEditTest {
    private static final String GROUPS =
            "method='rk4';days=300;groups={names=['young','old'],population=[5000,5000],contacts=[[8,2],[2,5]]};";
    private static final String BUILT_IN = "gamma=0.2;fatality=[0.001,0.1];infected=10";

    /** Each has R₀ 2.5, and its deaths mostly among the old. */
    static Stream<String> diseases() {
        return Stream.of(
                "r0=2.5;" + BUILT_IN,
                "r0='2*k';" + BUILT_IN + ";parameters={k=1.25}",
                "r0=2.5;" + BUILT_IN + change("key='beta';value='0.01*r0';from=250"),
                "r0=2.5;[compartments];S=9990;I=10;R=0;D=0"
                        + flows(
                                "from='S', to='I', by='I', rate='0.1 + 0.2'",
                                "from='I', to='R', rate=[0.199,0.18]",
                                "from='I', to='D', rate=[0.001,0.02]"));
    }

    private static Session edited(CheckedScenario scenario, String youngWithYoung) {
        Session session = new Session(scenario, Runnable::run, Runnable::run, (before, after, change) -> {}, error -> {
            throw new AssertionError(error);
        });
        session.edit(Session.Edit.KEYS, "", MatrixEdit.of(0, 0, 0, youngWithYoung));
        return session;
    }

    private static double deaths(CheckedScenario scenario) {
        return last(scenario.run().rows()).get("D");
    }

    /** The largest eigenvalue of [[8, 2], [2, 5]] is 9, and that of [[2, 2], [2, 5]] is 6. */
    @ParameterizedTest
    @MethodSource("diseases")
    void cuttingContactsLowersR0AndTheDeaths(String disease) {
        CheckedScenario before = toml(GROUPS + disease);
        CheckedScenario after = edited(before, "2").scenario();
        assertThat(after.start().summary().figures().get("r0")).isCloseTo(2.5 * 6 / 9, within(1e-8));
        assertThat(deaths(after)).isLessThan(deaths(before) - 10);
    }

    @ParameterizedTest
    @MethodSource("diseases")
    void holdingBetaChangesNothingByItself(String disease) {
        CheckedScenario before = toml(GROUPS + disease);
        assertThat(deaths(edited(before, "8").scenario())).isCloseTo(deaths(before), within(1e-8));
    }

    @Test
    void undoBringsR0Back() {
        Session session = edited(toml(GROUPS + "r0=2.5;" + BUILT_IN), "2");
        assertThat(session.scenario().get(Disease.R0)).isEmpty();
        session.undo();
        assertThat(session.scenario().get(Disease.R0)).contains(2.5);
    }
}
