package org.sirsim.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.transfer;
import static org.sirsim.Scenarios.vaccination;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Notation;
import org.sirsim.formula.internal.Scope;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.MovedPeople;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.scenario.internal.CheckedScenario;

/** What vaccinations and transfers are said to move is what they do move. */
class InterventionFlowsTest {
    private static final String GROUPS =
            "method='rk4';groups={names=['young','old'],population=[600,400],contacts=[[1,1],[1.5,1]]}";

    /** Works a printed formula out on a row, with the names that are explained below the equations. */
    private static double valueOf(String text, Map<String, String> meanings, SimulationRow row) {
        String numbers = Pattern.compile("\\b[A-Za-z]\\w*\\b(?!\\()")
                .matcher(text)
                .replaceAll(name -> "("
                        + (meanings.containsKey(name.group())
                                ? valueOf(meanings.get(name.group()), meanings, row)
                                : row.get(name.group()))
                        + ")");
        Scope scope = new Scope(0);
        return scope.program().start(scope.compile(new Stated(Formula.parse(numbers), "", "")));
    }

    /** The disease stands still here, so the end of a day has the counts of the row before. Doses and people run out. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "type='vaccination';rate=0.03;efficacy=0.9",
                "type='vaccination';rate='0.01 + V/5000'",
                "type='vaccination';doses=300;efficacy=0.8",
                "type='vaccination';speed=0.3;efficacy=0.7;unvaccinable=100",
                "type='transfer';source='R';target='S';share=0.2",
                "type='transfer';source='R';target='I';people=30",
                "type='transfer';source='R';target='I';people=30;[[intervention]];type='transfer';source='V';target='S';share=0.5"
            })
    void theEquationsAndTheArrowsGiveEachDaysChange(String intervention) {
        CheckedScenario scenario = toml("method='euler';days=6;beta=0;gamma=0;population=1000;infected=10;recovered=100"
                + ";vaccinated=50;[[intervention]];" + intervention);
        String explained = Explanation.rules(scenario);
        Map<String, String> meanings = new HashMap<>(Map.of("beta", "0", "gamma", "0"));
        Pattern.compile("(?m)^  (\\S+) += (.*?)(, (all at once|each day).*)?$")
                .matcher(explained)
                .results()
                .forEach(line -> meanings.put(line.group(1), line.group(2)));
        EngineSimulation run = scenario.start();
        double moved = 0;
        while (run.hasNext()) {
            SimulationRow before = run.row();
            SimulationRow after = run.step();
            for (String name : scenario.compartments()) {
                assertThat(valueOf(meanings.get("d" + name + "/dt"), meanings, before))
                        .as("%s in%n%s", name, explained)
                        .isCloseTo(after.get(name) - before.get(name), within(1e-9));
            }
            for (MovedPeople arrow : MovedPeople.of(run)) {
                String label = Notation.TEXT.write(new Laws(scenario).of(arrow.flow()));
                assertThat(valueOf(label, meanings, before)).as(label).isCloseTo(arrow.people(), within(1e-9));
                moved += arrow.people();
            }
        }
        assertThat(moved).isGreaterThan(50);
    }

    @Test
    void aRoundIsSaidToComeAtTheEndOfTheDay() {
        CheckedScenario scenario = toml("method='rk4'" + vaccination("rate=0.03;efficacy=0.9;from=5;to=20"));
        assertThat(Explanation.of(scenario, Notation.TEXT))
                .contains(
                        "dV/dt = vaccination\n",
                        "vaccination = 0.03*0.9*S, all at once at the end of each day, from day 5 to 20\n");
        assertThat(Explanation.of(scenario, Notation.LATEX))
                .contains("0.03 \\cdot 0.9 \\, S\\text{, all at once at the end of each day, from day 5 to 20}")
                .doesNotContain("{dt} &= 0");
    }

    @Test
    void aStageLosesItsShareOfATransfer() {
        assertThat(Explanation.rules(toml("method='rk4';stages=2" + transfer("source='I';target='R';people=3"))))
                .containsPattern("dI\\S*2\\S*/dt += .* - transfer\\*I\\S*2\\S*/I\n")
                .containsPattern("dR/dt += .* \\+ transfer\n");
    }

    @Test
    void withGroupsItSaysWhoseDosesTheyAre() {
        assertThat(Explanation.rules(toml(GROUPS + vaccination("doses=40;efficacy=0.5;priority='last'"))))
                .contains("min(S, 40*0.5)", "for all groups together, given in turn to old, young");
        assertThat(Explanation.rules(toml(GROUPS + vaccination("rate=[0.1,0.2];efficacy=0.5"))))
                .contains("[0.1, 0.2]*0.5*S", "within each group");
    }

    @Test
    void thoseWhoOnlyChangeGroupAreInTheEquationsToo() {
        assertThat(Explanation.rules(toml(GROUPS + transfer("source='young';target='old';share=0.1"))))
                .contains("dR/dt = gamma*I + moved[R]", "0.1*R", "within young, and they join old");
    }
}
