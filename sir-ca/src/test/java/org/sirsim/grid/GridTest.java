package org.sirsim.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.assertChance;
import static org.sirsim.Scenarios.assertLawful;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.randomDisease;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.vaccination;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.file.ScenarioFile;
import org.sirsim.grid.internal.PlainGrid;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;

class GridTest {
    private static final String TOWN =
            "model='grid';seed=7;width=700;height=530;density=0.7;infected=300;mobility=0.5;infectious_days='4..9';days=14";

    /** Draws a map from a function of the column and the row. */
    static Scenario.Builder drawn(int width, int height, BiFunction<Integer, Integer, Character> cell) {
        StringBuilder cells = new StringBuilder();
        for (int i = 0; i < width * height; i++) {
            cells.append(cell.apply(i % width, i / width)).append(i % width == width - 1 ? "\n" : "");
        }
        return Grid.scenario().seed(1).set(Grid.CELLS, cells.toString());
    }

    @ParameterizedTest
    @EnumSource(Grid.Neighborhood.class)
    void certainInfectionFillsASquareOrADiamond(Grid.Neighborhood shape) {
        List<Row> rows = drawn(141, 141, (x, y) -> x == 70 && y == 70 ? 'I' : 'S')
                .set(Disease.BETA, 1)
                .set(Disease.GAMMA, 0)
                .set(Grid.NEIGHBORHOOD, shape)
                .days(70)
                .build()
                .run()
                .rows();
        for (int d = 0; d <= 70; d++) {
            assertThat(rows.get(d).get("I"))
                    .isEqualTo(shape == Grid.Neighborhood.MOORE ? (2 * d + 1) * (2 * d + 1) : 2 * d * d + 2 * d + 1);
        }
    }

