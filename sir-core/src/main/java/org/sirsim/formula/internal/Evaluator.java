package org.sirsim.formula.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Works out a program's cells as numbers, for one run. What only changes by the day is not worked out again within it. */
public final class Evaluator {
    /** A matrix, as what it does to a vector. */
    public interface LinearMap {
        void apply(double[] vector, double[] product);
    }

    private final Program program;
    private final double[] values;

    /** The operations, in order: those that change only by the day, and those that change within it. */
    private final Program.Cell[] daily;

    private final Program.Cell[] moving;
    private Map<Integer, Double> today = Map.of();
    private List<LinearMap> matrices = List.of();

    /** Prepares to work out these cells, and those that they need. */
    public Evaluator(Program program, int... wanted) {
        this.program = program;
        values = program.starts();
        List<Program.Cell> byDay = new ArrayList<>();
        List<Program.Cell> withinDay = new ArrayList<>();
        for (Program.Cell cell : program.operationsFor(wanted)) {
            ((cell.depends() & Program.MOVING) == 0 ? byDay : withinDay).add(cell);
        }
        daily = byDay.toArray(new Program.Cell[0]);
        moving = withinDay.toArray(new Program.Cell[0]);
    }

    /** Sets the inputs that hold for a day, by cell. Those of the day before go back to their starting values. */
    public void startDay(Map<Integer, Double> inputs) {
        if (!inputs.equals(today)) {
            today.forEach((cell, value) -> values[cell] = program.start(cell));
            inputs.forEach(this::set);
            today = inputs;
            run(daily);
        }
    }

    /** Starts a day whose inputs have been {@linkplain #set set}, with the matrices that the weighted sums use. */
    public void startDay(List<LinearMap> weights) {
        matrices = weights;
        run(daily);
    }

    public void set(int cell, double value) {
        values[cell] = value;
    }

    /** Works out the cells that change within a day, from the inputs as they are set. */
    public void run() {
        run(moving);
    }

    private void run(Program.Cell[] cells) {
        for (Program.Cell cell : cells) {
            // Most operations are products, which are quicker taken directly.
            if (cell.op() == Op.TIMES) {
                values[cell.index()] = values[cell.a()] * values[cell.b()];
            } else if (cell.op() == Op.WEIGHTED_SUM) {
                addUp(cell, this::get, values);
            } else {
                values[cell.index()] = cell.op().apply(values[cell.a()], values[cell.b()], values[cell.c()]);
            }
        }
    }

    /** Fills in a cell's weighted sums. They are linear, so the same rule gives their values, bounds and slopes. */
    void addUp(Program.Cell cell, IntToDoubleFunction valueOfTerm, double[] results) {
        int[] terms = program.sumsOf(cell).terms();
        double[] vector = new double[terms.length];
        double[] product = new double[terms.length];
        for (int j = 0; j < terms.length; j++) {
            vector[j] = valueOfTerm.applyAsDouble(terms[j]);
        }
        matrixOf(cell).apply(vector, product);
        System.arraycopy(product, 0, results, cell.index(), product.length);
    }

    LinearMap matrixOf(Program.Cell cell) {
        return matrices.get(program.sumsOf(cell).matrix());
    }

    public double get(int cell) {
        return values[cell];
    }

    /** Tells whether a cell that is worked out can jump as the people change, as with if(I > 100, …). */
    public boolean jumpsWithPeople() {
        return Arrays.stream(moving).anyMatch(cell -> cell.op().jumps() && (cell.depends() & Program.PEOPLE) != 0);
    }

    Program program() {
        return program;
    }

    Program.Cell[] daily() {
        return daily;
    }

    Program.Cell[] moving() {
        return moving;
    }
}
