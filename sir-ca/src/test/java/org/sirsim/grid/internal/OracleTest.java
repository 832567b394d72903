package org.sirsim.grid.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.vaccination;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sirsim.grid.Grid;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.scenario.internal.CheckedScenario;

/** The bit planes against the cell-by-cell version. */
class OracleTest {
    private static final int RUNS = 120;
    private static final List<Integer> SIDES = List.of(1, 2, 3, 21, 63, 64, 65, 66, 127, 130);

    @Property(tries = 150, seed = "4")
    void withoutChanceTheyAgreeCellForCell(@ForAll long seed) {
        Random random = new Random(seed);
        int width = SIDES.get(random.nextInt(SIDES.size()));
        int height = SIDES.get(random.nextInt(SIDES.size()));
        int radius = List.of(1, 1, 2, 3, 10).get(random.nextInt(5));
        boolean wrap = Math.min(width, height) > 2 * radius && random.nextBoolean();
        CheckedScenario scenario =
                toml("model='grid';beta=1;infectious_days='2..2';omega=1;density=0.6;infected=1;width=" + width
                        + ";height=" + height + ";radius=" + radius + ";edges='" + (wrap ? "wrap" : "closed")
                        + "';neighborhood='" + (random.nextBoolean() ? "moore" : "von-neumann") + "'");
        EngineSimulation fast = scenario.start(seed, 1);
        PlainGrid plain = new PlainGrid(scenario, seed);
        for (int day = 1; day <= (radius == 10 ? 5 : 25); day++) {
            fast.step();
            plain.step();
            assertThat(Arrays.mismatch(PlainGrid.cellsOf(fast), plain.cells()))
                    .as("first wrong cell on day %d of %s", day, scenario)
                    .isEqualTo(-1);
        }
    }

    @Property(tries = 60, seed = "5")
    void everyNeighborIsCountedOnce(
            @ForAll long seed,
            @ForAll Grid.Neighborhood shape,
            @ForAll boolean wrap,
            @ForAll @IntRange(min = 1, max = 10) int radius) {
        Random random = new Random(seed);
        Geometry geometry = new Geometry(21 + random.nextInt(120), 21 + random.nextInt(60), shape, radius, wrap);
        Tiling tiling = new Tiling(geometry);
        Plane plane = new Plane(tiling);
        double fill = random.nextBoolean() ? 1 : random.nextDouble();
        for (int cell = 0; cell < geometry.cells(); cell++) {
            plane.flip(
                    tiling.wordAt(cell % geometry.width(), cell / geometry.width()),
                    (random.nextDouble() < fill ? 1L : 0) << (cell % geometry.width()));
        }
        NeighborCount count = new NeighborCount(tiling);
        Batch all = new Batch(IntStream.range(0, tiling.tiles()).toArray(), 0, tiling.tiles());
        for (int probe = 0; probe < 200; probe++) {
            int x = random.nextInt(geometry.width());
            int y = random.nextInt(geometry.height());
            long expected = 0;
            for (int dy = -radius; dy <= radius; dy++) {
                for (int dx = -radius; dx <= radius; dx++) {
                    int distance = geometry.distance(dx, dy);
                    boolean counts = distance > 0
                            && distance <= radius
                            && geometry.column(x + dx) >= 0
                            && geometry.row(y + dy) >= 0;
                    expected += counts ? plane.bit(geometry.column(x + dx), geometry.row(y + dy)) : 0;
                }
            }
            long[][] digits = count.count(plane, all);
            int word = tiling.wordAt(x, y);
            assertThat(IntStream.range(0, digits.length)
                            .mapToLong(j -> (digits[j][word] >>> x & 1) << j)
                            .sum())
                    .isEqualTo(expected);
        }
    }

    static Stream<String> features() {
        return Stream.of(
                "width=1;height=1;infected=1",
                "width=1;height=200;beta=0.6;infected=20",
                "width=63;height=9;infected=20",
                "width=65;height=7;edges='wrap';infected=20;sigma=0.4;omega=0.2;fatality=0.3",
                "width=33;height=21;edges='wrap';radius=3;beta=0.01;neighborhood='von-neumann'",
                "width=25;height=25;radius=2;beta=0.03;infectious_days='2..6';fatality=0.4",
                "width=65;height=13;edges='wrap';density=0.4;mobility=1;beta=0.4;infected=15",
                "width=13;height=67;density=0.6;mobility=0.8;beta=0.3;infectious_days='3..7';fatality=0.3"
                        + quarantine("from=3;rate=0.2"),
                "width=30;height=30;density=0.5;mobility=1;beta=0.4"
                        + lockdown("when='I > 8%';until='I < 4%';reduction=0.8"),
                "width=30;height=30;vaccinated=30" + vaccination("from=2;doses=20;efficacy=0.7")
                        + vaccination("speed=0.1") + vaccination("rate=0.02"),
                "width=30;height=30;[compartments];S=0;I=60;J=60;R=0;[[flow]];from='S';to='I';by='I';rate=0.5;[[flow]];from='S';to='J';by='J';rate=0.4"
                        + ";[[flow]];from='S';to='R';rate=0.1;[[flow]];from='I';to='R';by='J';rate=0.1;[[flow]];from='J';to='S';rate=0.2");
    }

    /** Compares the mean of every compartment at five standard errors, which sound code misses once in 1.7 million. */
    @ParameterizedTest
    @MethodSource("features")
    void withChanceTheyAgreeInDistribution(String keys) {
        CheckedScenario scenario = toml("model='grid';days=12;" + keys);
        double[][] differences = new double[RUNS][];
        for (int seed = 0; seed < RUNS; seed++) {
            PlainGrid plain = new PlainGrid(scenario, seed);
            for (int day = 0; day < scenario.days(); day++) {
                plain.step();
            }
            double[] fast = scenario.start(seed, 1).finish().row().counts();
            double[] slow = plain.counts();
            differences[seed] = IntStream.range(0, fast.length)
                    .mapToDouble(c -> fast[c] - slow[c])
                    .toArray();
        }
        for (int c = 0; c < scenario.compartments().size(); c++) {
            int column = c;
            double mean =
                    Arrays.stream(differences).mapToDouble(run -> run[column]).sum() / RUNS;
            double variance = Arrays.stream(differences)
                            .mapToDouble(run -> Math.pow(run[column] - mean, 2))
                            .sum()
                    / (RUNS - 1);
            assertThat(Math.abs(mean))
                    .as(scenario.compartments().get(c))
                    .isLessThanOrEqualTo(5 * Math.sqrt(variance / RUNS));
        }
    }
}