    @Test
    void theStandardWorkloadLeavesItsShareSusceptible() {
        Row end = last(rows(
                "model='grid';seed=1;width=1024;height=1024;edges='wrap';infected=10485;beta=0.05;gamma=0.1;days=200"));
        assertThat(end.get("S") / (1024 * 1024)).isCloseTo(0.067, within(0.003));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void kNeighborsInfectWithChanceOneMinusEscapeToTheK(int k) {
        // Blocks of three by three, each with one susceptible person in its middle.
        List<Integer> around = List.of(0, 8, 2, 6, 1, 7, 3, 5).subList(0, k);
        Row row = drawn(
                        600,
                        600,
                        (x, y) -> x % 3 == 1 && y % 3 == 1 ? 'S' : around.contains(y % 3 * 3 + x % 3) ? 'I' : '.')
                .set(Disease.BETA, 0.13)
                .set(Disease.GAMMA, 0.3)
                .build()
                .start()
                .step();
        assertChance(row.newInfections(), 40_000, 1 - Math.pow(0.87, k));
        assertChance(row.get("R"), 40_000.0 * k, 0.3);
    }

    @Test
    void aTinyChanceIsNotRoundedAway() {
        assertChance(
                last(rows("model='grid';seed=1;width=2048;height=2048;infected=4194304;gamma=0.00001;days=10"))
                        .get("R"),
                4_194_304,
                1 - Math.pow(1 - 1e-5, 10));
    }

    @Test
    void infectionTravelsOneRadiusADayAtMost() {
        EngineSimulation run = CheckedScenario.of(drawn(150, 5, (x, y) -> x == 0 ? 'I' : 'S')
                        .set(Disease.BETA, 0.7)
                        .set(Grid.RADIUS, 3)
                        .build())
                .start();
        for (int day = 1; day <= 40; day++) {
            run.step();
            byte[] cells = PlainGrid.cellsOf(run);
            assertThat(IntStream.range(0, cells.length)
                            .filter(cell -> cells[cell] != 0)
                            .map(cell -> cell % 150)
                            .max()
                            .orElseThrow())
                    .isBetween(day, 3 * day);
        }
    }

    @Test
    void oneSeedGivesTheSameCellsOnAnyNumberOfThreads() {
        CheckedScenario scenario =
                toml(TOWN + ";edges='wrap';fatality=0.1" + quarantine("rate=0.1") + vaccination("doses=900"));
        EngineSimulation single = scenario.start(1).finish();
        for (int threads : new int[] {2, 7}) {
            EngineSimulation run = scenario.start(threads).finish();
            assertThat(Arrays.mismatch(PlainGrid.cellsOf(run), PlainGrid.cellsOf(single)))
                    .isEqualTo(-1);
            assertThat(run.row()).isEqualTo(single.row());
        }
        assertThat(scenario.start(8, 1).finish().row()).isNotEqualTo(single.row());
    }

    @Property(tries = 60, seed = "6")
    void anyDiseaseKeepsEverybodyAndItsCountsMatchItsCells(@ForAll long seed) {
        Random random = new Random(seed);
        CheckedScenario scenario = toml("model='grid';days=15;density=0.8;edges='wrap';seed=" + seed + ";mobility="
                + random.nextDouble() + ";width=" + (20 + random.nextInt(120)) + ";height=" + (20 + random.nextInt(120))
                + randomDisease(random, 40));
        assertLawful(scenario.run(), 0);
        EngineSimulation run = scenario.start().finish();
        double[] found = new double[scenario.compartments().size()];
        for (byte cell : PlainGrid.cellsOf(run)) {
            found[Math.max(0, cell)] += cell < 0 ? 0 : 1;
        }
        assertThat(found).containsExactly(run.row().counts());
    }

    @ParameterizedTest
    @ValueSource(strings = {"type='lockdown'", "type='quarantine'", "type='vaccination';doses=500"})
    void anInterventionChangesNoCountBeforeItsFirstDay(String keys) {
        List<Row> plain = rows(TOWN);
        List<Row> changed = rows(TOWN + ";[[intervention]];from=10;" + keys);
        for (int day = 0; day < 10; day++) {
            for (String name : List.of("S", "I", "R")) {
                assertThat(changed.get(day).get(name)).isEqualTo(plain.get(day).get(name));
            }
        }
        assertThat(new double[] {changed.get(10).get("S"), changed.get(10).get("I")})
                .isNotEqualTo(
                        new double[] {plain.get(10).get("S"), plain.get(10).get("I")});
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void illnessIsUniformOnItsRangeWhetherPeopleMoveOrNot(double mobility) {
        List<Row> rows = rows(
                "model='grid';seed=2;width=401;height=401;density=0.5;edges='wrap';beta=0;infected=70000;infectious_days='14..20';days=21;mobility="
                        + mobility + quarantine("rate=0.03"));
        for (int day = 1; day <= 21; day++) {
            assertChance(
                    rows.get(day).get("R") - rows.get(day - 1).get("R"), 70_000, day >= 14 && day <= 20 ? 1.0 / 7 : 0);
        }
    }

    @Test
    void aNewCaseIsIllInExactlyItsNumberOfRows() {
        assertThat(rows("model='grid';cells='IS';beta=1;infectious_days='3..3';days=4"))
                .extracting(row -> row.get("I"))
                .containsExactly(1.0, 2.0, 2.0, 1.0, 0.0);
    }

    @Test
    void exactlySoManyAreSeatedAndAnywhereAlike() {
        CheckedScenario scenario =
                toml("model='grid';width=65;height=3;density=0.4;infected=20;recovered=7;vaccinated=1");
        int[] cases = new int[195];
        for (int seed = 0; seed < 4000; seed++) {
            EngineSimulation run = scenario.start(seed, 1);
            assertThat(run.row().counts()).containsExactly(50, 20, 7, 1);
            byte[] cells = PlainGrid.cellsOf(run);
            for (int cell = 0; cell < cases.length; cell++) {
                cases[cell] += cells[cell] == 1 ? 1 : 0;
            }
        }
        for (int count : cases) {
            assertChance(count, 4000, 20.0 / 195);
        }
    }

    @Test
    void aMapReadsTheSameWithSpacesBlankLinesAndSmallLetters(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("a.map"), "\ufeffs i .\r\n\r\nv\tR s".getBytes(StandardCharsets.UTF_16LE));
        Path file =
                Files.writeString(folder.resolve("a.toml"), "model='grid'\nmap='a.map'\nneighbourhood='von neumann'");
        assertThat(PlainGrid.cellsOf(CheckedScenario.of(ScenarioFile.read(file)).start()))
                .containsExactly(0, 1, -1, 3, 2, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        cells='SSS/SI' | line 2 of cells, the map's rows differ in length
        cells='SXI' | cell 2 is "X"
        cells='SEI' | cell 2 is "E"
        cells='...' | nobody on it
        cells='SI';infected=1 | no effect here
        cells='SI';width=3 | the map's width is 2
        map='none.map' | no such file
        beta=1.1 | a daily probability
        density=0 | population empty
        density=1.5 | from 0 to 1
        width=3;height=3;infected=10 | there are only 9 people
        infected=1.5 | whole numbers
        width=4;radius=2;edges='wrap' | both sides must be 5 or more
        width=70000;height=70000 | limit of 4,294,967,296 cells
        radius=11 | the limit is 10
        method='rk4' | It belongs to equations
        """)
    void badInputIsRefusedWithItsCause(String keys, String message) {
        assertThatThrownBy(() -> toml("model='grid';" + keys))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aGridTooLargeForTheHeapIsRefusedBeforeItStarts() {
        assertThatThrownBy(() -> toml("model='grid';width=65536;height=65536").start())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("-Xmx");
    }
}
