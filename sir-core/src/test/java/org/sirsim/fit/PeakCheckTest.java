package org.sirsim.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;

import java.util.List;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.series.Series;

/** The warning that a forecast's peak rests on an assumption. The outbreak here peaks near day 37. */
class PeakCheckTest {
    private static final String RATES = "method='rk4';beta=0.5;gamma=0.25;infected=10;reporting=0.2;";
    private static final String TOWN = RATES + "population=1e5";

    /** Fits a scenario to the Poisson counts of its own first days. */
    private static Fit fit(String scenario, int days) {
        RandomDataGenerator random = new RandomDataGenerator(1);
        LikelihoodFunction poisson = new LikelihoodFunction(Fit.Likelihood.POISSON, 1);
        double[] counts = rows("days=" + days + ";" + scenario).stream()
                .mapToDouble(row -> poisson.draw(row.get("reported"), random))
                .toArray();
        return Fit.of(toml(scenario))
                .observe("reported", Series.of("cases", counts))
                .likelihood(Fit.Likelihood.POISSON)
                .forecast(28);
    }

    private static List<String> warnings(Fit fit) {
        return fit.run().warnings().stream()
                .filter(warning -> warning.contains("sir forecast"))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(Fit.Likelihood.class)
    void countsThatStillGrowCannotTellThePeak(Fit.Likelihood likelihood) {
        assertThat(warnings(fit(TOWN, 18).estimate("beta", "infected").likelihood(likelihood)))
                .singleElement()
                .asString()
                .contains("twice the population", "reported ahead is 2");
    }

    @Test
    void estimatingTheShareDoesNotHideIt() {
        assertThat(warnings(
                        fit(TOWN, 18).estimate("beta", "infected", "reporting").samples(100)))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                RATES + "[groups];population=[4e4,6e4];contacts=[[1,0],[0,1]]",
                "method='rk4';reporting=0.2;[parameters];beta=0.5;[compartments];Well=1e5;I=10;R=0;"
                        + "[[flow]];from='Well';to='I';rate='beta';by='I';[[flow]];from='I';to='R';rate=0.25"
            })
    void thePeopleMayBeStatedInOtherWays(String scenario) {
        assertThat(warnings(fit(scenario, 18).estimate("beta"))).hasSize(1);
    }

    /** By day 33 the growth has slowed enough to tell, and by day 50 the peak is past. */
    @ParameterizedTest
    @ValueSource(ints = {33, 50})
    void countsThatHaveBentGetNoWarning(int days) {
        assertThat(warnings(fit(TOWN, days).estimate("beta", "infected"))).isEmpty();
    }

    @Test
    void aForecastThatDoesNotRestOnThePopulationGetsNoWarning() {
        assertThat(warnings(fit(RATES + "population=1e9", 18).estimate("beta", "infected")))
                .isEmpty();
        assertThat(warnings(fit(TOWN + lockdown("reduction=0.7;from=15"), 25).estimate("beta", "infected")))
                .isEmpty();
    }
}
