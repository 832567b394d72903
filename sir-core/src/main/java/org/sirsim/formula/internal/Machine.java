package org.sirsim.formula.internal;

import java.util.Arrays;
import java.util.Map;

/** Works out some cells of a program, for one run. What only changes by the day is not worked out again within it. */
public final class Machine {
    private final Program program;
    private final double[] values;

    /** The cells to work out, in order: those that change only by the day, and those that change within it. */
    private final int[] daily;

    private final int[] moving;
    private final Op[] ops;
    private final int[] operands;
    private Map<Integer, Double> today = Map.of();

    /** Prepares to work out these cells, and those that they need. */
    public Machine(Program program, int[] wanted) {
        this.program = program;
        values = new double[program.size()];
        ops = new Op[values.length];
        operands = new int[3 * values.length];
        boolean[] needed = new boolean[values.length];
        for (int cell : wanted) {
            needed[cell] = true;
        }
        int[][] lists = new int[2][values.length];
        int[] first = {values.length, values.length};
        for (int i = values.length - 1; i >= 0; i--) {
            Program.Cell cell = program.cell(i);
            values[i] = cell.start();
            ops[i] = cell.op();
            if (needed[i] && cell.op() != Op.NUMBER) {
                operands[3 * i] = cell.a();
                operands[3 * i + 1] = cell.b();
                operands[3 * i + 2] = cell.c();
                for (int k = 0; k < 3; k++) {
                    needed[operands[3 * i + k]] = true;
                }
                int list = program.depends(i, Program.TIME | Program.PEOPLE | Program.EVENTS) ? 1 : 0;
                lists[list][--first[list]] = i;
            }
        }
        daily = Arrays.copyOfRange(lists[0], first[0], values.length);
        moving = Arrays.copyOfRange(lists[1], first[1], values.length);
    }

    /** Sets the inputs that hold for a day, by cell. Those of the day before go back to their starting values. */
    public void startDay(Map<Integer, Double> inputs) {
        if (!inputs.equals(today)) {
            for (int cell : today.keySet()) {
                values[cell] = program.start(cell);
            }
            for (Map.Entry<Integer, Double> input : inputs.entrySet()) {
                values[input.getKey()] = input.getValue();
            }
            today = inputs;
            run(daily);
        }
    }

    public void set(int cell, double value) {
        values[cell] = value;
    }

    /** Works out the cells that change within a day, from the inputs as they are set. */
    public void run() {
        run(moving);
    }

    private void run(int[] cells) {
        int previous = -1;
        double last = 0;
        for (int i : cells) {
            // A step mostly goes on from the one before, and is mostly a product or a quotient. Both are quicker taken
            // directly.
            double a = operands[3 * i] == previous ? last : values[operands[3 * i]];
            double b = values[operands[3 * i + 1]];
            Op op = ops[i];
            last = op == Op.TIMES ? a * b : op == Op.OVER ? a / b : op.apply(a, b, values[operands[3 * i + 2]]);
            values[i] = last;
            previous = i;
        }
    }

    public double get(int cell) {
        return values[cell];
    }

    /** Tells whether a cell that is worked out can jump as the people change, as with if(I > 100, …). */
    public boolean jumpsWithPeople() {
        for (int i : moving) {
            if (ops[i].jumps() && program.depends(i, Program.PEOPLE)) {
                return true;
            }
        }
        return false;
    }

    Program program() {
        return program;
    }

    int[] moving() {
        return moving;
    }
}
