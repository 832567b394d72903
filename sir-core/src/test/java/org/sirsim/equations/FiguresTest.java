package org.sirsim.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.vaccination;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sirsim.disease.Disease;
import org.sirsim.file.ScenarioFile;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.explain.Explanation;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.intervention.Intervention;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.internal.CheckedScenario;

/** Small models whose figures are known from NumPy, SciPy or a formula. */
class FiguresTest {
    private static CheckedScenario model(String name) {
        return CheckedScenario.of(ScenarioFile.read(Path.of("src", "test", "resources", "models", name + ".toml")));
    }

    @ParameterizedTest
    @CsvSource({
        "added-v, final_population, 1000, 1e-6",
        "added-v, total_infections, 2231, 0.5",
        "growing-group, beta, 0.4016, 5e-5",
        "growing-group, total_infections, 80430, 5",
        "growing-hosts, r0, 2.998, 5e-4",
        "deaths-into-d, r0, 2.999, 5e-4",
        "reinfection, r0, 2.2727, 5e-5",
        "logistic-hosts, r0, 4.545, 5e-4",
        "ross, r0, 14.611, 5e-4",
        "two-hosts, herd_immunity_threshold, 0.888888889, 1e-9",
        "growing-density, beta, 0.00020003, 1e-12"
    })
    void aFigureIsRightWithoutAWarning(String name, String figure, double value, double within) {
        Result result = model(name).run();
        assertThat(result.summary().figures().get(figure)).isCloseTo(value, within(within));
        assertThat(result.warnings()).isEmpty();
    }

    /** Everybody who is infected arrives in I. */
    @Test
    void theAttackRateIsOfPeopleAlone() {
        Result result = model("two-hosts").run();
        double arrivals = result.rows().stream()
                .mapToDouble(row -> ((SimulationRow) row).arrivals(1))
                .sum();
        assertThat(result.summary().attackRate()).isCloseTo(arrivals / 9990, within(1e-9));
    }

    @Test
    void bacteriaAreLeftOutOfNOnceTheWarningIsFollowed() {
        assertThat(model("water").warnings()).singleElement().asString().contains("not_people = [\"W\"]");
        Result result =
                model("water").toBuilder().set(Disease.NOT_PEOPLE, "W").build().run();
        assertThat(result.warnings()).isEmpty();
        assertThat(result.summary().peakInfected()).isCloseTo(1158, within(0.5));
        assertThat(result.summary().totalInfections()).isCloseTo(7962, within(0.5));
    }

    @Test
    void aLockdownThatDeletesBirthsIsWarnedOf() throws IOException {
        assertThat(model("infected-births").warnings())
                .singleElement()
                .asString()
                .contains("infection = false");
        Result mended = ScenarioFile.parse(Files.readString(Path.of("src/test/resources/models/infected-births.toml"))
                        .replace("infection = true", "infection = false"))
                .run();
        assertThat(mended.warnings()).isEmpty();
        assertThat(last(mended.rows()).population()).isCloseTo(1000, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"shared-amount, dI/dt = share +", "group-lockdown, 'P[j,k]*(allowed[i,j]*I[j])'"})
    void explainShowsWhatTheGroupsDo(String name, String expected) {
        assertThat(Explanation.of(model(name), Notation.TEXT)).contains(expected);
    }

    private static final String SIR = "method='adaptive';days=50;[compartments];S=990;I=10;R=0;X=0";
    private static final String SPREADS = flows("from='S', to='I', by='I', rate=0.3");
    private static final String ENDS = flows("from='I', to='R', rate=0.1");

    static Stream<Arguments> withoutR0() {
        return Stream.of(
                Arguments.of(SIR + SPREADS, "never ends"),
                Arguments.of(
                        SIR + flows("from='S', to='I', rate='0.001*sqrt(I)', infection=true") + ENDS,
                        "S -> I is not in proportion"),
                Arguments.of(SIR + SPREADS + ENDS + flows("to='I', amount='0.2*I'"), "infection = true"),
                Arguments.of(
                        SIR + SPREADS + ENDS + flows("to='S', amount=1", "from='S', to='X', rate=0.001"), "not_people"),
                // Three habits chase one another round for ever.
                Arguments.of(
                        SIR.replace("X=0", "X=50;Y=300")
                                + SPREADS
                                + ENDS
                                + flows(
                                        "from=['X','Y'], to='I', by='I', rate=0.1",
                                        "from='S', to='X', rate='X/N'",
                                        "from='X', to='Y', rate='Y/N'",
                                        "from='Y', to='S', rate='S/N'"),
                        "does not settle"));
    }

