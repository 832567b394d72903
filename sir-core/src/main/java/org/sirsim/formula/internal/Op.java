package org.sirsim.formula.internal;

/** What a token of a formula does. A comparison is 1 where it holds, and 0 where it does not. */
public enum Op {
    NUMBER("", 0),
    NAME("", 0),
    OR("or", 2),
    AND("and", 2),
    NOT("not", 1),
    LESS("<", 2),
    AT_MOST("<=", 2),
    GREATER(">", 2),
    AT_LEAST(">=", 2),
    EQUAL("==", 2),
    UNEQUAL("!=", 2),
    PLUS("+", 2),
    MINUS("-", 2),
    TIMES("*", 2),
    OVER("/", 2),
    NEGATE("-", 1),
    POWER("^", 2),
    IF("if", 3),
    MIN("min", 2),
    MAX("max", 2),
    ABS("abs", 1),
    SQRT("sqrt", 1),
    EXP("exp", 1),
    LN("ln", 1),
    SIN("sin", 1),
    COS("cos", 1),
    TANH("tanh", 1),
    FLOOR("floor", 1),
    MOD("mod", 2),
    // The rest are sir's own, and a user cannot type them.

    /** The first value, or the second if that is NaN. It lets an intervention stand in for a named value. */
    UNLESS_CHANGED("", 2),
    /** A division by a number of people, which gives 0 where there is nobody. */
    PER_PERSON("", 2),
    /** The value, or 0 if it is negative or no number. */
    NOT_NEGATIVE("", 1),
    /** The first value, but no more than the second. */
    CAPPED("", 2),
    /** The value, which a derivative takes as a constant. */
    HELD("", 1),
    /** A sum over the groups, with the weights of a matrix's row. */
    WEIGHTED_SUM("", 1),
    /** A subscript, as in I[j]. It is only ever written, never worked out. */
    SUBSCRIPT("", 1),
    /** Words that stand where a formula would. They too are only written. */
    WORDS("", 0);

    final String symbol;
    final int operands;

    Op(String symbol, int operands) {
        this.symbol = symbol;
        this.operands = operands;
    }

    boolean isFunction() {
        return compareTo(IF) >= 0;
    }

    boolean compares() {
        return compareTo(LESS) >= 0 && compareTo(UNEQUAL) <= 0;
    }

    /** Tells whether its value can jump while its operands change smoothly. */
    boolean jumps() {
        return compares() || this == FLOOR || this == MOD;
    }

    /** Returns how tightly it binds. */
    int precedence() {
        return switch (this) {
            case OR -> 1;
            case AND -> 2;
            case NOT -> 3;
            case PLUS, MINUS -> 5;
            case TIMES, OVER -> 6;
            case NEGATE -> 7;
            case POWER -> 8;
            default -> compares() ? 4 : 9;
        };
    }

    /** NaN passes through comparisons and logic too, so that a fault is never taken for "false". */
    double apply(double a, double b, double c) {
        return switch (this) {
            case NUMBER, NAME, HELD, WEIGHTED_SUM, SUBSCRIPT, WORDS -> a;
            case OR -> (holds(a) || holds(b)) ? 1 : truth(false, a, b);
            case AND -> (a == 0 || b == 0) ? 0 : truth(true, a, b);
            case NOT -> truth(a == 0, a, a);
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case GREATER -> truth(a > b, a, b);
            case AT_LEAST -> truth(a >= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case UNEQUAL -> truth(a != b, a, b);
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            case NEGATE -> -a;
            case POWER -> b == 2 ? a * a : StrictMath.pow(a, b);
            case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case EXP -> StrictMath.exp(a);
            case LN -> StrictMath.log(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TANH -> StrictMath.tanh(a);
            case FLOOR -> Math.floor(a);
            case MOD -> a - b * Math.floor(a / b);
            case UNLESS_CHANGED -> Double.isNaN(a) ? b : a;
            case PER_PERSON -> b > 0 ? a / b : 0;
            case NOT_NEGATIVE -> a > 0 && a < Double.POSITIVE_INFINITY ? a : 0;
            case CAPPED -> a <= b ? a : Math.max(0, b);
        };
    }

    private static boolean holds(double value) {
        return value > 0 || value < 0;
    }

    private static double truth(boolean holds, double a, double b) {
        return (Double.isNaN(a) || Double.isNaN(b)) ? Double.NaN : holds ? 1 : 0;
    }
}
