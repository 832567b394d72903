package org.sirsim.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.toml;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.grid.internal.PlainGrid;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.scenario.internal.CheckedScenario;

class MovementTest {
    private static final int RUNS = 6000;

    /** Follows one person from places in a tile, on its seams and on the wrapped edge. Bounds are five standard errors. */
    @ParameterizedTest
    @CsvSource({"70, 10, 11, 1", "70, 63, 64, 0.6", "65, 64, 0, 1", "67, 66, 63, 0.3"})
    void aLonePersonHasNoDriftAndStepsAsOftenAsMobilitySays(int side, int startX, int startY, double mobility) {
        CheckedScenario scenario =
                CheckedScenario.of(GridTest.drawn(side, side, (x, y) -> x == startX && y == startY ? 'S' : '.')
                        .set(Grid.MOBILITY, mobility)
                        .set(Grid.EDGES, Grid.Edges.WRAP)
                        .build());
        double across = 0;
        double down = 0;
        double steps = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            EngineSimulation run = scenario.start(seed, 1);
            run.step();
            byte[] cells = PlainGrid.cellsOf(run);
            int cell = IntStream.range(0, cells.length)
                    .filter(i -> cells[i] == 0)
                    .findFirst()
                    .orElseThrow();
            int dx = Math.floorMod(cell % side - startX + 30, side) - 30;
            int dy = Math.floorMod(cell / side - startY + 30, side) - 30;
            across += dx;
            down += dy;
            steps += Math.abs(dx) + Math.abs(dy);
        }
        double bound = 5 * Math.sqrt(mobility / RUNS);
        assertThat(across / RUNS).isCloseTo(0, within(bound));
        assertThat(down / RUNS).isCloseTo(0, within(bound));
        assertThat(steps / RUNS).isCloseTo(mobility, within(bound));
    }

    @Test
    void theQuarantinedAndTheDeadStayPut() {
        EngineSimulation run =
                toml("model='grid';seed=1;width=130;height=70;density=0.5;mobility=1;beta=0;infected=2000;gamma=0;days=20"
                                + quarantine("rate=1"))
                        .start();
        assertOnlyOthersMove(run, "Q");
        assertOnlyOthersMove(
                toml("model='grid';seed=1;width=130;height=70;density=0.5;mobility=1;beta=0;infected=2000;gamma=1;fatality=1;days=20")
                        .start(),
                "D");
    }

    private static void assertOnlyOthersMove(EngineSimulation run, String still) {
        int compartment = run.plan().compartments().indexOf(still);
        byte[] before = PlainGrid.cellsOf(run);
        byte[] after = PlainGrid.cellsOf(run.finish());
        assertThat(IntStream.range(0, after.length)
                        .filter(i -> after[i] == compartment)
                        .toArray())
                .hasSize(2000)
                .isEqualTo(IntStream.range(0, before.length)
                        .filter(i -> before[i] == 1)
                        .toArray());
        assertThat(IntStream.range(0, after.length)
                        .filter(i -> before[i] == 0 && after[i] < 0)
                        .count())
                .isGreaterThan(500);
    }

    @Test
    void aFullLockdownStopsAllMovement() {
        EngineSimulation run = toml("model='grid';seed=1;density=0.5;mobility=1;gamma=0;days=5"
                        + lockdown("reduction=1"))
                .start();
        byte[] before = PlainGrid.cellsOf(run);
        assertThat(PlainGrid.cellsOf(run.finish())).isEqualTo(before);
    }
}
