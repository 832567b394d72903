package org.sirsim.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;
import org.sirsim.internal.math.statistics.Convergence;
import org.sirsim.internal.math.statistics.Quantiles;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** Posteriors, forecasts and reporting. */
class PosteriorTest {
    private static final double[] IN_BED = {Double.NaN, 3, 8, 26, 76, 225, 298, 258, 233, 189, 128, 68, 29, 14, 4};
    private static final String SCHOOL = "method='adaptive';days=14;population=763;infected=1;";

    /** The model of Grinsztajn et al. (2021). */
    private static Fit school() {
        return Fit.of(toml(SCHOOL + "beta=1.7;gamma=0.5"))
                .observe("I", Series.of("in_bed", IN_BED))
                .estimate("beta", "gamma")
                .likelihood(Fit.Likelihood.NEGATIVE_BINOMIAL)
                .prior("beta", "normal(2,1)")
                .prior("gamma", "normal(0.4,0.5)")
                .prior("overdispersion", "exponential(5)");
    }

    private static double[] column(String scenario, String name) {
        return rows(scenario).stream().mapToDouble(row -> row.get(name)).toArray();
    }

    @Test
    void theLikelihoodIsTheReferences() {
        assertThat(new LikelihoodFunction(Fit.Likelihood.NEGATIVE_BINOMIAL, 10)
                        .logLikelihood(
                                Arrays.copyOfRange(IN_BED, 1, 15),
                                Arrays.copyOfRange(column(SCHOOL + "beta=1.7;gamma=0.5", "I"), 1, 15)))
                .isCloseTo(-61.6255898, within(1e-6));
    }

    /** The means and deviations are by quadrature. A mean may be four of its standard errors off. */
    @Test
    void theBoardingSchoolsPosteriorIsTheReferences() {
        FitResult fit = school().samples(12_000).run();
        assertThat(fit.warnings()).allMatch(warning -> warning.contains("row numbers"));
        Map.of(
                        "beta",
                        List.of(1.7349, 0.0529, 1.635, 1.846),
                        "gamma",
                        List.of(0.5420, 0.0454, 0.457, 0.637),
                        "overdispersion",
                        List.of(0.1375, 0.0748, 0.043, 0.326),
                        "r0",
                        List.of(3.2224, 0.2760, 2.736, 3.830))
                .forEach((name, expected) -> {
                    Posterior.Marginal found =
                            fit.posterior().orElseThrow().marginals().get(name);
                    double sd = expected.get(1);
                    assertThat(found.ess()).as(name).isGreaterThan(3000);
                    assertThat(found.mean())
                            .as(name)
                            .isCloseTo(expected.get(0), within(4 * sd / Math.sqrt(found.ess())));
                    assertThat(found.sd()).as(name).isCloseTo(sd, withinPercentage(7));
                    assertThat(new double[] {found.low(), found.high()})
                            .as(name)
                            .containsExactly(new double[] {expected.get(2), expected.get(3)}, within(0.25 * sd));
                });
    }

    @Test
    void aSeedGivesTheSameDrawsOnAnyThreads() {
        Fit fit = school().samples(200).forecast(3).seed(9);
        FitResult one = fit.run(1, share -> {});
        FitResult three = fit.run(3, share -> {});
        assertThat(three.posterior().orElseThrow().marginals())
                .isEqualTo(one.posterior().orElseThrow().marginals());
        assertThat(three.predictions()).isEqualTo(one.predictions()).hasSize(17);
        assertThat(fit.seed(8).run().estimates()).isNotEqualTo(one.estimates());
        assertThat(one.warnings()).anyMatch(warning -> warning.contains("too few effective draws"));
    }

    /**
     * β falls from b0 to phi at the rate rho, and a slow fall to a low phi fits as well as a quick one to a high phi. The
     * share of draws below each reference quantile may be four of its standard errors off.
     */
    @Test
    void aCurvedPosteriorHasTheReferencesQuantiles() {
        double[] counts = {
            Double.NaN,
            3,
            13,
            21,
            49,
            104,
            148,
            168,
            151,
            99,
            84,
            45,
            31,
            25,
            12,
            12,
            4,
            8,
            1,
            1,
            5,
            2,
            0,
            1,
            0,
            1,
            1,
            0,
            2,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            0
        };
        Posterior posterior = Fit.of(
                        toml(
                                "method='adaptive';infected=1;gamma='1/6';beta='phi+(b0-phi)*exp(-rho*t)';[parameters];phi=0.5;b0=1;rho=0.5"))
                .observe("new_infections", Series.of("y", counts))
                .estimate("phi", "b0", "rho")
                .likelihood(Fit.Likelihood.POISSON)
                .samples(4000)
                .run()
                .posterior()
                .orElseThrow();
        assertThat(posterior.warnings()).isEmpty();
        double[] levels = {0.025, 0.5, 0.975};
        Map.of(
                        "phi",
                        List.of(0.008, 0.247, 0.80),
                        "b0",
                        List.of(1.416, 1.506, 1.81),
                        "rho",
                        List.of(0.0715, 0.104, 0.39))
                .forEach((name, quantiles) -> {
                    double ess = Math.min(posterior.marginals().get(name).ess(), posterior.essTail(name));
                    assertThat(ess).as(name).isGreaterThan(400);
                    for (int i = 0; i < levels.length; i++) {
                        double quantile = quantiles.get(i);
                        assertThat(Arrays.stream(posterior.draws().values(name))
                                                .filter(value -> value < quantile)
                                                .count()
                                        / 4000.0)
                                .as(name)
                                .isCloseTo(levels[i], within(4 * Math.sqrt(levels[i] * (1 - levels[i]) / ess)));
                    }
                });
    }

