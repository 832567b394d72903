package org.sirsim.internal.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.toml;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.InputException;
import org.sirsim.Scenarios;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.Quantity;
import org.sirsim.scenario.internal.CheckedScenario;

class ParticlesTest {
    private static final String SEIR =
            "days=40;population=100000;infected=50;sigma=0.5;r0=1.8;drift=0.2;reporting=0.3;";

    private static Particles.Source source(String text, String varied, List<String> observed, int threads) {
        CheckedScenario scenario = toml(text);
        return new Particles.Source(
                origin -> scenario.toBuilder()
                        .setText(varied, "" + (0.2 + 0.05 * origin))
                        .build()
                        .start(origin, 1),
                3,
                observed.stream()
                        .map(name -> Quantity.find(name, scenario.course(), "observe"))
                        .toList(),
                Units.PEOPLE,
                threads);
    }

    /** Copies, runs and copies again, within a period of the drift and at its end. It returns all that was read. */
    private static double[] readings(Particles first, int quantities) {
        DoubleStream.Builder read = DoubleStream.builder();
        Particles particles = first;
        int size = 3;
        for (int row : new int[] {3, 7, 19}) {
            int before = size;
            size = 260;
            particles = particles.copies(
                    IntStream.range(0, size).map(i -> 7 * i % before).toArray(), row);
            double[][] values = new double[quantities][size];
            particles.runTo(row, values);
            Arrays.stream(values).flatMapToDouble(Arrays::stream).forEach(read);
            read.add(particles.rt(5));
        }
        return read.build().toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            method='rk4';step=1                                            | gamma
            method='euler';step=0.3;stages=3;reporting_delay=4             | reporting
            method='binomial';step=0.5;fatality=0.1;birth_rate=0.01        | drift
            method='rk4';seasonality=0.3;birth_rate=0.01;death_rate=0.01   | sigma
            method='binomial';gamma='0.2*exp(z) + I/N';[noise.z];sd=0.3    | noise.z.sd
            """)
    void blocksGiveTheNumbersOfSingleRuns(String keys, String varied) {
        List<String> observed = List.of("reported", "I", "new_infections", "new_R");
        Particles.Source source = source(SEIR + keys, varied, observed, 2);
        double[] inBlocks = Particles.use(source, 260, particles -> {
            assertThat(particles).isInstanceOf(BlockParticles.class);
            return readings(particles, 4);
        });
        assertThat(inBlocks).containsExactly(readings(SingleRuns.of(source), 4), within(1e-9));
    }

    @Test
    void aStepThatOvershootsIsLeftToSingleRunsWhichWarnOfIt() {
        Particles.Source source = source(SEIR + "method='euler';step=1;gamma=1.5", "drift", List.of("I"), 1);
        List<String> warnings = Particles.use(source, 3, particles -> {
            particles.runTo(10, new double[1][3]);
            return particles.warnings();
        });
        assertThat(warnings).singleElement().asString().contains("below zero");
    }

    @Test
    void aRateThatGoesNegativeStopsTheWorkAsItWouldARun() {
        Particles.Source source =
                source(SEIR + "method='rk4';gamma='0.2 + z';[noise.z];sd=1;memory=1", "drift", List.of("I"), 1);
        assertThatThrownBy(() -> Particles.use(source, 260, particles -> readings(particles, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("0 or more");
    }

    @Property(tries = 40, seed = "27")
    void aCopyWithTheSameSeedGoesOnAsTheRunDoes(@ForAll long seed) {
        Random random = new Random(seed);
        String method = List.of("rk4", "euler", "binomial", "gillespie").get(random.nextInt(4));
        CheckedScenario scenario = toml("days=25;drift=0.3;reporting=0.5;reporting_delay=3;rt=true;method='" + method
                + "'" + Scenarios.randomDisease(random, 100));
        EngineSimulation run = scenario.start(seed, 1);
        for (int days = random.nextInt(20); days > 0; days--) {
            run.advance();
        }
        EngineSimulation copy = run.copy(seed);
        while (run.hasNext()) {
            assertThat(copy.step()).isEqualTo(run.step());
            assertThat(copy.row().get("reported")).isEqualTo(run.row().get("reported"));
        }
        assertThat(copy.summary().figures()).isEqualTo(run.summary().figures());
    }

    @Test
    void copiesShareTheRestOfAWeekAndThenDrawForThemselves() {
        EngineSimulation run = toml(SEIR + "method='adaptive';rt=true").start(1, 1);
        for (int day = 0; day < 4; day++) {
            run.advance();
        }
        EngineSimulation copy = run.copy(2);
        for (int day = 4; day < 7; day++) {
            assertThat(copy.step().get("I")).isCloseTo(run.step().get("I"), withinPercentage(1e-6));
        }
        // The column rt has looked at day 8 already, and still a copy draws its own.
        assertThat(run.copy(3).step().newInfections()).isNotCloseTo(run.step().newInfections(), withinPercentage(0.1));
    }

    @Test
    void aPaceFillsEachInfectedStageForAsLongAsItLasts() {
        EngineSimulation run =
                toml("method='rk4';population=100000;infected=0;sigma=0.5;gamma=0.25;stages=2;reporting=0.1;reporting_delay=5")
                        .start(1);
        run.startAtPace(7);
        run.startAtPace(30);
        assertThat(run.engine().state()).containsExactly(new double[] {100_000 - 180, 60, 60, 0, 60}, within(1e-6));
        assertThat(run.row().get("reported")).isCloseTo(3, within(1e-9));
    }

    /** The next-generation matrix is [[0, 4], [1, 0]], whose leading eigenvector has two people for each mosquito. */
    @Test
    void eachHostGetsItsShareOfThePaceOutOfItsOwnHealthy() {
        EngineSimulation run = toml("method='rk4';[compartments];S=1000;I=0;R=0;M=1000;Z=0"
                        + ";[[flow]];from='S';to='I';by='Z';rate=4;[[flow]];from='I';to='R';rate=0.25"
                        + ";[[flow]];from='M';to='Z';by='I';rate=0.5;[[flow]];from='Z';to='M';rate=0.5")
                .start(1);
        run.startAtPace(3);
        assertThat(run.engine().state()).containsExactly(new double[] {992, 8, 0, 998, 2}, within(1e-5));
    }
}
