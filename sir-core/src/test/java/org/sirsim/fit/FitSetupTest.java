package org.sirsim.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sirsim.InputException;
import org.sirsim.file.ScenarioFile;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;

/** The ways of stating a fit: a [fit] table, and the typed methods. */
class FitSetupTest {
    private static final String TABLE = """
            [fit]
            data = 'weeks.csv'
            where = { town = 'A' }
            end = 2020-02-09
            observe = { new_infections = 'cases' }
            estimate = ['beta', 'gamma']
            likelihood = 'poisson'
            samples = 100
            seed = 5
            prior = { beta = 'normal(0.4,0.125)', gamma = 'gamma(2,10)' }
            """;
    private static final Series WEEKS =
            Series.weekly("cases", LocalDate.of(2020, 1, 5), 30, 110, Double.NaN, 290, 110, 30);

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheCounts() throws IOException {
        Files.writeString(folder.resolve("weeks.csv"), """
                date,town,cases
                2020-01-05,A,30
                2020-01-05,B,-1
                2020-01-12,A,110
                2020-01-12,B,2
                2020-01-19,A,
                2020-01-26,A,290
                2020-02-02,A,110
                2020-02-09,A,30
                2020-02-16,A,9
                """);
    }

    private Scenario scenario(String rest) throws IOException {
        return ScenarioFile.read(Files.writeString(
                folder.resolve("flu.toml"),
                "method='adaptive'\npopulation=1000\ninfected=5\nbeta=0.4\ngamma=0.2\n" + rest));
    }

    private Fit byHand() throws IOException {
        return Fit.of(scenario(""))
                .observe("new_infections", WEEKS)
                .estimate("beta", "gamma")
                .likelihood(Fit.Likelihood.POISSON)
                .samples(100)
                .prior("gamma", Prior.gamma(2, 10));
    }

    @Test
    void aTableGivesTheSameFitAsTheTypedMethods() throws IOException {
        FitResult typed =
                byHand().seed(5).prior("beta", Prior.normal(0.4, 0.125)).run();
        FitResult table = Fit.of(scenario(TABLE)).run();
        assertThat(table.estimates()).isEqualTo(typed.estimates());
        assertThat(table.matches()).isEqualTo(typed.matches()).hasSize(5);
        assertThat(table.firstDate()).isEqualTo(typed.firstDate()).contains(LocalDate.of(2019, 12, 29));
    }

    @Test
    void whatAProgramStatesOverridesTheTableAndPriorsDoSoByName() throws IOException {
        Prior other = Prior.uniform(0.1, 1);
        assertThat(Fit.of(scenario(TABLE)).seed(6).prior("Beta", other).run().estimates())
                .isEqualTo(byHand().seed(6).prior("beta", other).run().estimates());
    }

    @Test
    void aFitThatObservesAndEstimatesDoesNotUseTheTable() throws IOException {
        FitResult plain = Fit.of(scenario(""))
                .observe("new_infections", WEEKS)
                .estimate("beta")
                .run();
        for (String table : new String[] {TABLE, "[fit]\nlikelihood='unheard-of'\ndata='absent.csv'"}) {
            FitResult found = Fit.of(scenario(table))
                    .observe("new_infections", WEEKS)
                    .estimate("beta")
                    .run();
            assertThat(found.estimates()).isEqualTo(plain.estimates());
            assertThat(found.posterior()).isEmpty();
        }
    }

    @Test
    void aBadValueInTheTableIsRefusedByTheFitAlone() throws IOException {
        Scenario scenario = scenario(TABLE.replace("samples = 100", "samples = 5"));
        assertThatThrownBy(Fit.of(scenario)::run).hasMessageContainingAll("flu.toml:", "samples is 5", "from 100");
        assertThat(Fit.of(scenario).samples(100).run().posterior()).isPresent();
        assertThatThrownBy(Fit.of(scenario(""))::run).hasMessageContaining("something to observe");
    }

    @Test
    void typedPriorsAreThoseThatAFileWrites() {
        assertThat(Stream.of(
                                Prior.normal(-2, 1.125),
                                Prior.lognormal(0, 1),
                                Prior.uniform(1, 2),
                                Prior.exponential(0.001),
                                Prior.gamma(2, 3),
                                Prior.beta(2, 8))
                        .map(Prior::toString))
                .containsExactly(
                        "normal(-2,1.125)",
                        "lognormal(0,1)",
                        "uniform(1,2)",
                        "exponential(0.001)",
                        "gamma(2,3)",
                        "beta(2,8)");
        assertThat(Prior.normal(-2, 1.125).quantile(0.5)).isCloseTo(-2, within(1e-6));
        assertThatThrownBy(() -> Prior.normal(2, 0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Prior.normal(Double.NaN, 1)).isInstanceOf(InputException.class);
    }

    @Test
    void aNegativeCountIsWarnedOfButANegativeValueInATableIsNot() throws IOException {
        assertThat(CaseFile.of(folder.resolve("weeks.csv"))
                        .where("town", "B")
                        .read("cases")
                        .warnings())
                .anyMatch(warning -> warning.contains("negative"));
        assertThat(CheckedScenario.of(
                                scenario(
                                        "start_date=2020-01-05\n[derived]\nx='level'\n[tables.level]\nfile='weeks.csv'\ncolumn=' cases'\nwhere='town=B'"))
                        .warnings())
                .noneMatch(warning -> warning.contains("negative"));
    }
}
