package org.sirsim.benchmark;

import java.util.stream.IntStream;
import sim.engine.SimState;
import sim.engine.Steppable;
import sim.field.grid.IntGrid2D;

/**
 * The standard workload in MASON, written the way that is fastest there: one Steppable that reads a copy of an
 * IntGrid2D through its raw arrays, with a table of chances and no draw for a cell that cannot change.
 */
final class MasonSir extends SimState implements Steppable {
    private static final int SIDE = 1024;
    private static final int S = 0;
    private static final int I = 1;
    private static final int R = 2;

    private final IntGrid2D grid = new IntGrid2D(SIDE, SIDE);
    private final IntGrid2D before = new IntGrid2D(SIDE, SIDE);
    private final double[] chance = IntStream.rangeClosed(0, 8)
            .mapToDouble(k -> 1 - Math.pow(1 - 0.05, k))
            .toArray();
    private final int[] counts = {SIDE * SIDE, 0, 0};

    MasonSir(long seed) {
        super(seed);
    }

    /** Runs 200 days, and returns the people left susceptible. */
    int run() {
        start();
        while (schedule.getSteps() < 200) {
            schedule.step(this);
        }
        finish();
        return counts[S];
    }

    @Override
    public void start() {
        super.start();
        while (counts[I] < SIDE * SIDE / 100) {
            int x = random.nextInt(SIDE);
            int y = random.nextInt(SIDE);
            if (grid.field[x][y] == S) {
                become(x, y, I);
            }
        }
        schedule.scheduleRepeating(this);
    }

    @Override
    public void step(SimState state) {
        before.setTo(grid);
        for (int x = 0; x < SIDE; x++) {
            for (int y = 0; y < SIDE; y++) {
                if (before.field[x][y] == S) {
                    int k = infectiousAround(x, y);
                    if (k > 0 && random.nextBoolean(chance[k])) {
                        become(x, y, I);
                    }
                } else if (before.field[x][y] == I && random.nextBoolean(0.1)) {
                    become(x, y, R);
                }
            }
        }
    }

    private int infectiousAround(int x, int y) {
        int count = 0;
        for (int dx = -1; dx <= 1; dx++) {
            for (int dy = -1; dy <= 1; dy++) {
                if (before.field[before.stx(x + dx)][before.sty(y + dy)] == I) {
                    count++;
                }
            }
        }
        return count;
    }

    private void become(int x, int y, int state) {
        counts[grid.field[x][y]]--;
        counts[state]++;
        grid.field[x][y] = state;
    }
}
