package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.equations.Equations;
import org.sirsim.scenario.Scenario;

/** A seed that nothing uses gets a note, and changes nothing. */
class IdleSeedTest {
    private static final String NOTE = "note: The seed has no effect";
    private static final String CASES = "day,cases\n1,3\n2,5\n3,9\n4,14\n5,22\n6,30\n7,41\n8,50\n9,66\n10,80\n11,90\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "equations --days 3 --format json",
                "patches --days 2",
                "run boarding-school --format csv",
                "run hospital",
                "explain boarding-school",
                "sweep boarding-school --vary beta=1,2 --format json",
                "compare boarding-school measles --days 5",
                "sensitivity boarding-school --vary beta=1:2 --vary gamma=0.3:0.5 --samples 64",
                "fit boarding-school --data - --observe I=cases --estimate beta",
                "data - --column cases",
                "rt - --column cases --serial-interval 4 --serial-sd 2",
                "example"
            })
    void everyCommandTakesIt(String command) {
        Sir without = Sir.typing(CASES, command);
        Sir with = Sir.typing(CASES, command + " --seed 5");
        assertThat(with.lines()).isEqualTo(without.lines());
        assertThat(with.err()).containsOnlyOnce(NOTE);
        assertThat(without.err()).doesNotContain(NOTE);
    }

    @Test
    void soDoTheKeyAndTheBuilder() {
        assertThat(Sir.typing("seed=5", "run -")).satisfies(run -> {
            assertThat(run.lines()).isEqualTo(Sir.run("equations").lines());
            assertThat(run.err()).contains(NOTE);
        });
        Scenario scenario = Equations.scenario().seed(5).build();
        assertThat(scenario.seed()).isEmpty();
        assertThat(scenario.notes()).hasSize(1);
        Scenario random = scenario.toBuilder()
                .set(Equations.METHOD, Equations.Method.BINOMIAL)
                .build();
        assertThat(random.seed()).hasValue(5);
        assertThat(random.notes()).isEmpty();
    }

    @Test
    void aSweepOverMethodsUsesItWhereItCan() {
        Sir sweep = Sir.run("sweep boarding-school --vary method=euler,binomial --seed 5 --format csv");
        assertThat(sweep.lines().get(2)).startsWith("binomial,1,5,");
        assertThat(sweep.err()).doesNotContain(NOTE);
    }

    @Test
    void itMustStillBeANumber() {
        Sir.typing(CASES, "data - --seed x").assertRefused("--seed");
    }
}
