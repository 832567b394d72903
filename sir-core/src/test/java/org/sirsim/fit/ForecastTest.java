package org.sirsim.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.toml;

import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.Scenarios;
import org.sirsim.disease.Disease;
import org.sirsim.experiment.Spread;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.statistics.IntervalScore;
import org.sirsim.internal.math.statistics.Quantiles;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;

class ForecastTest {
    private static final String FLU =
            "method='rk4';step=1;population=5e6;sigma=0.5;infectious_days=3;r0=1.2;reporting=0.003;";
    private static final LocalDate FIRST = LocalDate.of(2024, 10, 5);
    private static final double[] SEASON = {12, 17, 20, 31, 44, 58, 85, 110, 160, 205, 240, 290, 300, 280};

    private static Forecast forecast(String scenario, double... weekly) {
        return Forecast.of(toml(scenario))
                .observe("reported", Series.weekly("admitted", FIRST, weekly))
                .particles(500);
    }

    private static Forecast flu(double... weekly) {
        return forecast(FLU + "drift=0.1", weekly).prior("r0", Prior.lognormal(0.182, 0.03));
    }

    @Test
    void itPredictsEachCountAndFourWeeksBeyond() {
        ForecastResult result = flu(SEASON).run();
        assertThat(result.predictions())
                .extracting(FitResult.Prediction::row)
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 18)
                        .map(week -> 7 * week)
                        .boxed()
                        .toList());
        assertThat(result.firstDate()).contains(FIRST.minusDays(7));
        assertThat(result.predictions().get(0).count().q50()).isNaN();
        FitResult.Prediction next = result.predictions().get(14);
        assertThat(next.observed()).isNaN();
        assertThat(next.count().q50()).isBetween(200.0, 400.0);
        assertThat(result.quantile(next, 0.95)).isEqualTo(next.count().q95());
        assertThat(result.warnings()).isEmpty();
        assertThat(result.notes()).isEmpty();
        assertThat(result.trackRecord().relativeScore()).isLessThan(1);
    }

    /** Counts that grow by a factor g a week need Rt = (1 + 2r)(1 + 3r), where r = ln(g)/7. */
    @Test
    void rtFollowsTheGrowthOfTheCounts() {
        double[] doubling =
                IntStream.range(0, 7).mapToDouble(week -> 200 << week).toArray();
        ForecastResult result = forecast(FLU.replace("5e6", "1e11") + "drift=0.05;drift_memory=1", doubling)
                .prior("r0", Prior.lognormal(0.3, 0.2))
                .particles(2000)
                .run();
        double r = StrictMath.log(2) / 7;
        assertThat(result.rt()).hasSize(11);
        assertThat(result.rt().get(6).rt().q50()).isCloseTo((1 + 2 * r) * (1 + 3 * r), within(0.06));
    }

    @Test
    void ninetyPerCentBandsHoldNinetyPerCentOfTheModelsOwnOutbreaks() {
        int outbreaks = 100;
        double[] held50 = new double[outbreaks];
        double[] held90 = new double[outbreaks];
        RandomDataGenerator random = new RandomDataGenerator(1);
        String model = FLU + "drift=0.1;infected=2000;days=112";
        for (int i = 0; i < outbreaks; i++) {
            EngineSimulation truth = toml(model).start(i, 1);
            double[] counts = new double[16];
            for (int day = 0; day < 112; day++) {
                counts[day / 7] += truth.step().get("reported");
            }
            Arrays.setAll(counts, week -> random.nextPoisson(random.nextGamma(30, counts[week] / 30)));
            ForecastResult.TrackRecord found = forecast(model, counts)
                    .dispersion(30)
                    .seed(i)
                    .run(1, share -> {})
                    .trackRecord();
            held50[i] = found.coverage50();
            held90[i] = found.coverage90();
        }
        // Outbreaks are independent, though one's weeks are not. Counts are whole, so a band holds a little more than
        // its share.
        Quantiles wide = new Quantiles(held90);
        Quantiles narrow = new Quantiles(held50);
        assertThat(wide.mean()).isCloseTo(0.9, within(4 * wide.sd() / Math.sqrt(outbreaks)));
        assertThat(narrow.mean()).isCloseTo(0.5, within(4 * narrow.sd() / Math.sqrt(outbreaks)));
    }

    @Property(tries = 8, seed = "27")
    void laterCountsChangeNoEarlierForecast(@ForAll @IntRange(min = 1, max = 12) int known, @ForAll boolean inBlocks) {
        String scenario = FLU + "drift=0.1" + (inBlocks ? "" : lockdown("from=30;reduction=0.1"));
        double[] changed = SEASON.clone();
        Arrays.fill(changed, known, changed.length, 3);
        List<List<Spread>> found = Stream.of(SEASON, changed, Arrays.copyOf(SEASON, known))
                .map(
                        counts -> forecast(scenario, counts)
                                .prior("reporting", "lognormal(-5.81,0.5)")
                                .particles(100)
                                .run()
                                .predictions()
                                .stream()
                                .limit(known + 1L)
                                .map(FitResult.Prediction::count)
                                .toList())
                .toList();
        assertThat(found.get(1)).isEqualTo(found.get(0));
        assertThat(found.get(2)).isEqualTo(found.get(0));
    }

    @Property(tries = 6, seed = "27")
    void aSeedGivesTheSameOnAnyNumberOfThreads(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int threads) {
        String method = List.of("rk4", "binomial", "adaptive").get(Math.floorMod(seed, 3));
        Forecast forecast = forecast(FLU.replace("method='rk4';step=1", "method='" + method + "'"), 12, 17, 20, 31)
                .prior("r0", "lognormal(0.182,0.03)")
                .particles(300)
                .seed(seed);
        ForecastResult alone = forecast.run(1, share -> {});
        ForecastResult together = forecast.run(threads, share -> {});
        assertThat(together.predictions()).isEqualTo(alone.predictions());
        assertThat(together.rt()).isEqualTo(alone.rt());
        assertThat(together.trackRecord()).isEqualTo(alone.trackRecord());
    }

    /** The flat forecast's quantiles are worked out here by hand: the changes so far are 5, and then 5 and 3. */
    @Test
    void theRecordIsTheScoreOfEarlierForecastsOverTheFlatOnes() {
        double[] counts = {12, 17, 20, 31};
        double ours = 0;
        for (int known = 2; known < 4; known++) {
            ForecastResult earlier = flu(Arrays.copyOf(counts, known)).days(7).run();
            FitResult.Prediction next = earlier.predictions().get(known);
            ours += IntervalScore.of(level -> earlier.quantile(next, level), counts[known]);
        }
        double flat = IntervalScore.of(level -> 12 + 10 * level, 20)
                + IntervalScore.of(new Quantiles(new double[] {15, 17, 23, 25})::at, 31);
        ForecastResult.TrackRecord found = flu(counts).days(7).run().trackRecord();
        assertThat(found.forecasts()).isEqualTo(2);
        assertThat(found.relativeScore()).isCloseTo(ours / flat, within(1e-12));
    }

    @Test
    void theScoreOfAForecastOfOneNumberIsItsDistanceFromTheCount() {
        assertThat(IntervalScore.of(level -> 10, 17)).isCloseTo(7, within(1e-12));
        assertThat(IntervalScore.of(level -> 10, 4)).isCloseTo(6, within(1e-12));
    }

    @Test
    void gapsAndZerosWork() {
        ForecastResult result =
                flu(0, 0, 1, Double.NaN, Double.NaN, 0, 4, 3, Double.NaN, 9).run();
        assertThat(result.predictions())
                .extracting(FitResult.Prediction::row)
                .containsExactly(7, 14, 21, 42, 49, 56, 70, 77, 84, 91, 98);
        assertThat(result.predictions().get(7).count().q50()).isBetween(4.0, 20.0);
        assertThat(flu(0, 0, 0, 0, 0).run().predictions().get(5).count().q50()).isBetween(0.0, 1.0);
    }

    @Test
    void aWeekThatHasOnlyBegunIsLeftOut() {
        String days = IntStream.range(0, 23)
                .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + ",100\n")
                .collect(Collectors.joining());
        Series weeks = CaseFile.of("days", new ByteArrayInputStream(("date,y\n" + days).getBytes(UTF_8)))
                .with(CaseFile.SUM, true)
                .with(CaseFile.INTERVAL, Period.ofWeeks(1))
                .read("y");
        ForecastResult result = Forecast.of(toml(FLU + "drift=0.1"))
                .observe("reported", weeks)
                .particles(200)
                .run();
        assertThat(result.notes()).singleElement().asString().contains("2024-01-23", "2 of the usual 7 days");
        assertThat(result.predictions())
                .extracting(FitResult.Prediction::row)
                .containsExactly(7, 14, 21, 28, 35, 42, 49);
    }

    @Test
    void theEndOfAnOutbreakDoesNotLookIncomplete() {
        assertThat(CountDoubts.of(Series.of("y", 3, 8, 26, 76, 225, 298, 258, 233, 189, 128, 68, 29, 14, 4)))
                .isEmpty();
        assertThat(CountDoubts.of(Series.weekly("y", FIRST, 200, 220, 240, 50)))
                .singleElement()
                .asString()
                .contains("looks incomplete");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            normal(2,1)      | 2
            lognormal(0,0.5) | 1.133148
            uniform(1,4)     | 2.5
            exponential(2)   | 0.5
            gamma(3,2)       | 1.5
            beta(3,7)        | 0.3
            """)
    void everyKindOfPriorIsDrawnAroundItsMean(String text, double mean) {
        Prior prior = Prior.parse("x", text).cutTo("x", -100, 100);
        Dice dice = new Dice(1);
        Quantiles drawn = new Quantiles(
                DoubleStream.generate(() -> prior.draw(dice)).limit(1000).toArray());
        assertThat(drawn.mean()).isCloseTo(mean, within(4 * drawn.sd() / Math.sqrt(1000)));
    }

    @Test
    void aFitWithoutParticlesHoldsANoiseAtZeroThoughItsSizeIsAParameter() {
        double[] cases = Scenarios.rows("method='adaptive';beta=0.4;days=20").stream()
                .mapToDouble(row -> row.get("I"))
                .toArray();
        FitResult result = Fit.of(toml("drift='a';gamma='0.1*exp(z)';[parameters];a=0.1;b=0.2;[noise.z];sd='b'"))
                .observe("I", Series.of("y", cases))
                .estimate("beta")
                .run();
        assertThat(result.estimates().get("beta").value()).isCloseTo(0.4, within(1e-6));
        assertThat(result.scenario().formula(Disease.DRIFT)).contains("a");
    }

    @Test
    void aScenarioWithNothingRandomGetsADriftAndANote() {
        ForecastResult result = forecast(FLU, SEASON).run();
        assertThat(result.notes()).singleElement().asString().contains("drift of 0.1");
        assertThat(result.predictions())
                .isEqualTo(forecast(FLU + "drift=0.1", SEASON).run().predictions());
    }

    @Test
    void aCountThatNoRunComesNearIsWarnedOf() {
        assertThat(flu(3, 2, 4, 3, 5, 397).dispersion(50).run().warnings())
                .anyMatch(warning ->
                        warning.contains("Too few particles (random runs) matched") && warning.contains("2024-11-09"));
    }

    /** The first wave uses up the model's susceptible, so only a new outbreak can grow again. */
    @Test
    void aSecondWaveIsFollowedThoughTheSusceptibleHaveRunShort() {
        double[] twoWaves = {20, 70, 220, 480, 480, 250, 90, 30, 10, 4, 12, 40, 130};
        ForecastResult result = forecast(FLU.replace("r0=1.2", "r0=2").replace("5e6", "7e5") + "drift=0.05", twoWaves)
                .run();
        assertThat(result.predictions().get(13).count().q50()).isGreaterThan(130);
    }

    @Test
    void aModelThatCannotFollowTheCountsSaysThatItsRecordIsBad() {
        double[] rising = {100, 150, 230, 340, 500, 760, 1100, 1700};
        assertThat(forecast(FLU.replace("r0=1.2", "r0=0.7") + "drift=0.01", rising)
                        .run()
                        .warnings())
                .anyMatch(warning -> warning.contains("worse than simply predicting no change"))
                .anyMatch(warning -> warning.contains("bands were too narrow"));
    }

    @Test
    void tooFewCountsForARecordAreWarnedOf() {
        ForecastResult result = flu(12, 17).run();
        assertThat(result.trackRecord().relativeScore()).isNaN();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("No earlier forecast"));
    }

    @Test
    void onlyAWeeklyPatternGetsTheAdviceToAddUpByWeek() {
        RandomDataGenerator random = new RandomDataGenerator(2);
        for (double atWeekends : new double[] {1, 0.5}) {
            double[] daily = IntStream.range(0, 42)
                    .mapToDouble(day -> random.nextPoisson((50 + 3 * day) * (day % 7 < 5 ? 1 : atWeekends)))
                    .toArray();
            assertThat(CountDoubts.of(Series.of("cases", daily)).stream()
                            .filter(doubt -> doubt.contains("interval = week")))
                    .hasSize(atWeekends < 1 ? 1 : 0);
        }
    }

    /** At R0 1 the outbreak stays as it starts, so the next count must be about the first, whatever is counted. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            reported        | reporting=0.01;reporting_delay=12
            new_infections  | stages=3
            new_D           | fatality=0.01
            I               | sigma=0.2
            ill             | [derived];ill='0.1*new_I'
            new_I.old       | [groups];names=['young','old'];population=[7e7,3e7];contacts=[[8,1.5],[3.5,3]]
            """)
    void theRunsStartAtThePaceOfTheFirstCount(String quantity, String keys) {
        ForecastResult result = Forecast.of(
                        toml("r0=1;drift=0;" + (keys.contains("groups") ? "" : "population=1e8;") + keys))
                .observe(quantity, Series.weekly("y", FIRST, 400))
                .likelihood(Fit.Likelihood.POISSON)
                .days(7)
                .particles(300)
                .run();
        assertThat(result.predictions().get(1).count().q50()).isCloseTo(400, withinPercentage(5));
    }

    @Test
    void theRunsWaitForAFirstCountThatComesLongAfterTheStartDate() {
        ForecastResult result = forecast(
                        FLU + "drift=0.1;start_date=2024-01-01" + lockdown("until='I < 1';reduction=0.9"), 400)
                .run();
        assertThat(result.predictions().get(1).row()).isEqualTo(285);
        assertThat(result.rt().get(0).rt().q95()).as("the lockdown is still on").isLessThan(0.3);
    }

    @Test
    void statedFirstCasesGiveTheFirstCountAForecastToo() {
        assertThat(forecast(FLU + "infected=1000", 12)
                        .run()
                        .predictions()
                        .get(0)
                        .count()
                        .q50())
                .isBetween(3.0, 9.0);
    }

    @Test
    void whatCannotBeForecastIsRefused() {
        Series counts = Series.weekly("y", FIRST, 5, 8, 13);
        assertThatThrownBy(() -> Forecast.of(toml(FLU)).run()).hasMessageContaining("needs counts");
        assertThatThrownBy(() -> Forecast.of(toml(FLU))
                        .observe("total_infections", counts)
                        .run())
                .hasMessageContaining("running total");
        assertThatThrownBy(() -> Forecast.of(toml(FLU)).observe("R", counts).run())
                .hasMessageContaining("State the first cases");
        assertThatThrownBy(() -> flu(5).prior("betta", "normal(1,1)").run()).hasMessageContaining("betta");
        assertThatThrownBy(() ->
                        flu(5).dispersion(5).likelihood(Fit.Likelihood.POISSON).run())
                .hasMessageContaining("no effect");
        assertThatThrownBy(() -> flu(5).particles(10_000_001)).hasMessageContaining("10,000,000");
    }
}
