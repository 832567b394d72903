package org.sirsim.intervention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.change;
import static org.sirsim.Scenarios.counts;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.transfer;
import static org.sirsim.Scenarios.vaccination;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.file.ScenarioFile;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;

/** Values by group in interventions and columns, and the names that reach one group, Rt and the reports. */
class GroupValuesTest {
    private static final String GROUPS =
            ";[groups];names=['young','65+'];population=[600,400];contacts=[[2,1],[1.5,1]]";
    private static final String START = "method='rk4';days=30;beta=0.1;";

    private static List<Row> run(String keys, String tables) {
        return rows(START + "by_group=true;" + keys + GROUPS + tables);
    }

    private static void assertSame(List<Row> actual, List<Row> expected) {
        for (String group : List.of("young", "65+")) {
            assertThat(counts(last(actual).group(group)))
                    .containsExactly(counts(last(expected).group(group)), within(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "quarantine | rate=[0.1,0.3] | rate=0.1 | rate=0.3",
                "vaccination | rate=0.02;efficacy=[0.9,0.4] | rate=0.02;efficacy=0.9 | rate=0.02;efficacy=0.4",
                "vaccination | doses=[3,8] | doses=3 | doses=8",
                "change | key='gamma';value=[0.2,0.05] | key='gamma';value=0.2 | key='gamma';value=0.05",
                "change | key='infectious_days';value=[5,20] | key='gamma';value=0.2 | key='gamma';value=0.05",
                "transfer | source='S';target='R';people=[2,1] | source='S';target='R';people=2 | source='S';target='R';people=1",
                "lockdown | reduction=[0,0.7] | reduction=0 | reduction=0.7"
            })
    void aListIsOneInterventionForEachGroup(String type, String list, String first, String second) {
        String start = ";[[intervention]];type='" + type + "';from=3;";
        assertSame(
                run("", start + list),
                run("", start + first + ";groups=['young']" + start + second + ";groups=['65+']"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lockdown';reduction=X",
                "vaccination';doses=25;efficacy=X",
                "vaccination';doses=25;efficacy=X;priority='last'"
            })
    void aListOfEqualValuesIsThatValue(String keys) {
        String start = ";[[intervention]];type='" + keys;
        assertSame(run("", start.replace("X", "[0.6,0.6]")), run("", start.replace("X", "0.6")));
    }

    @Test
    void dosesAreSharedAndThenWorkAsEachGroupsEfficacySays() {
        Row day = run("infected=0", vaccination("doses=100;efficacy=[0.9,0.5]")).get(1);
        assertThat(day.group("young").get("V")).isCloseTo(60 * 0.9, within(1e-9));
        assertThat(day.group("65+").get("V")).isCloseTo(40 * 0.5, within(1e-9));
    }

    @Test
    void aColumnThatDiffersByGroupIsAddedUpAndCanBeTested() {
        String tables =
                ";[parameters];severe=[0.01,0.2];[derived];admitted='severe*new_I';share='admitted/N';old=\"I.QUOTE65+QUOTE\"";
        String text = (START + GROUPS + tables + lockdown("when='admitted > 1';reduction=0"))
                .replace(';', '\n')
                .replace('\'', '"')
                .replace("QUOTE", "'");
        Result totals = ScenarioFile.parse(text).run();
        List<Row> parts = run("", "");
        for (Row row : totals.rows()) {
            Row same = parts.get((int) row.day());
            double admitted = 0.01 * same.group("young").newInfections()
                    + 0.2 * same.group("65+").newInfections();
            assertThat(row.get("admitted")).isCloseTo(admitted, within(1e-9));
            assertThat(row.get("share")).isCloseTo(admitted / 1000, within(1e-12));
            assertThat(row.get("old")).isCloseTo(same.group("65+").get("I"), within(1e-9));
            assertThat(totals.summary().interventions().get(0).includes((int) row.day() + 1))
                    .isEqualTo(admitted > 1 && row.day() < 30);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"adaptive", "rk4", "discrete"})
    void aFlowMayNameEachGroupsPeople(String method) {
        String start = "method='" + method
                + "';days=40;[groups];names=['a','b'];population=[600,400];contacts=[[2,1],[1.5,1]];[compartments];S=0;I=10;R=0"
                + flows("from='I', to='R', rate=0.1");
        Result byHand = toml(start + ";[parameters];x=[2,1.5]"
                        + flows("from='S', to='I', infection=true, rate='0.1*(x*I.a/N.a + I.b/N.b)'"))
                .run();
        Result byMatrix =
                toml(start + flows("from='S', to='I', by='I', rate=0.1")).run();
        assertThat(counts(last(byHand.rows()))).containsExactly(counts(last(byMatrix.rows())), within(1e-6));
        assertThat(byHand.summary().figures().get("r0"))
                .isCloseTo(byMatrix.summary().figures().get("r0"), within(1e-9));
    }

    @Test
    void aPercentageInATestOfOneGroupIsOfThatGroup() {
        int first = run("", "").stream()
                .filter(row -> row.group("young").get("I") > 60)
                .mapToInt(row -> (int) row.day())
                .findFirst()
                .orElseThrow();
        assertThat(toml(START + GROUPS + lockdown("when='I.young > 10%'"))
                        .run()
                        .summary()
                        .interventions()
                        .get(0)
                        .periods()
                        .get(0)
                        .from())
                .isEqualTo(first + 1);
    }

    @Test
    void aConditionSeesRtUnderTheDayBeforeAndAColumnSeesTheColumn() {
        Result result = toml("method='adaptive';rt=true;days=200;[derived];twice='2*rt'"
                        + lockdown("when='rt > 2';until='rt < 0.9'"))
                .run();
        assertThat(result.rows()).allSatisfy(row -> assertThat(row.get("twice")).isEqualTo(2 * row.get("rt")));
        ActiveDays.Period locked =
                result.summary().interventions().get(0).periods().get(0);
        assertThat(locked.from()).isOne();
        assertThat(1.5 * result.rows().get(locked.to()).get("S") / 1000).isLessThan(0.9);
        assertThat(1.5 * result.rows().get(locked.to() - 1).get("S") / 1000).isGreaterThan(0.9);
        assertThatThrownBy(() -> toml("beta='0.1*rt'")).hasMessageContaining("a rate cannot use rt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ";by_group=true" + GROUPS})
    void aRateFollowsTheReportsOfTheRowBefore(String groups) {
        List<Row> rows =
                rows("method='euler';days=20;reporting=0.5;reporting_delay=2;gamma='0.1 + reported/100'" + groups);
        for (int day = 1; day < rows.size(); day++) {
            Row before =
                    groups.isEmpty() ? rows.get(day - 1) : rows.get(day - 1).group("young");
            Row after = groups.isEmpty() ? rows.get(day) : rows.get(day).group("young");
            assertThat(after.get("R") - before.get("R"))
                    .isCloseTo((0.1 + before.get("reported") / 100) * before.get("I"), within(1e-9));
        }
        assertThat(last(rows).get("reported")).isPositive();
    }

    @Test
    void aNewR0HoldsUnderTheOtherChanges() {
        Scenario both = ScenarioFile.read(Path.of("src/test/resources/models/two-changes.toml"));
        assertThat(last(both.run().rows()).get("rt")).isCloseTo(1.5, within(1e-4));
        String changes = change("key='r0';value=1.5") + change("key='gamma';value=[0.2,0.4]");
        assertThat(run("rt=true;infected=1e-9", changes).get(1).get("rt")).isCloseTo(1.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "young, 65+, 300, 700",
        "S.young, 65+, 303, 697",
        "S, S.65+, 303, 697",
        "young, R, 600, 400",
        "I.young, V.65+, 597, 403"
    })
    void aTransferMayTakePeopleToAnotherGroup(String source, String target, double young, double old) {
        Row day = rows("method='rk4';days=1;beta=0;gamma=0;by_group=true" + GROUPS
                        + transfer("source='" + source + "';target='" + target + "';share=0.5"))
                .get(1);
        assertThat(day.group("young").population()).isCloseTo(young, within(1e-9));
        assertThat(day.group("65+").population()).isCloseTo(old, within(1e-9));
    }

    @Test
    void aGroupThatATransferEmptiesReportsItsFinalSize() {
        Result result = toml("method='rk4';days=1;by_group=true" + GROUPS
                        + transfer("source='young';target='65+';share=0.5"))
                .run();
        assertThat(result.summary().group("young").figures().get("final_population"))
                .isEqualTo(result.rows().get(1).group("young").population());
    }

    @Test
    void infectionFollowsTheSizesThatATransferLeaves() {
        List<Row> rows = rows("method='euler';days=2;by_group=true;gamma=0" + GROUPS
                + transfer("source='young';target='65+';share=0.5;to=1"));
        Row young = rows.get(1).group("young");
        Row old = rows.get(1).group("65+");
        assertThat(rows.get(2).group("young").newInfections())
                .isCloseTo(0.3 * young.get("S") * (2 * young.get("I") / 300 + old.get("I") / 700), within(1e-9));
    }
}
