package org.sirsim.rt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;

class RtEstimateTest {
    /** A school's influenza in 2009 (Cauchemez et al. 2011). */
    private static final Series SCHOOL = Series.of(
            "cases", 1, 1, 0, 2, 5, 3, 3, 3, 6, 2, 5, 9, 13, 12, 13, 11, 12, 6, 6, 6, 3, 1, 0, 2, 0, 0, 0, 0, 2, 0, 2,
            0);

    @ParameterizedTest
    @CsvSource({
        "8, 1.73579766, 0.40913143, 1.02874370, 1.70376124, 2.62478131",
        "20, 0.93716713, 0.11449319, 0.72629165, 0.93250875, 1.17451076",
        "32, 0.99753519, 0.44611130, 0.32389696, 0.93187920, 2.04326903"
    })
    void itAgreesWithEpiEstim(int count, double mean, double sd, double low, double median, double high) {
        RtEstimate estimate = RtEstimate.of(SCHOOL, 2.6, 1.5, 7);
        RtEstimate.Window window = estimate.windows().get(count - 8);
        assertThat(new double[] {window.day(), window.mean(), window.sd(), window.q025(), window.q50(), window.q975()})
                .containsExactly(new double[] {count - 1, mean, sd, low, median, high}, within(1e-7));
        assertThat(estimate.warnings()).singleElement().asString().contains("under 11 cases");
    }

    private static Series flat(String name, double count, int days) {
        return Series.of(name, DoubleStream.generate(() -> count).limit(days).toArray());
    }

    @Test
    void windowsAreEmptyUntilOneMeanSerialIntervalHasPassed() {
        RtEstimate estimate = RtEstimate.of(flat("n", 100, 60), 15, 3, 7);
        assertThat(estimate.windows())
                .filteredOn(window -> Double.isNaN(window.mean()) && Double.isNaN(window.q975()))
                .extracting(RtEstimate.Window::day)
                .containsExactly(7, 8, 9, 10, 11, 12, 13, 14);
        assertThat(estimate.windows().get(52).mean()).isCloseTo(701 / 700.2, within(1e-6));
        assertThat(estimate.warnings()).anyMatch(warning -> warning.startsWith("The first 8 windows have no Rt"));
        assertThat(RtEstimate.of(flat("n", 100, 15), 15, 3, 7).warnings())
                .anyMatch(warning -> warning.startsWith("No window"));
        assertThat(RtEstimate.of(Series.weekly("n", LocalDate.of(2024, 1, 6), 700, 700, 700), 15, 3, 7)
                        .windows())
                .extracting(window -> Double.isNaN(window.mean()))
                .containsExactly(true, false);
    }

    /** On the last two days Λ is 0.25 × (6 + 1) + 0.75 × (4 + 0) = 4.75, and 0.25 × (9 + 5) + 0.75 × (6 + 1) = 8.75. */
    @Test
    void importedCasesInfectOthersButWereNotInfectedHere() {
        List<RtEstimate.Window> windows = RtEstimate.of(
                        Series.of("local", 0, 4, 6, 9, 12),
                        Series.of("imported", 3, 0, 1, 5, 40),
                        SerialInterval.ofChances(0, 0.25, 0.75),
                        2)
                .windows();
        assertThat(windows.get(2).mean()).isCloseTo((1 + 9 + 12) / (0.2 + 4.75 + 8.75), within(1e-12));
        assertThat(windows.get(2).sd()).isCloseTo(Math.sqrt(22) / 13.7, within(1e-12));
    }

    /** At a steady level, Rt is the local share of all cases. */
    @Test
    void weeklyImportsKeepAnRtUnderOneSteady() {
        LocalDate first = LocalDate.of(2024, 1, 6);
        RtEstimate estimate = RtEstimate.of(
                Series.weekly("local", first, 3000, 3000, 3000, 3000),
                Series.weekly("imported", first, 7000, 7000, 7000, 7000),
                SerialInterval.ofChances(0, 0.2, 0.3, 0.5),
                7);
        assertThat(estimate.windows())
                .hasSize(3)
                .allSatisfy(window -> assertThat(window.mean()).isCloseTo(3001 / 10_000.2, within(1e-6)));
    }

    @Test
    void chancesAreScaledToOneOrRefused() {
        assertThat(SerialInterval.ofChances(0, 0.33, 0.33, 0.33).mean()).isCloseTo(2, within(1e-12));
        assertThatThrownBy(() -> SerialInterval.ofChances(0.5, 0.5)).hasMessageContaining("put a 0 before it");
        assertThatThrownBy(() -> SerialInterval.ofChances(0, 0.5, 0.4)).hasMessageContaining("add up to 0.9");
        assertThatThrownBy(() -> SerialInterval.ofChances(0, Double.NaN, 1)).hasMessageContaining("day 1");
    }

    @Test
    void importedCasesNeedTheSameDays() {
        assertThatThrownBy(() -> RtEstimate.of(
                        flat("local", 5, 3), Series.of("abroad", 1, Double.NaN, 1), SerialInterval.ofChances(0, 1), 1))
                .hasMessageContaining("abroad has no count on day 1, but local has");
    }

    @Test
    void countsThatItCannotUseAreRefusedWithTheWayOn() {
        assertThatThrownBy(() -> RtEstimate.of(Series.of("n", 1, Double.NaN, 3, 4), 2, 1, 1))
                .hasMessageContaining("missing = zero");
        assertThatThrownBy(() -> RtEstimate.of(Series.of("n", 1, -2, 3), 2, 1, 1))
                .hasMessageContaining("negative on day 1");
        assertThatThrownBy(() -> RtEstimate.of(
                        CaseFile.of(
                                        "weeks",
                                        new ByteArrayInputStream(
                                                "date,n\n2020-01-31,1\n2020-02-29,2\n2020-03-31,3\n2020-04-30,4\n"
                                                        .getBytes(java.nio.charset.StandardCharsets.UTF_8)))
                                .read("n"),
                        2,
                        1,
                        1))
                .hasMessageContaining("Fit a model");
    }

    /** Cases that grow at the rate r have R = (1 + r·scale)^shape · e^r, for a gamma interval that is shifted by a day. */
    @Test
    void weeklyCountsGiveTheRtOfTheirGrowth() {
        for (double rate : new double[] {0.1, -0.05}) {
            StringBuilder file = new StringBuilder("week,n\n");
            for (int week = 0; week < 9; week++) {
                file.append("2021-W0")
                        .append(week + 1)
                        .append(',')
                        .append(Math.round(IntStream.range(7 * week, 7 * week + 7)
                                .mapToDouble(day -> 1e5 * Math.exp(rate * day))
                                .sum()))
                        .append('\n');
            }
            List<RtEstimate.Window> windows = RtEstimate.of(
                            CaseFile.of(
                                            "weeks",
                                            new ByteArrayInputStream(
                                                    file.toString().getBytes(UTF_8)))
                                    .read("n"),
                            3,
                            1,
                            7)
                    .windows();
            assertThat(windows)
                    .extracting(RtEstimate.Window::day)
                    .startsWith(7, 14)
                    .hasSize(8);
            assertThat(windows)
                    .allSatisfy(window -> assertThat(window.mean())
                            .isCloseTo(Math.pow(1 + rate * 0.5, 4) * Math.exp(rate), withinPercentage(0.5)));
        }
    }
}
