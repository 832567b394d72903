package org.sirsim.formula.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sirsim.InputException;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;

/**
 * A scenario's formulas as one list of cells, each worked out from earlier ones. Cells are only ever added, and only
 * while the scenario is being checked. A {@link Machine} runs them.
 */
public final class Program {
    /** A cell depends on the time. */
    public static final int TIME = 1;

    /** It depends on the compartments or on N. */
    public static final int PEOPLE = 2;

    /** It depends on what has happened since the row before. */
    public static final int EVENTS = 4;

    /** It depends on a table of values. */
    public static final int TABLES = 8;

    /** It depends on what has happened since row 0. */
    public static final int TOTALS = 16;

    /** It differs by group. */
    public static final int GROUPS = 32;

    /** The cell that holds t. */
    public static final int NOW = 0;

    private static final int MOST_CELLS = 500_000;

    /**
     * A cell. An input or a constant has the operation NUMBER.
     *
     * @param raises the compartments that make it larger somewhere in its formula, if all that varies is positive
     * @param lowers those that make it smaller
     */
    record Cell(Op op, int a, int b, int c, double start, int depends, long raises, long lowers) {}

    private final List<Cell> cells = new ArrayList<>();

    private final Map<Integer, List<Double>> lists = new HashMap<>();

    public Program() {
        input(0, TIME, 0);
    }

    /** Copies a program with other values for some of its constants, by cell. */
    Program(Program other, Map<Integer, Double> constants) {
        lists.putAll(other.lists);
        for (Cell cell : other.cells) {
            double start = cell.op() == Op.NUMBER
                    ? constants.getOrDefault(cells.size(), cell.start())
                    : cell.op().apply(start(cell.a()), start(cell.b()), start(cell.c()));
            cells.add(new Cell(
                    cell.op(), cell.a(), cell.b(), cell.c(), start, cell.depends(), cell.raises(), cell.lowers()));
        }
    }

    public int constant(double value) {
        return input(value, 0, 0);
    }

    /** Adds a cell that a machine's user sets. {@code compartments} is the set that it counts. */
    public int input(double start, int depends, long compartments) {
        return add(new Cell(Op.NUMBER, 0, 0, 0, start, depends, compartments, 0));
    }

    /** Adds a cell that applies an operation to earlier ones. Operands that it does not have repeat the first. */
    public int apply(Op op, int a, int b, int c) {
        Cell first = cells.get(a);
        Cell second = cells.get(b);
        Cell third = cells.get(c);
        long raises = 0;
        long lowers = 0;
        if (op == Op.IF) {
            raises = second.raises() | third.raises();
            lowers = second.lowers() | third.lowers();
        } else if (op.precedence() > Op.LESS.precedence()) {
            boolean turns = op == Op.MINUS || op == Op.OVER || op == Op.NEGATE;
            raises = (op == Op.NEGATE ? 0 : first.raises()) | (turns ? second.lowers() : second.raises());
            lowers = (op == Op.NEGATE ? 0 : first.lowers()) | (turns ? second.raises() : second.lowers());
            if ((op == Op.TIMES || op == Op.OVER) && (isNegative(first) != isNegative(second))) {
                long raised = raises;
                raises = lowers;
                lowers = raised;
            }
            // A power of a number below 1, as in (1 − p)^I, falls as its exponent rises.
            raises |= op == Op.POWER ? second.lowers() : 0;
            lowers |= op == Op.POWER ? second.raises() : 0;
        }
        return add(new Cell(
                op,
                a,
                b,
                c,
                op.apply(first.start(), second.start(), third.start()),
                first.depends() | second.depends() | third.depends(),
                raises,
                lowers));
    }

    private static boolean isNegative(Cell cell) {
        return cell.depends() == 0 && cell.start() < 0;
    }

    public int apply(Op op, int a, int b) {
        return apply(op, a, b, a);
    }

    /** Adds a formula, and returns the cell of its value.  An unknown name is an InvalidValue. */
    int add(Formula formula, Scope scope) {
        int[] stack = new int[formula.steps().size()];
        int top = 0;
        for (Formula.Step step : formula.steps()) {
            int operands = step.op().operands;
            top -= operands;
            stack[top] = step.op() == Op.NUMBER
                    ? (step.byGroup().isEmpty() ? constant(step.number()) : byGroup(step.byGroup(), scope.groups()))
                    : step.op() == Op.NAME
                            ? scope.cellOf(step, formula)
                            : apply(
                                    step.op(),
                                    stack[top],
                                    stack[top + (operands > 1 ? 1 : 0)],
                                    stack[top + (operands > 2 ? 2 : 0)]);
            top++;
        }
        return stack[0];
    }

    private int byGroup(List<Double> values, int groups) {
        if (values.size() != groups) {
            throw new InvalidValue(
                    groups == 0
                            ? "a list has a value for each group, and there are no [groups]"
                            : "that is " + values.size() + " values for " + groups + " groups");
        }
        int cell = input(values.get(0), GROUPS, 0);
        lists.put(cell, values);
        return cell;
    }

    /** Returns some inputs, and those that are a group's own, by cell. */
    public Map<Integer, Double> inputsOf(int group, Map<Integer, Double> shared) {
        if (lists.isEmpty()) {
            return shared;
        }
        Map<Integer, Double> inputs = new HashMap<>(shared);
        lists.forEach((cell, values) -> inputs.put(cell, values.get(group)));
        return inputs;
    }

    private int add(Cell cell) {
        if (cells.size() == MOST_CELLS) {
            throw new InputException(
                    "The formulas are over the limit of " + Numbers.grouped(MOST_CELLS) + " operations in all.");
        }
        cells.add(cell);
        return cells.size() - 1;
    }

    /** Returns a cell's value from its inputs' starting values. */
    public double start(int cell) {
        return cells.get(cell).start();
    }

    /** Tells whether a cell depends on any of {@link #TIME}, {@link #PEOPLE} and so on. */
    public boolean depends(int cell, int on) {
        return (cells.get(cell).depends() & on) != 0;
    }

    /** Tells whether only an intervention could change a cell. */
    public boolean isConstant(int cell) {
        return cells.get(cell).depends() == 0;
    }

    /** Returns the compartments that drive a cell up, as I does in beta*I/(S + I + R). */
    public long drivers(int cell) {
        return cells.get(cell).raises();
    }

    int size() {
        return cells.size();
    }

    Cell cell(int index) {
        return cells.get(index);
    }
}
