package org.sirsim.series.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sirsim.series.Series;

class IncompleteCountTest {
    private static Optional<String> weekly(double... counts) {
        return IncompleteCount.warning(Series.weekly("n", LocalDate.of(2024, 1, 6), counts));
    }

    private static Optional<String> daily(double... counts) {
        return IncompleteCount.warning(Series.of("n", counts));
    }

    @Test
    void aSuddenFallAtTheEndIsNamed() {
        assertThat(weekly(400, 400, 400, 150).orElseThrow()).contains("150 on 2024-01-27", "about 400");
        assertThat(daily(90, 90, 90, 90, 90, 20, 20, 90, 90, 90, 90, 30).orElseThrow())
                .contains("30 on day 11", "about 90");
    }

    @Test
    void aWeekendASteadyFallABacklogAndChanceAreNot() {
        assertThat(daily(90, 90, 90, 90, 90, 20, 20, 90, 90, 90, 90, 90, 20)).isEmpty();
        assertThat(daily(20, 20, 90, 90, 90, 90, 90, 20)).isEmpty();
        assertThat(weekly(27_000, 9000, 3000, 1000)).isEmpty();
        assertThat(weekly(400, 400, 1200, 400)).isEmpty();
        assertThat(daily(90, 90, 90, 900, 90, 90, 90, 90, 90, 90, 90)).isEmpty();
        assertThat(weekly(8, 9, 8, 1)).isEmpty();
        assertThat(weekly(0, 0, 0)).isEmpty();
        assertThat(weekly(400, 0)).isEmpty();
    }
}
