package org.sirsim.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.assertLawful;
import static org.sirsim.Scenarios.counts;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.randomDisease;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.vaccination;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;

/** The adaptive method where it is hardest: next to nobody infected, and rates far apart. */
class AdaptiveTest {
    private static final String TOWN = "method='adaptive';population=1e6;beta=1;gamma=0.5;";

    /** From SciPy's DOP853. */
    @ParameterizedTest
    @CsvSource({"90, 1.3e-13, 177, 152483.89", "150, 2.5e-25, 291, 152240.90"})
    void aSecondWaveGrowsFromNextToNobody(int lastDay, double trough, double peakDay, double peak) {
        Result result = toml(TOWN + "days=400" + lockdown("from=10;reduction=0.95;to=" + lastDay))
                .run();
        assertThat(result.rows().get(lastDay).get("I")).isCloseTo(trough, withinPercentage(4));
        assertThat(result.summary().peakDay()).isEqualTo(peakDay);
        assertThat(result.summary().peakInfected()).isCloseTo(peak, withinPercentage(1e-4));
        assertThat(result.summary().totalInfections()).isCloseTo(796_156, within(0.5));
    }

    /** With no contact I falls as exp(−t/2), and then it rises at the same pace, since S stays N to 16 digits. */
    @ParameterizedTest
    @ValueSource(ints = {100, 1200, 5000})
    void theInfectedComeBackFromBelowWhatADoubleHolds(int days) {
        List<Row> rows = rows(TOWN + "infected=1e-12;days=" + 2 * days + lockdown("reduction=1;to=" + days));
        assertThat(rows.get(100).get("I")).isCloseTo(1e-12 * Math.exp(-50), withinPercentage(1e-4));
        assertThat(rows.get(2 * days - 90).newInfections())
                .isCloseTo(2e-12 * (Math.exp(-45) - Math.exp(-45.5)), withinPercentage(1e-4));
        assertThat(last(rows).get("I")).isCloseTo(1e-12, withinPercentage(1e-4));
    }

    @Test
    void aRareStrainKeepsItsDigitsBesideACommonOne() {
        List<Row> rows = rows("method='adaptive';days=3000;[compartments];S=500;A=500;B=1e-20;R=0"
                + ";[[flow]];from='S';to='A';by='A';rate=0.2;[[flow]];from='A';to='S';rate=0.1"
                + ";[[flow]];from='S';to='B';by='B';rate=1;[[flow]];from='B';to='R';rate=0.7");
        assertThat(rows.get(500).get("B")).isCloseTo(1e-20 * Math.exp(-0.2 * 500), withinPercentage(1e-4));
        assertThat(rows.get(3000).get("B")).isCloseTo(1e-20 * Math.exp(-0.2 * 3000), withinPercentage(1e-4));
    }

    /** From SciPy's Radau. */
    @Test
    void stiffRatesAreSolved() {
        Row row = rows("method='adaptive';sigma=1e5").get(30);
        assertThat(row.get("S")).isCloseTo(246.421853, withinPercentage(1e-4));
        assertThat(row.get("I")).isCloseTo(290.02459, withinPercentage(1e-4));
        assertThat(row.totalInfections()).isCloseTo(990 - 246.421853, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sigma=1e5", "omega=1e6", "sigma=300;omega=0.05", "gamma=1e6", "beta=0.4"})
    void aRowDoesNotDependOnTheLengthOfTheRun(String rates) {
        assertThat(rows("method='adaptive';days=5000;" + rates))
                .startsWith(rows("method='adaptive';days=10;" + rates).toArray(Row[]::new));
    }

    @Test
    void aVeryShortLatencyIsNone() {
        String measures = lockdown("from=20;to=40;reduction=1") + vaccination("doses=3");
        Row stiff = last(rows("method='adaptive';sigma=1e6" + measures));
        assertThat(stiff.totalInfections())
                .isCloseTo(last(rows("method='adaptive'" + measures)).totalInfections(), withinPercentage(1e-3));
    }

    @Property(tries = 60, seed = "21")
    void anyDiseaseStaysLawfulWithSomeRatesAMillionTimesFaster(@ForAll long seed) {
        Random random = new Random(seed);
        String disease = Pattern.compile("(?<=to='\\w';)rate=(0\\.\\d+)(?=;|$)")
                .matcher(randomDisease(random, 1000))
                .replaceAll(rate -> "rate=" + Double.parseDouble(rate.group(1)) * Math.pow(10, random.nextInt(7)));
        Result result = toml("method='adaptive';days=60" + disease).run();
        assertLawful(result, 1e-9);
        assertThat(counts(last(result.rows()))).doesNotContain(Double.NaN);
    }
}
