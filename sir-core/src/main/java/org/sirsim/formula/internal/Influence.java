package org.sirsim.formula.internal;

/**
 * How the compartments act on a formula, read from its shape. In beta*I/N, I raises it and is a factor of it. This is
 * how sir finds which compartments are infectious. Each set has a bit for each compartment.
 *
 * @param raises the compartments that make it larger somewhere in the formula, if all that varies is positive
 * @param lowers those that make it smaller
 * @param factors those that it is a multiple of
 */
public record Influence(long raises, long lowers, long factors) {
    static final Influence NONE = new Influence(0, 0, 0);

    /** Returns the influence on an operation's result. {@code oneIsNegative} is true if just one of a and b is a negative constant. */
    static Influence of(Op op, Influence a, Influence b, Influence c, boolean oneIsNegative) {
        return switch (op) {
            case IF -> b.with(c, 0);
            case PLUS -> a.with(b, a.factors & b.factors);
            case MINUS -> a.with(b.reversed(), 0);
            case NEGATE -> a.reversed().withoutFactors();
            case TIMES -> a.with(b, a.factors | b.factors).reversedIf(oneIsNegative);
            case OVER -> a.with(b.reversed(), a.factors & ~b.raises).reversedIf(oneIsNegative);
            // A power of a number below 1, as in (1 − p)^I, falls as its exponent rises.
            case POWER -> a.with(b, 0).with(b.reversed(), 0);
            // A comparison is only true or false, so nothing raises it.
            default -> op.precedence() > Op.LESS.precedence() ? a.with(b, 0) : NONE;
        };
    }

    Influence withoutFactors() {
        return new Influence(raises, lowers, 0);
    }

    private Influence with(Influence other, long commonFactors) {
        return new Influence(raises | other.raises, lowers | other.lowers, commonFactors);
    }

    private Influence reversed() {
        return new Influence(lowers, raises, factors);
    }

    private Influence reversedIf(boolean condition) {
        return condition ? reversed() : this;
    }
}
