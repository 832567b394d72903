package org.sirsim.rt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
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
                                                "date,n\n2020-01-05,1\n2020-01-12,2\n2020-01-19,3\n2020-01-26,4\n"
                                                        .getBytes(java.nio.charset.StandardCharsets.UTF_8)))
                                .read("n"),
                        2,
                        1,
                        1))
                .hasMessageContaining("Fit a model");
    }
}
