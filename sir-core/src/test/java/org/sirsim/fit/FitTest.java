package org.sirsim.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.file.ScenarioFile;
import org.sirsim.file.internal.Examples;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;

class FitTest {
    private static Fit boardingSchool(String keys) {
        return Fit.of(toml("susceptible=760;infected=3;" + keys))
                .observe(
                        "I",
                        CaseFile.of(Examples.withData("boarding-school").get(1)).read("in_bed"));
    }

    private static Series of(String scenario, ToDoubleFunction<Row> count) {
        return Series.of("made up", rows(scenario).stream().mapToDouble(count).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "method='adaptive';beta=9;gamma=0.01"})
    void theBoardingSchoolGivesItsReferenceValuesFromAnyGuess(String guess) {
        FitResult fit = boardingSchool(guess).estimate("beta", "gamma").run();
        FitResult.Estimate beta = fit.estimates().get("beta");
        FitResult.Estimate gamma = fit.estimates().get("gamma");
        assertThat(new double[] {beta.value(), beta.standardError(), gamma.value(), gamma.standardError()})
                .containsExactly(new double[] {1.69980, 0.02978, 0.44687, 0.01513}, within(5e-6));
        assertThat(fit.sse()).isCloseTo(3874.36, within(0.005));
        assertThat(fit.estimates().get("r0").value()).isCloseTo(1.69980 / 0.44687, within(1e-4));
        assertThat(fit.warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Fit.Likelihood.class)
    void intervalsCoverTheTruthNineteenTimesInTwenty(Fit.Likelihood likelihood) {
        String truth = "method='rk4';population=20000;infected=40;beta=0.5;gamma=0.2;days=45";
        RandomDataGenerator random = new RandomDataGenerator(1);
        int fits = 200;
        Map<String, Double> values = Map.of("beta", 0.5, "gamma", 0.2, "r0", 2.5);
        Map<String, Integer> covered = new HashMap<>();
        for (int i = 0; i < fits; i++) {
            Series data = of(truth, row -> switch (likelihood) {
                case LEAST_SQUARES -> random.nextNormal(row.get("I"), 60);
                case POISSON -> random.nextPoisson(row.get("I"));
                case NEGATIVE_BINOMIAL -> random.nextPoisson(random.nextGamma(15, row.get("I") / 15));
            });
            Fit.of(toml(truth))
                    .observe("I", data)
                    .estimate("beta", "gamma")
                    .likelihood(likelihood)
                    .run()
                    .estimates()
                    .forEach((name, found) -> covered.merge(
                            name,
                            found.low() <= values.get(name) && values.get(name) <= found.high() ? 1 : 0,
                            Integer::sum));
        }
        // Three standard errors of a share of 200.
        assertThat(covered)
                .hasSize(3)
                .allSatisfy((name, count) ->
                        assertThat((double) count / fits).as(name).isCloseTo(0.95, within(0.046)));
    }

    @Test
    void firstCasesAndALockdownsStrengthAreRecovered() {
        String truth =
                "method='adaptive';population=1e6;days=70;infected=35;beta=0.35" + lockdown("from=25;reduction=0.65");
        Series cases = of(truth, Row::newInfections);
        Series total = of(truth, row -> 500 + row.totalInfections());
        for (Fit fit : List.of(
                Fit.of(toml("population=1e6" + lockdown("from=25"))).observe("new_infections", cases),
                Fit.of(toml("population=1e6" + lockdown("from=25"))).observe("total_infections", total))) {
            Map<String, FitResult.Estimate> found =
                    fit.estimate("beta", "infected", "lockdown.reduction").run().estimates();
            assertThat(found.values().stream()
                            .mapToDouble(FitResult.Estimate::value)
                            .toArray())
                    .containsExactly(new double[] {0.35, 35, 0.65, 3.5}, within(1e-4));
        }
    }

    @Test
    void aNamedParameterIsRecovered() {
        Scenario custom = ScenarioFile.read(Examples.path("custom-disease"));
        Series silent = Series.of(
                "A",
                custom.run().rows().stream().mapToDouble(row -> row.get("A")).toArray());
        Scenario guess = CheckedScenario.of(custom).toBuilder()
                .set("silent_beta", 0.6, Origin.NOWHERE)
                .build();
        assertThat(Fit.of(guess)
                        .observe("A", silent)
                        .estimate("silent_beta")
                        .run()
                        .estimates()
                        .get("silent_beta")
                        .value())
                .isCloseTo(0.25, within(1e-6));
    }

    @Test
    void parametersThatTheDataCannotTellApartAreNamed() {
        FitResult fit = boardingSchool("method='adaptive';beta=2" + lockdown("reduction=0.2"))
                .estimate("beta", "gamma", "lockdown.reduction")
                .run();
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.contains("cannot tell beta and lockdown.reduction apart"));
        assertThat(fit.estimates().get("beta").low()).isNaN();
        assertThat(fit.estimates().get("gamma").low()).isPositive();
    }

    @Test
    void thePoissonLogLikelihoodIsTheSumOfTheLogProbabilities() {
        FitResult fit = boardingSchool("")
                .estimate("beta", "gamma")
                .likelihood(Fit.Likelihood.POISSON)
                .run();
        assertThat(fit.logLikelihood().orElseThrow())
                .isCloseTo(
                        fit.matches().stream()
                                .mapToDouble(match ->
                                        new PoissonDistribution(match.fitted()).logProbability((int) match.observed()))
                                .sum(),
                        within(1e-8));
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("negative-binomial"));
    }

    @Test
    void newInfectionsByDateStartOnRowOne() {
        Series dated = CaseFile.of(Examples.withData("boarding-school").get(1)).read("in_bed");
        FitResult fit = Fit.of(toml("population=5000"))
                .observe("new_infections", dated)
                .estimate("beta")
                .run();
        assertThat(fit.matches()).extracting(FitResult.Match::row).startsWith(1).endsWith(14);
        assertThat(fit.firstDate()).contains(LocalDate.of(1978, 1, 21));
    }

    @Test
    void daysThatDoNotStartAtZeroGetAWarning() {
        assertThat(Fit.of(toml("days=3"))
                        .observe("I", Series.of("n", Double.NaN, 10, 12, 15))
                        .estimate("beta")
                        .run()
                        .warnings())
                .singleElement()
                .asString()
                .contains("matched to row 1");
    }

    @Test
    void whatCannotBeFittedIsRefused() {
        assertThatThrownBy(() -> boardingSchool("").estimate("days").run())
                .hasMessageContaining("days cannot be estimated");
        assertThatThrownBy(() -> boardingSchool("").estimate("bta").run()).hasMessageContaining("Did you mean beta?");
        assertThatThrownBy(() -> boardingSchool("")
                        .observe("X", Series.of("x", 1))
                        .estimate("beta")
                        .run())
                .hasMessageContaining("does not have");
        assertThatThrownBy(() -> Fit.of(toml("days=3"))
                        .observe("I", Series.of("x", 1, 2))
                        .estimate("beta", "gamma")
                        .run())
                .hasMessageContaining("needs at least 3");
    }
}
