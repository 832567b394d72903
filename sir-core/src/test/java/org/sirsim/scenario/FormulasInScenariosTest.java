package org.sirsim.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.change;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.transfer;
import static org.sirsim.Scenarios.vaccination;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.InputException;
import org.sirsim.disease.Compartment;
import org.sirsim.disease.Disease;
import org.sirsim.disease.Flow;
import org.sirsim.equations.Equations;
import org.sirsim.file.ScenarioFile;
import org.sirsim.fit.Fit;
import org.sirsim.fit.FitResult;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.intervention.Intervention;
import org.sirsim.series.Series;

/** Formulas, tables, dates and derived columns, as a scenario states them. */
class FormulasInScenariosTest {
    @TempDir
    Path folder;

    private static List<ActiveDays.Period> periods(String scenario) {
        return toml(scenario).run().summary().interventions().get(0).periods();
    }

    private static ActiveDays.Period days(int from, int to) {
        return new ActiveDays.Period(from, to);
    }

    @Test
    void parametersUseOneAnotherInAnyOrder() {
        assertThat(rows("beta='a*gamma';infected='N/100';[parameters];a='b + 1';b=2"))
                .isEqualTo(rows("beta=0.30000000000000004"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "beta='a';[parameters];a='b';b='a' | circle",
                "beta='0.3*gama' | Did you mean gamma",
                "beta='0.3*(1' | :1: beta is",
                "gamma='beta - 1' | comes to -0.7",
                "[parameters];a=1 | no effect",
                "[parameters];beta=1 | taken",
                "beta='rt' | a rate cannot use rt",
                "[derived];s='I' | another column",
                "[capacity];H=5 | no such compartment",
                "season_peak=3 | with seasonality",
                "latent_stages=2 | with sigma",
                "stages=20 | each stage lasts",
                "r0=3;beta=1 | Keep one",
                "r0=30 | needs a beta of 3",
                "beta=1.7 | give r0",
                "r0=2;gamma=0 | never ends",
                "[[intervention]];type='lockdown';from=2020-03-01 | start_date",
                "[[intervention]];type='lockdown';repeat=7 | Give to",
                "[[intervention]];type='lockdown';lasts=7 | with when",
                "[[intervention]];type='change';key='sigma';value=1 | nothing of that name",
                "[[intervention]];type='change';key='beta';value=-1 | from 0 to 1",
                "[[intervention]];type='transfer';source='S';target='X';share=1 | no such compartment",
                "[[intervention]];type='transfer';source='S';target='I' | share or people",
                "[compartments];S=1;[[flow]];to='S';rate=1 | give amount",
                "[compartments];S=1;I=0;[[flow]];from=['S', 'I'];amount=1 | how many leave each"
            })
    void aMistakeIsRefusedWithItsCause(String scenario, String cause) {
        assertThatThrownBy(() -> toml(scenario))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aStrengthIsTakenAtTheStartOfEachDay() {
        assertThat(rows("days=3" + vaccination("doses='10*t'")).stream().map(row -> row.get("V")))
                .containsExactly(0.0, 0.0, 10.0, 30.0);
        assertThatThrownBy(() -> rows("days=30" + lockdown("reduction='t/10'"))).hasMessageContaining("on day 12");
    }

    @Test
    void aWindowRepeatsAndATriggerLasts() {
        assertThat(periods("days=20" + lockdown("from=3;to=4;repeat=7")))
                .containsExactly(days(3, 4), days(10, 11), days(17, 18));
        assertThat(periods("method='rk4';step=10;days=20" + lockdown("from=3;to=4;repeat=7")))
                .containsExactly(days(3, 4), days(10, 11), days(17, 18));
        assertThat(periods("days=20" + lockdown("when='t == 2 or t == 4 or t == 10';lasts=5")))
                .containsExactly(days(3, 7), days(11, 15));
    }

    @Test
    void theLastChangeWinsAndEachEnds() {
        List<Row> rows = rows("days=6;[derived];b='beta'" + change("key='beta';value='beta/3';from=2;to=5")
                + change("key='r0';value=5;from=3;to=3"));
        assertThat(rows.stream().mapToDouble(row -> row.get("b")).toArray())
                .containsExactly(new double[] {0.3, 0.3, 0.1, 0.5, 0.1, 0.1, 0.3}, within(1e-15));
    }

    @Test
    void derivedColumnsAndConditionsSeeArrivals() {
        Result result = toml("fatality=0.1;[derived];died='new_D';twice='2*died';[capacity];I=200"
                        + lockdown("when='twice >= 4';lasts=1;reduction=0"))
                .run();
        List<Row> rows = result.rows();
        for (int day = 1; day < rows.size(); day++) {
            assertThat(rows.get(day).get("twice"))
                    .isEqualTo(2 * (rows.get(day).get("D") - rows.get(day - 1).get("D")));
            assertThat(result.summary().interventions().get(0).includes(day))
                    .isEqualTo(rows.get(day - 1).get("died") >= 2);
        }
        assertThat(result.summary().figures().get("days_over_capacity"))
                .isPositive()
                .isEqualTo(
                        (double) rows.stream().filter(row -> row.get("I") > 200).count());
    }

    @Test
    void aTableHoldsFromEachDateAndSurvivesSaving() throws IOException {
        Files.writeString(
                folder.resolve("doses.csv"),
                "date,place,n\n2021-01-02,a,10\n2021-01-02,b,99\n2021-01-09,a,1\n2021-01-16,a,0\n");
        Path file = Files.writeString(
                folder.resolve("a.toml"),
                ("start_date=2021-01-01;days=20;beta='0*given';[tables.given];file='doses.csv';column='n';where='place=a';amounts=false"
                                + vaccination("doses='given';from=2021-01-03"))
                        .replace(';', '\n'));
        Scenario scenario = ScenarioFile.read(file);
        List<Row> rows = scenario.run().rows();
        assertThat(last(rows).get("V")).isEqualTo(6 * 10 + 7);
        assertThat(rows.get(2).date()).contains(LocalDate.of(2021, 1, 3));
        assertThat(scenario.run().warnings()).isEmpty();
        Path saved = Files.createDirectory(folder.resolve("other")).resolve("b.toml");
        ScenarioFile.write(scenario, saved);
        assertThat(ScenarioFile.read(saved).run().rows()).isEqualTo(rows);
    }

    @Test
    void aProgramCanStateAllOfIt() throws IOException {
        Scenario scenario = Equations.scenario()
                .set(Equations.METHOD, Equations.Method.RK4)
                .set(Disease.COMPARTMENTS, List.of(new Compartment("S", 990), new Compartment("I", 0)))
                .setText("compartments.I", "S/99")
                .setText("parameters.mu", "1/100")
                .setText("derived.share", "I/N")
                .setText("start_date", "2020-01-01")
                .set(
                        Disease.FLOWS,
                        List.of(
                                Flow.arrival("S", "mu*N"),
                                Flow.departure(List.of("S", "I"), "mu"),
                                Flow.transition("S", "I", "0.3*S*I/N")
                                        .asAmount()
                                        .countedAsInfection(true)))
                .add(Intervention.change("mu", 0.1).withText(Intervention.FROM, "2020-01-11"))
                .add(Intervention.transfer("I", "S", 2).to(3).with(Intervention.REPEAT, 9))
                .build();
        List<Row> expected = rows("method='rk4';[compartments];S=990;I=10;[parameters];mu=0.01"
                + flows(
                        "to='S', amount='mu*N'",
                        "from=['S', 'I'], rate='mu'",
                        "from='S', to='I', amount='0.3*S*I/N', infection=true")
                + change("key='mu';value=0.1;from=10") + transfer("source='I';target='S';people=2;to=3;repeat=9"));
        assertThat(scenario.run().rows()).isEqualTo(expected);
        assertThat(scenario.interventions().get(0).text(Intervention.FROM)).contains("2020-01-11");
        ScenarioFile.write(scenario, folder.resolve("saved.toml"));
        assertThat(ScenarioFile.read(folder.resolve("saved.toml")).run().rows()).isEqualTo(expected);
    }

    @Test
    void aFitFindsR0ASeasonAndANegativeParameter() {
        String model = "method='adaptive';days=300;gamma=0.1;omega=0.01;seasonality=0.3;infected='exp(a)';";
        double[] truth = rows(model + "r0=1.8;season_peak=-20;[parameters];a=-1.5").stream()
                .mapToDouble(row -> row.get("I"))
                .toArray();
        FitResult fit = Fit.of(toml(model + "r0=1.5;[parameters];a=-1"))
                .observe("I", Series.of("I", truth))
                .estimate("r0", "season_peak", "a")
                .run();
        assertThat(fit.estimates().get("r0").value()).isCloseTo(1.8, within(1e-4));
        assertThat(fit.estimates().get("season_peak").value()).isCloseTo(-20, within(1e-2));
        assertThat(fit.estimates().get("a").value())
                .isCloseTo(-1.5, within(1e-3))
                .isBetween(
                        fit.estimates().get("a").low(), fit.estimates().get("a").high());
    }

    @Test
    void formulasHaveATypedRoute() {
        Scenario typed = Equations.scenario()
                .setFormula(Disease.BETA, "usual * exp(-t/100)")
                .define("usual", "3 * gamma")
                .derive("share", "I/N")
                .build();
        assertThat(typed.run().rows()).isEqualTo(rows("beta='0.1*3*exp(-t/100)'"));
        assertThat(typed.run().rows().get(0).get("share")).isEqualTo(0.01);
        assertThat(typed.formula(Disease.BETA)).contains("usual * exp(-t/100)");
        assertThat(typed.formula(Disease.GAMMA)).isEmpty();
    }
}
