package org.sirsim.formula.internal;

import static org.sirsim.internal.math.ode.Expansion.ORDER;
import static org.sirsim.internal.math.ode.Expansion.TERMS;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out a program's cells as Taylor series in time, a term at a time, given the series of its variables. */
public final class TaylorSeries {
    /** Up to here a whole power is a product, which unlike exp(n ln x) also holds where x is 0 or less. */
    private static final int MOST_FACTORS = 8;

    /** The points in a step at which a value that might turn negative is looked at. */
    private static final int SAMPLES = 32;

    private final Evaluator evaluator;
    private final @Nullable PowerSeries[] ofCell;
    private final List<Recurrence> rules = new ArrayList<>();

    /** What is only smooth for as long as it is not negative: a rate, or the room below a cap. */
    private final List<PowerSeries> guarded = new ArrayList<>();

    private final PowerSeries one;
    private final PowerSeries time;
    private final Recurrence[] recurrences;
    private final double[] terms;
    private int length;
    private boolean smooth = true;

    /**
     * Takes an evaluator whose day has started. The first {@code reserved} series in the array are the caller's to fill
     * in, and begin with those of the variables: cells in a row, which are never negative.
     */
    public TaylorSeries(Evaluator evaluator, int firstVariable, int variables, int reserved) {
        this.evaluator = evaluator;
        ofCell = new PowerSeries[evaluator.program().size()];
        for (int i = 0; i < variables; i++) {
            ofCell[firstVariable + i] = new PowerSeries(i * TERMS, 1, ORDER - 1, true);
        }
        length = reserved * TERMS;
        one = newSeries(0, true);
        time = newSeries(1, true);
        ofCell[Program.NOW] = time;
        for (Program.Cell cell : evaluator.moving()) {
            ofCell[cell.index()] = translate(cell, of(cell.a()), of(cell.b()));
        }
        recurrences = rules.toArray(new Recurrence[0]);
        terms = new double[length];
        terms[one.start()] = 1;
    }

    /** Tells whether the program has series at all, which it does not with a switch such as if(I > 100, …). */
    public boolean exist() {
        return smooth;
    }

    public PowerSeries of(int cell) {
        PowerSeries moving = ofCell[cell];
        return moving != null ? moving : one.times(evaluator.get(cell));
    }

    /** Returns the shared array, for series in powers of (t − now) / unit. */
    public double[] startAt(double now, double unit) {
        terms[time.start()] = now;
        terms[time.start() + 1] = unit;
        return terms;
    }

    /** Fills in term k of every cell, once the variables have theirs. */
    public void fillTerm(int k) {
        for (Recurrence recurrence : recurrences) {
            recurrence.fillTerm(terms, k);
        }
    }

    /** Returns how many times too long a step of x units is for the series to be trusted. */
    public double overreach(double x) {
        double most = 0;
        for (Recurrence recurrence : recurrences) {
            most = Math.max(most, recurrence.overreach(terms, x));
        }
        return most;
    }

    /** Tells whether no rate turns negative, and no cap is reached, within a step of x units. */
    public boolean staySmoothUntil(double x) {
        for (PowerSeries value : guarded) {
            double change = value.mostChange(terms, x);
            for (int sample = 0; sample <= SAMPLES && !(change <= value.term(terms, 0)); sample++) {
                if (!(value.valueAt(terms, x * sample / SAMPLES) >= -1e-12 * change)) {
                    return false;
                }
            }
        }
        return true;
    }

    private PowerSeries translate(Program.Cell cell, PowerSeries a, PowerSeries b) {
        return switch (cell.op()) {
            case PLUS -> sum(a, b);
            case MINUS -> sum(a, b.times(-1));
            case NEGATE -> a.times(-1);
            case TIMES -> product(a, b);
            case OVER, PER_PERSON -> isConstant(b) ? a.times(cell.op().apply(1, b.scale(), 0)) : quotient(a, b);
            case POWER -> power(a, b);
            case SQRT -> power(a, one.times(0.5));
            case EXP -> exp(a);
            case LN -> ln(a);
            case SIN, COS -> wave(cell.op(), a);
            case TANH -> tanh(a);
            case IF -> isConstant(a) && !Double.isNaN(a.scale()) ? (a.scale() != 0 ? b : of(cell.c())) : none();
            case UNLESS_CHANGED -> Double.isNaN(a.scale()) ? b : a;
            case HELD -> a;
            case NOT_NEGATIVE -> guard(a);
            case CAPPED -> {
                guard(sum(b, a.times(-1)));
                yield a;
            }
            case WEIGHTED_SUM -> weightedSums(cell);
            default -> none();
        };
    }

