package org.sirsim.formula.internal;

/** How fast each cell changes as some inputs do, at the values that an evaluator holds, by the chain rule. */
public final class Derivatives {
    private final Evaluator evaluator;
    private final double[] slopes;

    /** Takes how fast each of some inputs changes, which are counted from a first cell. The others stay as they are. */
    public Derivatives(Evaluator evaluator, int first, int[] inputs, double[] speeds) {
        this.evaluator = evaluator;
        slopes = new double[evaluator.program().size()];
        for (int i = 0; i < inputs.length; i++) {
            slopes[first + inputs[i]] = speeds[i];
        }
        for (Program.Cell cell : evaluator.moving()) {
            if (cell.op() == Op.WEIGHTED_SUM) {
                evaluator.addUp(cell, this::of, slopes);
            } else if (slopes[cell.a()] != 0 || slopes[cell.b()] != 0 || slopes[cell.c()] != 0) {
                slopes[cell.index()] =
                        slopeOf(cell, evaluator.get(cell.index()), evaluator.get(cell.a()), evaluator.get(cell.b()));
            }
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
            case TIMES -> (da == 0 || (b == 0 && db == 0) ? 0 : da * b) + (db == 0 ? 0 : a * db);
            case OVER -> (da - value * db) / b;
            case PER_PERSON -> b > 0 ? (da - value * db) / b : 0;
            case NOT_NEGATIVE, CAPPED -> da;
            case POWER ->
                (da == 0 ? 0 : b * StrictMath.pow(a, b - 1) * da) + (db == 0 ? 0 : value * StrictMath.log(a) * db);
            case IF -> evaluator.get(cell.a()) != 0 ? db : slopes[cell.c()];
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
