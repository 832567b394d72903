package org.sirsim.formula.internal;

import java.util.Arrays;

/**
 * Works out a program's cells for a block of runs at once. Each cell is a column with a number for each run, so each
 * operation is one short loop, which Java turns into vector instructions.
 */
public final class BlockEvaluator {
    private final Evaluator order;
    private final double[][] columns;

    /** Whether a cell is known to be the same in every run, as t is. Then it is worked out only once. */
    private final boolean[] shared;

    /** Prepares to work out these cells, and those that they need, for so many runs. */
    public BlockEvaluator(Program program, int runs, int... wanted) {
        order = new Evaluator(program, wanted);
        columns = new double[program.size()][runs];
        shared = new boolean[program.size()];
        for (int cell = 0; cell < shared.length; cell++) {
            set(cell, program.start(cell));
        }
    }

    /** Gives a cell one value in every run. */
    public void set(int cell, double value) {
        if (!shared[cell] || Double.compare(columns[cell][0], value) != 0) {
            Arrays.fill(columns[cell], value);
            shared[cell] = true;
        }
    }

    /** Gives a cell the values that a cell of another block has. */
    public void copy(int cell, BlockEvaluator other, int from) {
        if (other.shared[from]) {
            set(cell, other.columns[from][0]);
        } else {
            System.arraycopy(other.columns[from], 0, input(cell), 0, columns[cell].length);
        }
    }

    /** Returns an input's column, for the caller to give each run a value of its own. */
    public double[] input(int cell) {
        shared[cell] = false;
        return columns[cell];
    }

    /** Returns a cell's column, to be read. */
    public double[] get(int cell) {
        return columns[cell];
    }

    /** Works out the cells that change only by the day. */
    public void startDay() {
        run(order.daily());
    }

    /** Works out the cells that change within a day. */
    public void run() {
        run(order.moving());
    }

    private void run(Program.Cell[] cells) {
        for (Program.Cell cell : cells) {
            double[] a = columns[cell.a()];
            double[] b = columns[cell.b()];
            double[] c = columns[cell.c()];
            if (shared[cell.a()] && shared[cell.b()] && shared[cell.c()]) {
                set(cell.index(), cell.op().apply(a[0], b[0], c[0]));
            } else if (cell.op() == Op.TIMES) {
                multiply(a, b, input(cell.index()));
            } else {
                apply(cell.op(), a, b, c, input(cell.index()));
            }
        }
    }

    /** Most operations are products, which are quicker taken directly. */
    private static void multiply(double[] a, double[] b, double[] results) {
        for (int run = 0; run < results.length; run++) {
            results[run] = a[run] * b[run];
        }
    }

    private static void apply(Op op, double[] a, double[] b, double[] c, double[] results) {
        for (int run = 0; run < results.length; run++) {
            results[run] = op.apply(a[run], b[run], c[run]);
        }
    }
}
