package org.sirsim.formula.internal;

/** How fast each cell changes with one input, at the values that a machine holds, by the chain rule. */
public final class Derivatives {
    private final Machine machine;
    private final double[] slopes;

    public Derivatives(Machine machine, int input) {
        this.machine = machine;
        slopes = new double[machine.program().size()];
        slopes[input] = 1;
        for (int i : machine.moving()) {
            Program.Cell cell = machine.program().cell(i);
            boolean still = slopes[cell.a()] == 0 && slopes[cell.b()] == 0 && slopes[cell.c()] == 0;
            slopes[i] = still ? 0 : slopeOf(cell, machine.get(i), machine.get(cell.a()), machine.get(cell.b()));
        }
    }

    public double of(int cell) {
        return slopes[cell];
    }

    /** Where there is a corner, it is the slope as the input grows. */
    private double slopeOf(Program.Cell cell, double value, double a, double b) {
        double da = slopes[cell.a()];
        double db = slopes[cell.b()];
        return switch (cell.op()) {
            case PLUS -> da + db;
            case MINUS -> da - db;
            case NEGATE -> -da;
            case TIMES -> (da == 0 ? 0 : da * b) + (db == 0 ? 0 : a * db);
            case OVER -> (da - value * db) / b;
            case POWER ->
                (da == 0 ? 0 : b * StrictMath.pow(a, b - 1) * da) + (db == 0 ? 0 : value * StrictMath.log(a) * db);
            case IF -> machine.get(cell.a()) != 0 ? db : slopes[cell.c()];
            case MIN -> a == b ? Math.min(da, db) : a < b ? da : db;
            case MAX -> a == b ? Math.max(da, db) : a > b ? da : db;
            case ABS -> a == 0 ? Math.abs(da) : Math.signum(a) * da;
            case SQRT -> da / (2 * value);
            case EXP -> value * da;
            case LN -> da / a;
            case SIN -> StrictMath.cos(a) * da;
            case COS -> -StrictMath.sin(a) * da;
            case TANH -> (1 - value * value) * da;
            case MOD -> da - Math.floor(a / b) * db;
            case UNLESS_CHANGED -> Double.isNaN(a) ? db : 0;
            default -> 0;
        };
    }
}
