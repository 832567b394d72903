package org.sirsim.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;

import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.InputException;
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

    /** Weekly totals of an outbreak with β 100.12 and γ 100, whose valley is ten thousand times as long as it is wide. */
    @Test
    void theEndOfANarrowRidgeIsFoundAndCalledAbsurd() {
        List<Row> truth = rows("method='adaptive';population=8e7;infected=0.002;beta=100.12;gamma=100;days=140");
        Series weekly = Series.of(
                "total",
                truth.stream()
                        .mapToDouble(row -> row.day() % 7 == 0 ? Math.rint(row.totalInfections()) : Double.NaN)
                        .toArray());
        FitResult fit = Fit.of(toml("method='adaptive';population=8e7"))
                .observe("total_infections", weekly)
                .estimate("beta", "infected", "gamma")
                .run();
        // Rounding alone leaves about 1/12 for each count.
        assertThat(fit.sse()).isLessThan(5);
        assertThat(fit.converged()).isTrue();
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.contains("the illness last 14 minutes"))
                .anyMatch(warning -> warning.contains("0.002 of a person"));
    }

    @Test
    void aSearchThatIsStoppedShortOfAnOptimumSaysSo() {
        // The best line through the data has a slope of 3, but the model cannot run beyond 2.
        Optimiser search = new Optimiser(
                point -> {
                    if (point[0] > 2) {
                        throw new InputException("too steep");
                    }
                    return new double[] {point[0], 2 * point[0], 3 * point[0]};
                },
                new double[] {3.1, 5.9, 9},
                Fit.Likelihood.LEAST_SQUARES,
                Optional.empty(),
                new double[] {1});
        assertThat(search.converge()).isFalse();
    }

    /** The references are SciPy's least squares, on its Radau. */
    @ParameterizedTest
    @CsvSource({"omega, 3874.36", "sigma, 2999.59"})
    void aRateThatTheSearchMakesStiffIsEstimated(String key, double sse) {
        FitResult fit = boardingSchool("method='adaptive';beta=1.7;gamma=0.447;" + key + "=0.01")
                .estimate("beta", "gamma", key)
                .run();
        assertThat(fit.sse()).isCloseTo(sse, within(0.005));
        assertThat(fit.converged()).isTrue();
    }

    private static Series dated(String scenario, int days, ToDoubleFunction<Row> total) {
        List<Row> rows = rows(scenario);
        return CaseFile.of(
                        "made up",
                        new ByteArrayInputStream(IntStream.rangeClosed(1, (rows.size() - 1) / days)
                                .mapToObj(i -> LocalDate.of(2021, 1, 3).plusDays((long) i * days) + ","
                                        + (total.applyAsDouble(rows.get(i * days))
                                                - total.applyAsDouble(rows.get((i - 1) * days))))
                                .collect(Collectors.joining("\n", "date,n\n", ""))
                                .getBytes(UTF_8)))
                .read("n");
    }

    @ParameterizedTest
    @CsvSource({"new_infections, 7", "new_D, 1", "new_D, 14"})
    void aCountOfEventsIsMatchedToTheSumOverItsInterval(String quantity, int days) {
        String model = "method='adaptive';population=1e4;gamma=0.2;fatality=0.02;days=140";
        Series data = dated(
                model + ";beta=0.33;infected=40",
                days,
                quantity.equals("new_D") ? row -> row.get("D") : Row::totalInfections);
        FitResult fit = Fit.of(toml(model))
                .observe(quantity, data)
                .estimate("beta", "infected")
                .run();
        assertThat(fit.estimates().get("beta").value()).isCloseTo(0.33, withinPercentage(1e-4));
        assertThat(fit.estimates().get("infected").value()).isCloseTo(40, withinPercentage(1e-4));
        assertThat(fit.firstDate()).contains(LocalDate.of(2021, 1, 3));
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void aColumnOfTheWrongKindGetsAWarning() {
        Fit fit = Fit.of(toml("fatality=0.1")).estimate("beta");
        Series falling = Series.of("deaths", 0, 2, 5, 3, 1);
        assertThat(fit.observe("D", falling).run().warnings())
                .anyMatch(warning -> warning.contains("D cannot fall") && warning.contains("new_D"));
        assertThat(fit.observe("new_D", Series.of("total", 0, 2, 5, 8, 9)).run().warnings())
                .anyMatch(warning -> warning.contains("never falls"));
        assertThat(fit.observe("I", falling)
                        .observe("I", Series.of("more", 1, 2))
                        .run()
                        .warnings())
                .anyMatch(warning -> warning.contains("observe deaths+more"));
    }
}