    @ParameterizedTest
    @MethodSource("withoutR0")
    void aFigureThatCannotBeWorkedOutIsLeftOutAndExplainSaysWhy(String text, String reason) {
        assertThat(toml(text).run().summary().figures().get("r0")).isNaN();
        assertThat(Explanation.of(toml(text), Notation.TEXT).lines().filter(line -> line.contains("r0, since")))
                .singleElement()
                .asString()
                .contains(reason);
        assertThatThrownBy(() -> toml("r0=2;" + text)).hasMessageContaining("r0 is 2, but");
    }

    @Test
    void aPopulationSettlesBesideAnAmountThatHasNobodyToTake() {
        String logistic =
                SIR + SPREADS + ENDS + flows("to='S', amount='0.01*N*(1 - N/9000)'", "from='R', to='S', amount=25");
        assertThat(toml("transmission='density';" + logistic)
                        .run()
                        .summary()
                        .figures()
                        .get("r0"))
                .isCloseTo(27_000, within(1e-4));
    }

    @Test
    void aReservoirLeavesNoHerdThreshold() {
        CheckedScenario bats = toml(SIR + ";B=500;Bi=1" + ENDS
                + flows(
                        "from='S', to='I', by='Bi', rate=0.3",
                        "from='B', to='Bi', by='Bi', rate=0.9",
                        "from='Bi', to='B', rate=0.1"));
        assertThat(bats.run().summary().figures().get("herd_immunity_threshold"))
                .isNaN();
        assertThat(Explanation.of(bats, Notation.TEXT)).contains("the other hosts keep the disease going");
    }

    /** With no births the young would all grow old, but R₀ is that of the people who are there. */
    @Test
    void aPopulationThatOnlyEmptiesIsTakenAsItStarts() {
        String ages =
                "method='adaptive';gamma=[0.1,0.5];[groups];population=[500,500];contacts=[[1,0],[0,1]];ageing=[1e-4]";
        assertThat(toml(ages).run().summary().figures().get("r0")).isCloseTo(0.3 / 0.1001, within(1e-9));
    }

    @Test
    void anAddedVOrQDiesByTheAmountsOfItsSource() {
        String text = SIR
                + SPREADS
                + flows(
                        "from='I', to='R', amount='I/10'",
                        "to='S', amount='N/100'",
                        "from='S', amount='S/100'",
                        "from='I', amount='I/100'",
                        "from='R', amount='R/100'");
        Result result =
                toml(text + vaccination("rate=0.02") + quarantine("rate=0.1")).run();
        assertThat(last(result.rows()).population()).isCloseTo(1000, within(1e-6));
        assertThat(result.warnings()).isEmpty();
        assertThat(toml(text.replace("'S/100'", "9") + vaccination("rate=0.02")).warnings())
                .singleElement()
                .asString()
                .contains("cannot be copied");
    }

    @Test
    void aSumThatMissesAnAddedCompartmentIsWarnedOf() {
        assertThat(model("growing-hosts").toBuilder()
                        .add(Intervention.quarantine(0.1))
                        .build()
                        .warnings())
                .singleElement()
                .asString()
                .contains("S + I", "people in Q");
    }

    @Test
    void birthRateAndDeathRateAreThePeoplesAndNoOtherHosts() {
        Row end = last(model("two-hosts").toBuilder()
                .set(Disease.BIRTH_RATE, 0.002)
                .set(Disease.DEATH_RATE, 0.001)
                .build()
                .run()
                .rows());
        assertThat(end.get("S") + end.get("I")).isCloseTo(10_000 * Math.E, within(1e-4));
        assertThat(end.get("Sm") + end.get("Im")).isCloseTo(20_000, within(1e-6));
    }
}