    /** Only a*b is told by the data, so along that ridge a keeps half its prior's variance on the log scale. */
    @Test
    void aRidgeIsSampledAndAnUntaughtValueIsNamed() {
        String model = "method='rk4';days=30;population=1e6;infected=1000;beta='a*b + 0*c';[parameters];c=1;";
        FitResult fit = Fit.of(toml(model + "a=1;b=0.2"))
                .observe("I", Series.of("I", column(model + "a=1;b=0.3", "I")))
                .estimate("a", "b", "c")
                .likelihood(Fit.Likelihood.POISSON)
                .prior("a", "lognormal(0,1)")
                .prior("b", "lognormal(-1.204,1)")
                .samples(4000)
                .run();
        assertThat(new Quantiles(Arrays.stream(
                                        fit.posterior().orElseThrow().draws().values("a"))
                                .map(Math::log)
                                .toArray())
                        .sd())
                .isCloseTo(Math.sqrt(0.5), withinPercentage(7));
        assertThat(fit.warnings()).singleElement().asString().contains("nothing about c");
    }

    /** Simulation-based calibration (Talts et al., 2018): a value from the prior has a uniform rank among its posterior's draws. */
    @Test
    void ranksAreUniformAndForecastsCover() {
        int outbreaks = Integer.getInteger("outbreaks", 40);
        int[] quarters = new int[4];
        double[] covered = new double[2];
        RandomDataGenerator random = new RandomDataGenerator(16);
        for (int outbreak = 0; outbreak < outbreaks; outbreak++) {
            double beta = Math.exp(-0.7 + 0.2 * random.nextGaussian());
            double gamma = 0.1 + 0.1 * random.nextDouble();
            LikelihoodFunction noise =
                    new LikelihoodFunction(Fit.Likelihood.NEGATIVE_BINOMIAL, 1 / random.nextGamma(4, 1 / 80.0));
            double[] counts = Arrays.stream(
                            column("method='rk4';days=45;population=1e4;beta=" + beta + ";gamma=" + gamma, "I"))
                    .map(mean -> noise.draw(mean, random))
                    .toArray();
            Fit fit = Fit.of(toml("method='rk4';population=1e4;beta=0.5;gamma=0.15"))
                    .observe("I", Series.of("I", Arrays.copyOf(counts, 41)))
                    .likelihood(Fit.Likelihood.NEGATIVE_BINOMIAL)
                    .forecast(5)
                    .seed(outbreak);
            FitResult drawn = fit.estimate("beta", "gamma")
                    .prior("beta", "lognormal(-0.7,0.2)")
                    .prior("gamma", "uniform(0.1,0.2)")
                    .prior("overdispersion", "gamma(4,80)")
                    .samples(400)
                    .run();
            Map.of("beta", beta, "gamma", gamma, "overdispersion", 1 / noise.dispersion())
                    .forEach((name, truth) -> quarters[
                            (int) (4
                                    * Arrays.stream(drawn.posterior()
                                                    .orElseThrow()
                                                    .draws()
                                                    .values(name))
                                            .filter(value -> value < truth)
                                            .count()
                                    / 401)]++);
            List<FitResult> both = List.of(drawn, fit.estimate("beta", "gamma").run());
            for (int way = 0; way < 2; way++) {
                covered[way] += (double) both.get(way).predictions().stream()
                                .filter(each -> each.row() > 40
                                        && each.count().q05() <= counts[each.row()]
                                        && counts[each.row()] <= each.count().q95())
                                .count()
                        / (5 * outbreaks);
            }
        }
        String found = Arrays.toString(quarters) + " " + Arrays.toString(covered);

        // 16.3 is the 99.9% point of chi-squared with three degrees of freedom.
        assertThat(Arrays.stream(quarters)
                        .mapToDouble(count -> Math.pow(count - 0.75 * outbreaks, 2) / (0.75 * outbreaks))
                        .sum())
                .as(found)
                .isLessThan(16.3);
        assertThat(covered)
                .as(found)
                .containsExactly(new double[] {0.9, 0.9}, within(0.03 + 3 * Math.sqrt(0.09 / (4 * outbreaks))));
    }

