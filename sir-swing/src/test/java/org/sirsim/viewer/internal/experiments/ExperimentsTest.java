package org.sirsim.viewer.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.toml;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.disease.Disease;
import org.sirsim.file.ScenarioFile;
import org.sirsim.file.internal.Examples;
import org.sirsim.file.internal.ScenarioWriter;
import org.sirsim.fit.Fit;
import org.sirsim.fit.FitResult;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.model.Units;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.ScenarioCounts;

class ExperimentsTest {
    @TempDir
    Path folder;

    @Test
    void anAdoptedFitHasWholePeopleAndItsSavedFileRepeatsIt() {
        CheckedScenario valley = Examples.scenario("valley-flu");
        Outcome fit = FitRun.of(valley, ScenarioCounts.tableOf(valley.toBuilder()), OptionalInt.of(7), share -> {});
        CheckedScenario adopted = fit.adopted().orElseThrow().get();
        double first = adopted.get(Disease.INFECTED).orElseThrow();
        assertThat(first).isNotEqualTo(Math.rint(first));
        assertThat(adopted.plan().units()).isEqualTo(Units.PEOPLE);
        ScenarioWriter.write(adopted, folder.resolve("v.toml"));
        FitResult again = Fit.of(ScenarioFile.read(folder.resolve("v.toml"))).run();
        assertThat(again.scenario().get(Disease.INFECTED).orElseThrow()).isCloseTo(first, within(0.01));
        assertThat(again.predictions())
                .as("the dialog's days to forecast are not saved")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            population=1000;infected=3 | infected | 2.5 | 1000
            population=1000;infected=3 | population | 987.654 | 988
            susceptible=997;infected=3 | infected | 2.3 | 999
            compartments={S=997,I=3};flow=[{from='S',to='I',by='I',rate=0.3}] | I | 1.7 | 999
            compartments={S='2*half',I=3};parameters={half=500};flow=[{from='S',to='I',by='I',rate=0.3}] | half | 400.1 | 803
            """, quoteCharacter = '"')
    void peopleStayWholeWhicheverValueBecomesAFraction(String keys, String name, String value, double population) {
        CheckedScenario own = toml("method='rk4';" + keys);
        CheckedScenario found = own.toBuilder().setText(name, value).build();
        assertThat(found.plan().units()).isEqualTo(Units.EXACT);
        CheckedScenario kept = WholePeople.keep(own, found);
        assertThat(kept.plan().units()).isEqualTo(Units.PEOPLE);
        assertThat(kept.plan().population()).isEqualTo(population);
        assertThat(kept.start().row().get("I"))
                .as("the first cases")
                .isEqualTo(found.start().row().get("I"));
        assertThat(WholePeople.keep(found, found)).isSameAs(found);
    }

    @Test
    void aTableWithAForecastsPriorsCanBeFittedAndKeepsThem() {
        CheckedScenario flu = Examples.scenario("seasonal-flu");
        FitSetup table = ScenarioCounts.tableOf(flu.toBuilder()).with(FitSetup.ESTIMATE, List.of("r0", "infected"));
        Outcome fit = FitRun.of(flu, table, OptionalInt.empty(), share -> {});
        assertThat(fit.report()).anyMatch(line -> line.contains("priors are not used"));
        assertThat(ScenarioCounts.tableOf(fit.adopted().orElseThrow().get().toBuilder())
                        .priors())
                .hasSize(2);
    }

    @Test
    void messagesNameFieldsAndMenusInPlaceOfOptionsAndCommands() {
        assertThat(WindowWording.of(
                        "Use `likelihood = least-squares`, more `particles`, `sum`, `samples`, `start_date` or sir forecast.",
                        List.of(WindowWording.SCATTER, WindowWording.PARTICLES)))
                .isEqualTo("Use \"Scatter: least-squares\", more particles, \"Sum\" (under Counts),"
                        + " samples (in the file's [fit] table), start date or Run → Forecast.");
    }
}
