package org.sirsim.formula.internal;

import java.util.Arrays;
import org.sirsim.internal.math.random.Hash;

/**
 * The least and the greatest value that each cell can have over an interval of time, with all else as it stands, by
 * interval arithmetic. They may be loose, but hold however briefly a formula changes.
 */
public final class Bounds {
    /** A search for a jump that takes more tries than this is of a formula such as t − t > 0, and is given up. */
    private static final int MOST_TRIES = 1000;

    private final Evaluator evaluator;
    private final Program program;
    private final Program.Cell[] timed;
    private final double[] low;
    private final double[] high;
    private boolean mayJump;
    private long outcomes;
    private int tries;

    public Bounds(Evaluator evaluator) {
        this.evaluator = evaluator;
        program = evaluator.program();
        timed = Arrays.stream(evaluator.moving())
                .filter(cell -> program.depends(cell.index(), Program.TIME))
                .toArray(Program.Cell[]::new);
        low = new double[program.size()];
        high = new double[program.size()];
    }

    public double low(int cell) {
        return program.depends(cell, Program.TIME) ? low[cell] : evaluator.get(cell);
    }

    public double high(int cell) {
        return program.depends(cell, Program.TIME) ? high[cell] : evaluator.get(cell);
    }

    /** Works out the bounds from one time to another, both included. */
    public void over(double from, double to) {
        low[Program.NOW] = from;
        high[Program.NOW] = to;
        mayJump = false;
        outcomes = 0;
        for (Program.Cell cell : timed) {
            int i = cell.index();
            bound(i, cell, low(cell.a()), high(cell.a()), low(cell.b()), high(cell.b()));
            if (!(low[i] <= high[i])) {
                set(i, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
        }
    }

    /** Returns the last time before the first jump that time alone causes in this interval, or NaN if there is none. */
    public double lastBeforeAJump(double from, double to) {
        tries = 0;
        return search(from, to);
    }

    private double search(double from, double to) {
        over(from, to);
        if (!mayJump || ++tries > MOST_TRIES) {
            return Double.NaN;
        }
        if (to <= justAfter(from)) {
            over(from, from);
            long before = outcomes;
            over(to, to);
            return outcomes == before ? Double.NaN : from;
        }
        double middle = Math.max(justAfter(from), (from + to) / 2);
        double early = search(from, middle);
        return Double.isNaN(early) ? search(middle, to) : early;
    }

    /** Returns the next time that is told apart from this one. */
    public static double justAfter(double time) {
        return time + Math.ulp(Math.max(1, time));
    }

    private void bound(int i, Program.Cell cell, double a0, double a1, double b0, double b1) {
        Op op = cell.op();
        switch (op) {
            case EQUAL, UNEQUAL -> decide(i, a0 <= b1 && b0 <= a1 && (a0 < a1 || b0 < b1), op.apply(a0, b0, 0));
            case LESS, AT_MOST, GREATER, AT_LEAST ->
                decide(i, op.apply(a0, b1, 0) != op.apply(a1, b0, 0), op.apply(a0, b1, 0));
            case IF -> {
                boolean yes = a0 != 0 || a1 != 0;
                boolean no = a0 <= 0 && a1 >= 0;
                set(
                        i,
                        Math.min(yes ? b0 : low(cell.c()), no ? low(cell.c()) : b0),
                        Math.max(yes ? b1 : high(cell.c()), no ? high(cell.c()) : b1));
            }
            case SIN, COS -> wave(i, op, a0, a1);
            case MOD -> remainder(i, a0, a1, b0, b1);
            case UNLESS_CHANGED -> set(i, Double.isNaN(a0) ? b0 : a0, Double.isNaN(a0) ? b1 : a1);
            case NOT_NEGATIVE -> set(i, Math.max(0, a0), Math.max(0, a1));
            case WEIGHTED_SUM -> {
                // No weight is negative.
                evaluator.addUp(cell, this::low, low);
                evaluator.addUp(cell, this::high, high);
            }
            case HELD, NEGATE, SQRT, EXP, LN, TANH, FLOOR -> corners(i, op, a0, a1, 0, 0);
            default -> {
                // The others turn only where an operand is 0.
                corners(i, op, a0, a1, b0, b1);
                if (a0 < 0 && a1 > 0) {
                    widen(i, op.apply(0, b0, 0));
                    widen(i, op.apply(0, b1, 0));
                }
                if ((op == Op.OVER && b0 <= 0 && b1 >= 0 && b0 < b1)
                        || (op == Op.POWER && a0 <= 0 && a1 >= 0 && b0 < 0)) {
                    set(i, Double.NaN, Double.NaN);
                }
            }
        }
        if (op == Op.FLOOR) {
            note(i, low[i] != high[i], low[i]);
        }
    }

    private void decide(int i, boolean open, double outcome) {
        set(i, open ? 0 : outcome, open ? 1 : outcome);
        note(i, open, outcome);
    }

    private void note(int i, boolean open, double outcome) {
        if (!program.depends(i, Program.PEOPLE)) {
            mayJump |= open;
            outcomes = Hash.at(outcomes, Double.doubleToLongBits(outcome));
        }
    }

    private void remainder(int i, double a0, double a1, double b0, double b1) {
        corners(i, Op.OVER, a0, a1, b0, b1);
        double turns = Math.floor(low[i]);
        boolean wraps = turns != Math.floor(high[i]) || (b0 <= 0 && b1 >= 0);
        if (wraps) {
            set(i, Math.min(0, b0), Math.max(0, b1));
        } else {
            set(i, a0 - Math.max(turns * b0, turns * b1), a1 - Math.min(turns * b0, turns * b1));
        }
        note(i, wraps, turns);
    }

    private void wave(int i, Op op, double a0, double a1) {
        corners(i, op, a0, a1, 0, 0);
        double crest = op == Op.SIN ? 0.25 : 0;
        if (Math.floor(a1 / (2 * Math.PI) - crest) > Math.floor(a0 / (2 * Math.PI) - crest)) {
            widen(i, 1);
        }
        if (Math.floor(a1 / (2 * Math.PI) - crest - 0.5) > Math.floor(a0 / (2 * Math.PI) - crest - 0.5)) {
            widen(i, -1);
        }
    }

    private void corners(int i, Op op, double a0, double a1, double b0, double b1) {
        double first = op.apply(a0, b0, 0);
        set(i, first, first);
        widen(i, op.apply(a1, b1, 0));
        if (op.operands > 1) {
            widen(i, op.apply(a0, b1, 0));
            widen(i, op.apply(a1, b0, 0));
        }
    }

    private void widen(int i, double value) {
        set(i, Math.min(low[i], value), Math.max(high[i], value));
    }

    private void set(int i, double least, double most) {
        low[i] = least;
        high[i] = most;
    }
}