    @Test
    void chainsThatDisagreeHaveAHighRhatAndFewEffectiveDraws() {
        Random random = new Random(1);
        double[] sticky = new double[40_000];
        for (int i = 1; i < sticky.length; i++) {
            sticky[i] = 0.8 * sticky[i - 1] + random.nextGaussian();
        }
        assertThat(Convergence.of(sticky, 4).ess()).isCloseTo(40_000 * 0.2 / 1.8, withinPercentage(15));
        assertThat(Convergence.of(sticky, 4).rhat()).isLessThan(1.01);
        assertThat(Convergence.of(
                                IntStream.range(0, 4000)
                                        .mapToDouble(i -> random.nextGaussian() + (i < 1000 ? 1 : 0))
                                        .toArray(),
                                4)
                        .rhat())
                .isGreaterThan(1.05);
    }

    /** Returns uniform draws that linger above 0.95: each stays there with the chance 0.9, or comes with the chance 0.1/19. */
    private static double[] lingering(int count) {
        Random random = new Random(1);
        double[] draws = new double[count];
        for (int i = 1; i < draws.length; i++) {
            boolean high = random.nextDouble() < (draws[i - 1] > 0.95 ? 0.9 : 0.1 / 19);
            draws[i] = high ? random.nextDouble(0.95, 1) : random.nextDouble(0.95);
        }
        return draws;
    }

    /** Being in the tail is a Markov chain with an autocorrelation λ, so n draws are worth n(1 − λ)/(1 + λ). */
    @Test
    void drawsThatLingerInEitherTailHaveFewEffectiveDrawsThere() {
        double[] draws = lingering(200_000);
        double lambda = 0.9 - 0.1 / 19;
        for (double[] side : List.of(draws, Arrays.stream(draws).map(x -> -x).toArray())) {
            assertThat(Convergence.of(side, 4).essTail())
                    .isCloseTo(draws.length * (1 - lambda) / (1 + lambda), withinPercentage(15));
        }
    }

    @Test
    void tooFewDrawsInTheTailsGetAWarningOfTheirOwn() {
        FitProblem problem = new FitProblem(
                CheckedScenario.of(toml(SCHOOL + "r0=3")),
                List.of(Map.entry("I", Series.of("in_bed", IN_BED))),
                FitSetup.EMPTY
                        .adding(FitSetup.ESTIMATE, List.of("r0"))
                        .with(FitSetup.LIKELIHOOD, FitSetup.Likelihood.POISSON));
        Posterior posterior = new Posterior(
                new PosteriorDensity(problem),
                Arrays.stream(lingering(4000)).mapToObj(x -> new double[] {x}).toList(),
                1);
        assertThat(posterior.warnings())
                .anyMatch(warning -> warning.contains("tails of r0 (ess_tail is under 400)"))
                .noneMatch(warning -> warning.contains("(ess is under 400)"));
        assertThatThrownBy(() -> posterior.essTail("beta")).hasMessageContaining("has no");
    }

    @Test
    void reportsAreAShareOfDelayedInfections() {
        double[] reported = column("method='adaptive';reporting=0.4;reporting_delay=6", "reported");
        assertThat(new double[] {reported[10], reported[28], reported[60]})
                .containsExactly(new double[] {2.51866241, 15.4441884, 0.64879424}, within(1e-6));
    }

    @Test
    void aFitFindsTheReportingAndTheDayOfALockdown() {
        String model = "method='adaptive';days=70;population=1e5;reporting=%s;reporting_delay=%s"
                + lockdown("reduction=0.6;from=%s");
        Fit fit = Fit.of(toml(model.formatted(0.5, 4, 20)))
                .observe("reported", Series.of("n", column(model.formatted(0.3, 6, 27), "reported")))
                .estimate("reporting", "reporting_delay", "lockdown.from")
                .likelihood(Fit.Likelihood.POISSON);
        assertThat(fit.run().estimates().values().stream()
                        .mapToDouble(FitResult.Estimate::value)
                        .toArray())
                .containsExactly(new double[] {0.3, 6, 27, 3}, within(1e-4));
        assertThat(fit.samples(400).run().estimates().get("lockdown.from").value())
                .isEqualTo(27);
    }

    @Test
    void aPriorThatCannotBeUsedIsRefused() {
        Fit fit = Fit.of(toml(SCHOOL)).observe("I", Series.of("in_bed", IN_BED)).estimate("beta");
        assertThatThrownBy(() -> fit.prior("beta", "normal(2)")).hasMessageContaining("normal(mean,sd)");
        assertThatThrownBy(() -> fit.prior("beta", "normal(2,1)").run()).hasMessageContaining("without `samples`");
        assertThatThrownBy(() -> fit.samples(100).prior("gamma", "normal(2,1)").run())
                .hasMessageContaining("not estimated");
        assertThatThrownBy(
                        () -> fit.samples(100).prior("beta", "uniform(-2,-1)").run())
                .hasMessageContaining("outside");
    }
}
