package org.sirsim.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.toml;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.grid.internal.PlainGrid;
import org.sirsim.internal.model.Lattice;
import org.sirsim.internal.model.Moves;
import org.sirsim.internal.simulation.EngineSimulation;

/** The moves that a picture can ask for. */
class FollowedMovesTest {
    private static Moves stepAndFollow(EngineSimulation run) {
        Moves moves = ((Lattice) run.engine().view()).followNextDay().orElseThrow();
        run.step();
        return moves;
    }

    @Test
    void askingForThemChangesNothing() {
        String town = "model='grid';seed=4;width=130;height=70;density=0.6;mobility=1;infected=40;days=25;edges='wrap'"
                + ";infectious_days='3..9'" + quarantine("rate=0.1");
        EngineSimulation followed = toml(town).start();
        EngineSimulation alone = toml(town).start();
        while (alone.hasNext()) {
            stepAndFollow(followed);
            assertThat(followed.row()).isEqualTo(alone.step());
            assertThat(PlainGrid.cellsOf(followed)).isEqualTo(PlainGrid.cellsOf(alone));
        }
    }

    /** Nobody changes compartment here, so taking every move back must give the day before, cell for cell. */
    @ParameterizedTest
    @CsvSource({"36, 36, false", "36, 36, true", "65, 129, true", "400, 400, false", "3, 4, true"})
    void takingThemBackGivesTheDayBefore(int width, int height, boolean wraps) {
        int each = width * height / 8;
        EngineSimulation run = toml("model='grid';seed=1;density=0.5;mobility=1;beta=0;gamma=0;days=12;width=" + width
                        + ";height=" + height + ";infected=" + each + ";recovered=" + each + ";vaccinated=" + each
                        + (wraps ? ";edges='wrap'" : ""))
                .start(2);
        int crossedAnEdge = 0;
        int farthest = 0;
        while (run.hasNext()) {
            byte[] before = PlainGrid.cellsOf(run);
            Moves moves = stepAndFollow(run);
            byte[] after = PlainGrid.cellsOf(run);
            byte[] takenBack = new byte[after.length];
            Arrays.fill(takenBack, (byte) -1);
            for (int cell = 0; cell < after.length; cell++) {
                if (after[cell] >= 0) {
                    int right = moves.right(cell % width, cell / width);
                    int down = moves.down(cell % width, cell / width);
                    int x = cell % width - right;
                    int y = cell / width - down;
                    takenBack[Math.floorMod(y, height) * width + Math.floorMod(x, width)] = after[cell];
                    crossedAnEdge += x < 0 || x >= width || y < 0 || y >= height ? 1 : 0;
                    farthest = Math.max(farthest, Math.max(Math.abs(right), Math.abs(down)));
                }
            }
            assertThat(Arrays.mismatch(takenBack, before)).isEqualTo(-1);
        }
        assertThat(crossedAnEdge > 0).isEqualTo(wraps);
        assertThat(farthest).isBetween(1, Moves.FARTHEST);
    }

    /** A sparse town takes mobility steps a person a day. The bound is five standard errors, and 3% for crowding. */
    @ParameterizedTest
    @CsvSource({"0, 0.2", "0.8, 0.04"})
    void aLockdownShortensThem(double reduction, double stepsADay) {
        EngineSimulation run = toml("model='grid';seed=1;width=200;height=200;density=0.02;mobility=0.2;edges='wrap'"
                        + ";gamma=0;days=20" + lockdown("reduction=" + reduction))
                .start();
        double steps = 0;
        while (run.hasNext()) {
            Moves moves = stepAndFollow(run);
            byte[] cells = PlainGrid.cellsOf(run);
            for (int cell = 0; cell < cells.length; cell++) {
                int x = cell % 200;
                int y = cell / 200;
                steps += cells[cell] < 0 ? 0 : Math.abs(moves.right(x, y)) + Math.abs(moves.down(x, y));
            }
        }
        double personDays = 800 * 20;
        assertThat(steps / personDays)
                .isCloseTo(stepsADay, within(5 * Math.sqrt(stepsADay / personDays) + 0.03 * stepsADay));
    }
}