    private PowerSeries none() {
        smooth = false;
        return one;
    }

    private PowerSeries guard(PowerSeries value) {
        if (!value.isNeverNegative()) {
            guarded.add(value);
        }
        return value;
    }

    private boolean isConstant(PowerSeries series) {
        return series.start() == one.start();
    }

    private PowerSeries newSeries(int degree, boolean positive) {
        length += TERMS;
        return new PowerSeries(length - TERMS, 1, Math.min(degree, ORDER - 1), positive);
    }

    private PowerSeries sum(PowerSeries a, PowerSeries b) {
        PowerSeries sum = newSeries(Math.max(a.degree(), b.degree()), a.isNeverNegative() && b.isNeverNegative());
        rules.add(new Recurrence.Sum(sum.start(), a, b));
        return sum;
    }

    private PowerSeries product(PowerSeries a, PowerSeries b) {
        if (isConstant(a) || isConstant(b)) {
            return isConstant(a) ? b.times(a.scale()) : a.times(b.scale());
        }
        PowerSeries product = newSeries(a.degree() + b.degree(), a.positive() && b.positive());
        rules.add(new Recurrence.Product(product.start(), a.start(), b.start()));
        return product.times(a.scale() * b.scale());
    }

    private PowerSeries quotient(PowerSeries a, PowerSeries b) {
        PowerSeries quotient = newSeries(ORDER, a.positive() && b.positive());
        rules.add(new Recurrence.Quotient(quotient.start(), a.start(), b.start()));
        return quotient.times(a.scale() / b.scale());
    }

    private PowerSeries power(PowerSeries base, PowerSeries exponent) {
        double n = exponent.scale();
        if (!isConstant(exponent) || n != Math.rint(n) || Math.abs(n) > MOST_FACTORS) {
            return exp(product(exponent, ln(base)));
        }
        PowerSeries power = one;
        for (int factors = 0; factors < Math.abs(n); factors++) {
            power = product(power, base);
        }
        return n < 0 ? quotient(one, power) : power;
    }

    private PowerSeries exp(PowerSeries u) {
        PowerSeries exp = newSeries(ORDER, true);
        rules.add(new Recurrence.Function(exp.start(), Op.EXP, u, exp));
        return exp;
    }

    private PowerSeries ln(PowerSeries u) {
        PowerSeries ln = newSeries(ORDER, false);
        rules.add(new Recurrence.Function(ln.start(), Op.LN, u, quotient(one, u)));
        return ln;
    }

    private PowerSeries wave(Op wanted, PowerSeries u) {
        PowerSeries sin = newSeries(ORDER, false);
        PowerSeries cos = newSeries(ORDER, false);
        rules.add(new Recurrence.Function(sin.start(), Op.SIN, u, cos));
        rules.add(new Recurrence.Function(cos.start(), Op.COS, u, sin.times(-1)));
        return wanted == Op.SIN ? sin : cos;
    }

    /** Its slope is 1 − tanh², whose term k is only needed for term k + 1. */
    private PowerSeries tanh(PowerSeries u) {
        PowerSeries tanh = newSeries(ORDER, false);
        int place = rules.size();
        PowerSeries slope = sum(one, product(tanh, tanh).times(-1));
        rules.add(place, new Recurrence.Function(tanh.start(), Op.TANH, u, slope));
        return tanh;
    }

    private PowerSeries weightedSums(Program.Cell cell) {
        int[] cells = evaluator.program().sumsOf(cell).terms();
        PowerSeries[] parts = new PowerSeries[cells.length];
        rules.add(new Recurrence.WeightedSums(
                length, evaluator.matrixOf(cell), parts, new double[parts.length], new double[parts.length]));
        for (int i = 0; i < parts.length; i++) {
            parts[i] = of(cells[i]);
            ofCell[cell.index() + i] = newSeries(ORDER, false);
        }
        return of(cell.index());
    }
}
