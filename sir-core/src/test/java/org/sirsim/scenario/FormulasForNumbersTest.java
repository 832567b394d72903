package org.sirsim.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.InputException;
import org.sirsim.file.ScenarioFile;
import org.sirsim.fit.Fit;
import org.sirsim.fit.FitResult;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.explain.Explanation;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** Wherever a number may stand, a formula may. */
class FormulasForNumbersTest {
    private static final String GROUPS = ";[groups];names=['young','old'];population=[600,400]";
    private static final String K = ";[parameters];k=2";

    private static String expanded(String scenario) {
        return scenario.replace("GROUPS", GROUPS).replace("LOCKDOWN", lockdown(""));
    }

    private static List<String> table(Scenario scenario) {
        boolean reports = CheckedScenario.of(scenario).outputs().reporting().isPresent();
        return scenario.run().rows().stream()
                .map(row -> row + (reports ? " " + row.get("reported") : ""))
                .toList();
    }

    /** Each scenario has a gap, which is filled by a formula of k = 2, and by what that comes to. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            days=?                                                 | '10*k'              | 20
            days=?                                                 | '0.035*k*100'       | 7
            stages=?                                               | 'k+1'               | 3
            method='rk4';step=?                                    | '1/k'               | 0.5
            method='binomial';seed=?                               | 'k^3'               | 8
            contact_probability=?                                  | '1/(k+2)'           | 0.25
            infectious_days=?                                      | '4*k'               | 8
            infectious_days=?GROUPS                                | [4,'4*k']           | [4,8]
            reporting=?                                            | '1/k'               | 0.5
            reporting_delay=?                                      | '3*k'               | 6
            reporting_delay=5;reporting_delay_sd=?                 | 'k'                 | 2
            gamma=?GROUPS                                          | ['1/8','k/8']       | [0.125,0.25]
            gamma=?GROUPS                                          | ['max(0,k/8)','1/k']| [0.25,0.5]
            infected=?GROUPS                                       | ['N/100','k/0.7']   | [6,3]
            r0=2;gamma=?GROUPS                                     | [0.1,'k/8']         | [0.1,0.25]
            GROUPS;ageing=?                                        | ['k/100']           | [0.02]
            GROUPS;moves=?                                         | [[0,'k/100'],[0,0]] | [[0,0.02],[0,0]]
            GROUPS;contacts=?                                      | [[1,'k'],[3,1]]     | [[1,2],[3,1]]
            [groups];population=?                                  | [500,'k*100']       | [500,200]
            GROUPS;[[groups.layer]];name='a';contacts=[[1,0],[0,1]];weight=? | '1/k'     | 0.5
            GROUPS;[compartments];S=0;I=9;[[flow]];from='I';to='S';rate=? | [0.1,'min(1,k/8)'] | [0.1,0.25]
            LOCKDOWNfrom=?                                         | '10*k'              | 20
            LOCKDOWNto=?                                           | '10*k'              | 20
            LOCKDOWNfrom=3;to=5;repeat=?                           | '7*k'               | 14
            LOCKDOWNwhen='I>50';lasts=?                            | '7*k'               | 14
            """)
    void aFormulaRunsAsItsValueDoesAndSurvivesSaving(
            String gapped, String formula, String value, @TempDir Path folder) {
        Scenario written = toml(expanded(gapped).replace("?", formula) + K);
        List<String> expected = table(toml(expanded(gapped).replace("?", value)));
        assertThat(table(written)).isEqualTo(expected);

        ScenarioFile.write(written, folder.resolve("saved.toml"));
        Scenario saved = ScenarioFile.read(folder.resolve("saved.toml"));
        assertThat(table(saved)).isEqualTo(expected);
        assertThat(table(saved.toBuilder().setText("k", "4").build()))
                .isEqualTo(table(toml(expanded(gapped).replace("?", formula) + ";[parameters];k=4")))
                .isNotEqualTo(expected);
    }

    @Test
    void aListIsAlsoAFlagAndAParameterAndOneGroupCanBeSet() {
        List<String> expected = table(toml("gamma=[0.125,0.25]" + GROUPS));
        Scenario plain = toml("gamma='k/8'" + GROUPS + K);
        assertThat(table(plain.toBuilder()
                        .setText("gamma", "[\"1/8\", max(k/8, 0)]")
                        .build()))
                .isEqualTo(expected);
        assertThat(table(plain.toBuilder().setText("gamma.young", "k/16").build()))
                .isEqualTo(expected);
        assertThat(table(toml("gamma='g'" + GROUPS + K + ";g=[0.125,'k/8']"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"gamma=[0.1,'1/(5+t)']", "infectious_days=[10,'5+t']"})
    void anEntryMayVaryWithTime(String recovery) {
        SimulationRow end = (SimulationRow)
                last(rows("method='adaptive';by_group=true;days=20;beta=0;infected=[100,100];" + recovery + GROUPS));
        assertThat(end.groups().get(0).get("I")).isCloseTo(100 * Math.exp(-2), within(1e-6));
        // dI/dt = -I/(5 + t), so I = 100 × 5/(5 + t).
        assertThat(end.groups().get(1).get("I")).isCloseTo(20, within(1e-6));
    }

    @Test
    void reportingMayDifferByGroupAndWithTime() {
        String run = "method='rk4';days=30;reporting_delay=3;";
        List<Row> everyCase = rows(run + "by_group=true" + GROUPS);
        List<Row> some = rows(run + "reporting=[0.2,'t/100']" + GROUPS);
        for (int day = 0; day <= 30; day++) {
            List<SimulationRow> groups = ((SimulationRow) everyCase.get(day)).groups();
            assertThat(some.get(day).get("reported"))
                    .isCloseTo(
                            0.2 * groups.get(0).get("reported")
                                    + day / 100.0 * groups.get(1).get("reported"),
                            within(1e-12));
        }
        assertThat(last(rows(run + "reporting='t/100'")).get("reported"))
                .isCloseTo(0.3 * last(rows(run)).get("reported"), within(1e-12));
    }

    @Test
    void aStartingCountMayNameAKeyAtItsDefault() {
        assertThat(rows("infected='20*beta';recovered='1/gamma'").get(0))
                .extracting(row -> row.get("I"), row -> row.get("R"))
                .containsExactly(6.0, 10.0);
        assertThat(rows("infected='1/gamma';infectious_days=7").get(0).get("I")).isEqualTo(7);
    }

    @Test
    void aParameterThatGivesADayCanBeFitted() {
        String scenario =
                "method='rk4';days='6*n'" + lockdown("from='start';to='start+14'") + ";[parameters];n=10;start=";
        double[] truth =
                rows(scenario + 18).stream().mapToDouble(row -> row.get("I")).toArray();
        FitResult fit = Fit.of(toml(scenario + 14))
                .observe("I", Series.of("ill", truth))
                .estimate("start")
                .run();
        assertThat(fit.estimates().get("start").value()).isEqualTo(18);
        assertThat(fit.scenario().toString()).contains("days=6*n");
    }

    @Test
    void explainShowsTheFormulas() {
        String scenario = "days='10*k';gamma=[0.1,'k/8'];reporting='1/k'" + GROUPS + ";ageing=['k/100']"
                + lockdown("from='3*k'") + K;
        assertThat(Explanation.of(toml(scenario), Notation.TEXT).replaceAll(" +", " "))
                .contains("days = 10*k = 20", "gamma = [0.1, k/8]", "reporting = 1/k", "ageing = [k/100]", "from 3*k");
        assertThat(Explanation.of(toml("days='10*k'" + K), Notation.TEXT)).contains("10*k = 20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            days='5/k'                        | days is "5/k", but that comes to 2.5, and it must be a whole number
            days='k+t'                        | at the start, so it cannot vary with time
            stages='100*k'                    | that comes to 200, and the limit is 100
            days='k*j'                        | there is no name j
            LOCKDOWNfrom='k*t'                | cannot vary with time
            LOCKDOWNfrom=9;to='k'             | that comes to 2, and the first active day is 9
            GROUPS;ageing=['k*t']             | [groups] ageing, entry 1 is "k*t", but it is worked out once
            GROUPS;contacts=[[1,1],['-k',1]]  | contacts, row 2, entry 1 is "-k", but that comes to -2
            gamma=[0.1,'k*j']GROUPS           | at character 9 ("j]") there is no name j
            gamma=[0.1,'k',0.1]GROUPS         | that is 3 values for 2 groups
            fatality=[0.1,'k']GROUPS          | that comes to 2, and it must be a number from 0 to 1
            infectious_days='1/k'             | That makes gamma "1/(1/k)", but that comes to 2
            infectious_days='k..2*k'          | a range needs individual people
            infectious_days='2*k..k'          | that comes to 4..2, and a range must rise
            reporting='k'                     | that comes to 2, and it must be a number from 0 to 1
            reporting='t/k'                   | on day 3 that comes to 1.5
            reporting='k/reported'            | the share reported cannot depend on
            r0=2;infected='k*beta'            | beta is itself worked out from the start
            transmission='density';infected='k*beta' | beta is itself worked out from the start
            """)
    void aFormulaThatDoesNotFitIsRefused(String scenario, String message) {
        assertThatThrownBy(() -> rows(expanded(scenario) + K))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
