package org.sirsim.formula.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Formulas as one list of cells, each worked out from earlier ones. Cells are only added while a scenario is being
 * checked. The list can then be read in several kinds of arithmetic: numbers by an {@link Evaluator}, intervals by
 * {@link Bounds}, slopes by {@link Derivatives} and power series by {@link TaylorSeries}.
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

    /** It depends on a value that is taken in another group, as I.children is. */
    public static final int OTHER_GROUPS = 64;

    /** It depends on Rt. */
    public static final int RT = 128;

    /** It depends on a noise. */
    public static final int NOISE = 256;

    /** It can change within a day. */
    public static final int MOVING = TIME | PEOPLE | EVENTS | OTHER_GROUPS;

    /** Stands for all the groups together, where a group's number is asked for. */
    public static final int EVERYBODY = -1;

    /** The cell that holds t. */
    public static final int NOW = 0;

    /** The number of groups while [groups] itself is being read. A list of any length is then accepted. */
    public static final int GROUPS_NOT_READ = -1;

    /** A cell: an operation on the cells a, b and c. An input or a constant has the operation NUMBER. */
    public record Cell(int index, Op op, int a, int b, int c, int depends, Influence influence) {}

    /** One of the evaluator's matrices times the vector of some cells. The products fill as many cells in a row. */
    @SuppressWarnings("ArrayRecordComponent")
    record WeightedSums(int matrix, int[] terms) {}

    /** An input that holds another cell's value in one group, or its sum over {@link #EVERYBODY}. */
    public record GroupValue(int cell, int of, int group) {}

    private final List<GroupValue> groupValues = new ArrayList<>();
    private final List<Cell> cells;
    private final Map<Integer, List<Double>> lists;
    private final Map<Integer, WeightedSums> sums = new HashMap<>();
    private double[] starts;
    private boolean weighsEventsByGroup;

    public Program() {
        cells = new ArrayList<>();
        lists = new HashMap<>();
        starts = new double[32];
        input(0, TIME, 0);
    }

    /** Copies a program, so that it can be given other numbers and more cells. */
    Program(Program other) {
        cells = new ArrayList<>(other.cells);
        lists = new HashMap<>(other.lists);
        starts = other.starts.clone();
        weighsEventsByGroup = other.weighsEventsByGroup;
        groupValues.addAll(other.groupValues);
    }

    public int constant(double value) {
        return input(value, 0, 0);
    }

    /** Adds a cell that an evaluator's user sets. {@code compartments} is the set that it counts. */
    public int input(double start, int depends, long compartments) {
        return add(new Cell(size(), Op.NUMBER, 0, 0, 0, depends, new Influence(compartments, 0, compartments)), start);
    }

    /** Adds a cell that applies an operation to earlier ones. Operands that it does not have repeat the first. */
    public int apply(Op op, int a, int b, int c) {
        Cell first = cells.get(a);
        Cell second = cells.get(b);
        Cell third = cells.get(c);
        int depends = first.depends() | second.depends() | third.depends();
        Influence influence = Influence.of(
                op, first.influence(), second.influence(), third.influence(), isNegative(a) != isNegative(b));
        return add(new Cell(size(), op, a, b, c, depends, influence), op.apply(starts[a], starts[b], starts[c]));
    }

    private boolean isNegative(int cell) {
        return isConstant(cell) && starts[cell] < 0;
    }

    /** Tells whether a copy's constants have the same signs, on which the {@link #drivers} rest. */
    public boolean hasSignsOf(Program original) {
        boolean same = true;
        for (int cell = 0; cell < original.size(); cell++) {
            same &= isNegative(cell) == original.isNegative(cell);
        }
        return same;
    }

    /** Returns the inputs that start at other values than in another copy of the same program. */
    public List<Integer> inputsThatDifferFrom(Program other) {
        List<Integer> differing = new ArrayList<>();
        for (int cell = 0; cell < Math.min(size(), other.size()); cell++) {
            if (cells.get(cell).op() == Op.NUMBER && Double.compare(starts[cell], other.starts[cell]) != 0) {
                differing.add(cell);
            }
        }
        return differing;
    }

    /** Adds an input for a cell's value in one group, or for its sum over all. */
    int inGroup(int of, int group) {
        Cell own = cells.get(of);
        int depends = (own.depends() & ~GROUPS) | OTHER_GROUPS;
        groupValues.add(new GroupValue(size(), of, group));
        return add(new Cell(size(), Op.NUMBER, 0, 0, 0, depends, own.influence().withoutFactors()), starts[of]);
    }

    /** Adds a cell that is a group's own value where the cell {@code inOneGroup} holds, and otherwise the sum of them all. */
    int summedForEverybody(int of, int inOneGroup) {
        Cell sum = cells.get(inGroup(of, EVERYBODY));
        return add(new Cell(size(), Op.IF, inOneGroup, of, sum.index(), sum.depends(), sum.influence()), starts[of]);
    }

    /** Returns those inputs. Each may use the ones before it. */
    public List<GroupValue> groupValues() {
        return groupValues;
    }

    /** Notes that a cell will be multiplied by each group's own events, as the share that is reported is. */
    public void weighEventsByGroup() {
        weighsEventsByGroup = true;
    }

    /** Tells whether any cell is worked out within groups for a total, or from a group's own events. */
    public boolean mixesGroupsAndEvents() {
        return weighsEventsByGroup
                || !groupValues.isEmpty()
                || cells.stream().anyMatch(cell -> (cell.depends() & (GROUPS | EVENTS)) == (GROUPS | EVENTS));
    }

    /** Gives an input a value for each group, as a list has. */
    void setByGroup(int cell, List<Double> values) {
        lists.put(cell, values);
    }

    /** Tells whether an input that is not a list has been given values by group. */
    public boolean hasChangesByGroup() {
        return !lists.isEmpty() && lists.keySet().stream().anyMatch(cell -> !depends(cell, GROUPS));
    }

    /** Adds the product of a matrix and these cells, and returns its cells. The first of them works them all out. */
    int[] weightedSums(int matrix, int[] terms) {
        int depends =
                Arrays.stream(terms).map(term -> cells.get(term).depends()).reduce(0, (a, b) -> a | b);
        int first = size();
        sums.put(first, new WeightedSums(matrix, terms));
        for (int row = 0; row < terms.length; row++) {
            add(new Cell(size(), row == 0 ? Op.WEIGHTED_SUM : Op.NUMBER, 0, 0, 0, depends, Influence.NONE), Double.NaN);
        }
        return IntStream.range(first, size()).toArray();
    }

    /** Gives an input another starting value. The cells that use it follow at the next {@link #restart}. */
    void setStart(int cell, double value) {
        starts[cell] = value;
    }

    /** Gives some inputs other starting values, by cell, and works all the starting values out again. */
    void restart(Map<Integer, Double> inputs) {
        for (Map.Entry<Integer, Double> input : inputs.entrySet()) {
            starts[input.getKey()] = input.getValue();
        }
        for (Cell cell : cells) {
            if (cell.op() != Op.NUMBER) {
                starts[cell.index()] = cell.op().apply(starts[cell.a()], starts[cell.b()], starts[cell.c()]);
            }
        }
    }

    /** Returns some inputs, and those that are a group's own, by cell. */
    public Map<Integer, Double> inputsOf(int group, Map<Integer, Double> shared) {
        if (lists.isEmpty() || group == EVERYBODY) {
            return shared;
        }
        Map<Integer, Double> inputs = new HashMap<>(shared);
        lists.forEach((cell, values) -> inputs.putIfAbsent(cell, values.get(group)));
        return inputs;
    }

    /** Returns a cell's value in each group, from its other inputs' starting values. */
    public double[] startsByGroup(int cell, int groups) {
        Evaluator evaluator = new Evaluator(this, cell);
        double[] values = new double[groups];
        for (int group = 0; group < groups; group++) {
            evaluator.startDay(inputsOf(group, Map.of()));
            evaluator.run();
            values[group] = evaluator.get(cell);
        }
        return values;
    }

    private int add(Cell cell, double start) {
        starts = size() < starts.length ? starts : Arrays.copyOf(starts, 2 * size());
        starts[size()] = start;
        cells.add(cell);
        return cell.index();
    }

    /** Returns the operations that some cells need, in the order in which they are worked out. */
    public List<Cell> operationsFor(int[] wanted) {
        boolean[] needed = new boolean[size()];
        for (int cell : wanted) {
            needed[cell] = true;
        }
        for (GroupValue value : groupValues) {
            needed[value.of()] = true;
        }
        List<Cell> operations = new ArrayList<>();
        for (int i = size() - 1; i >= 0; i--) {
            Cell cell = cells.get(i);
            if (cell.op() == Op.WEIGHTED_SUM || (needed[i] && cell.op() != Op.NUMBER)) {
                needed[cell.a()] = true;
                needed[cell.b()] = true;
                needed[cell.c()] = true;
                for (int term : cell.op() == Op.WEIGHTED_SUM ? sumsOf(cell).terms() : new int[0]) {
                    needed[term] = true;
                }
                operations.add(cell);
            }
        }
        Collections.reverse(operations);
        return operations;
    }

    /** Returns a cell's value from its inputs' starting values. */
    public double start(int cell) {
        return starts[cell];
    }

    double[] starts() {
        return Arrays.copyOf(starts, size());
    }

    /** Tells whether a cell depends on any of {@link #TIME}, {@link #PEOPLE} and so on. */
    public boolean depends(int cell, int on) {
        return (cells.get(cell).depends() & on) != 0;
    }

    public boolean anyDepends(int[] some, int on) {
        boolean any = false;
        for (int cell : some) {
            any |= depends(cell, on);
        }
        return any;
    }

    /** Tells whether only an intervention could change a cell. */
    public boolean isConstant(int cell) {
        return cells.get(cell).depends() == 0;
    }

    /** Returns the compartments that drive a cell up, as I does in beta*I/(S + I + R). */
    public long drivers(int cell) {
        return cells.get(cell).influence().raises();
    }

    /** Returns the compartments that a cell is a multiple of, as gamma*I is of I. */
    public long factors(int cell) {
        return cells.get(cell).influence().factors();
    }

    public int size() {
        return cells.size();
    }

    WeightedSums sumsOf(Cell cell) {
        return requireNonNull(sums.get(cell.index()));
    }
}
