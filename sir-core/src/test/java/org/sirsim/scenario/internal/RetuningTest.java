package org.sirsim.scenario.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sirsim.Scenarios.toml;

import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.explain.Explanation;
import org.sirsim.scenario.Result;

class RetuningTest {
    private static final List<String> KINDS = List.of(
            "method='adaptive'",
            "method='discrete'",
            "method='binomial';seed=3",
            "method='rk4';error=true;fatality=0.1",
            "method='adaptive';sigma=0.3;rt=true;seasonality=0.2;birth_rate=0.001;reporting=0.5",
            "stages=2",
            "method='gillespie';seed=1;omega=0.1",
            "omega='gamma/9'",
            "infected='20*beta';method='euler'",
            "method='adaptive';transmission='density';population=2;infected=1");

    private static Object outcome(Supplier<CheckedScenario> maker) {
        try {
            CheckedScenario scenario = maker.get();
            Result result = scenario.run();
            return List.of(
                    result.rows(),
                    result.summary().figures(),
                    scenario.plain(),
                    Explanation.of(scenario, Notation.TEXT));
        } catch (InputException refusal) {
            return String.valueOf(refusal.getMessage()).replaceFirst(".*?: ", "");
        }
    }

    @Property(tries = 150, seed = "5")
    void theShortCutGivesWhatTheWholeCheckGives(
            @ForAll @IntRange(max = 9) int kind,
            @ForAll @DoubleRange(max = 1.3) double beta,
            @ForAll @DoubleRange(max = 1.3) double gamma) {
        CheckedScenario base = toml("days=5;beta=0.2;gamma=0.1;" + KINDS.get(kind));
        ScenarioBuilder changed =
                base.toBuilder().days(12).set(Disease.BETA, beta).set(Disease.GAMMA, gamma);
        assertThat(outcome(changed::build)).isEqualTo(outcome(changed.copy()::build));
    }

    @Test
    void itIsTakenForRatesAndForNothingElse() {
        CheckedScenario base = toml("beta=0.2;infected=3");
        assertThat(base.retuned(base.toBuilder().set(Disease.BETA, 0.4))).isPresent();
        assertThat(base.retuned(base.toBuilder().set(Disease.INFECTED, 4))).isEmpty();
        assertThat(base.retuned(base.toBuilder().set(Disease.SIGMA, 0.4))).isEmpty();
        assertThat(base.retuned(base.toBuilder().unset(Disease.BETA))).isEmpty();
    }
}
