package org.sirsim.formula.internal;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A piece of arithmetic that is both cells of a program and text to read. Each operation extends the two together, so
 * what is printed is what is run. There is a cell for each group, or one for them all.
 */
public final class Expression {
    private final Program program;
    private final int[] cells;

    /** The text, as a fraction, so that β/N × S × I is written as a textbook has it: β S I / N. */
    private final Formula numerator;

    private final Optional<Formula> denominator;

    public Expression(Program program, Formula text, int... cells) {
        this(program, cells, text, Optional.empty());
    }

    private Expression(Program program, int[] cells, Formula numerator, Optional<Formula> denominator) {
        this.program = program;
        this.cells = cells;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Expression number(Program program, double value) {
        return new Expression(program, Formula.of(value), program.constant(value));
    }

    public int cell(int group) {
        return cells[cells.length == 1 ? 0 : group];
    }

    public Formula text() {
        return denominator.isPresent() ? numerator.then(Op.OVER, denominator.get()) : numerator;
    }

    /** Returns the same values, written in another way. */
    public Expression writtenAs(Formula text) {
        return new Expression(program, text, cells);
    }

    /** Returns the same values, written with a subscript. */
    public Expression at(String index) {
        return text().isNumber() ? this : writtenAs(text().then(Op.SUBSCRIPT, index));
    }

    public Expression plus(Expression other) {
        return unwritten(Op.PLUS, other, this).writtenAs(text().then(Op.PLUS, other.text()));
    }

    public Expression minus(Expression other) {
        return unwritten(Op.MINUS, other, this).writtenAs(text().then(Op.MINUS, other.text()));
    }

    public Expression times(Expression other) {
        Optional<Formula> below = denominator.isEmpty()
                ? other.denominator
                : other.denominator
                        .map(factor -> product(denominator.get(), factor))
                        .or(() -> denominator);
        return new Expression(
                program, unwritten(Op.TIMES, other, this).cells, product(numerator, other.numerator), below);
    }

    private static Formula product(Formula first, Formula second) {
        return isOne(first) ? second : isOne(second) ? first : first.then(Op.TIMES, second);
    }

    private static boolean isOne(Formula factor) {
        return factor.isNumber() && factor.number() == 1;
    }

    /** Divides by something that is never negative. Where that is 0, as an empty group's N is, so is the result. */
    public Expression over(Expression divisor) {
        return new Expression(
                program, unwritten(Op.PER_PERSON, divisor, this).cells, text(), Optional.of(divisor.text()));
    }

    /** Applies a function of one value, such as cos. */
    public Expression function(Op op) {
        return unwritten(op).writtenAs(text().then(op, ""));
    }

    /** Returns the sum over the groups, with the weights of one of the evaluator's matrices, written as {@code weight}. */
    public Expression summedOver(String index, Formula weight, int matrix, int groups) {
        Formula term = new Expression(program, cells, product(weight, numerator), denominator).text();
        return new Expression(
                program,
                term.then(Op.WEIGHTED_SUM, index),
                program.weightedSums(
                        matrix, IntStream.range(0, groups).map(this::cell).toArray()));
    }

    /** Applies an operation that the text leaves out, such as a guard against rounding below zero. */
    public Expression unwritten(Op op) {
        return unwritten(op, this, this);
    }

    /** Does the same for an operation with up to two more operands. */
    public Expression unwritten(Op op, Expression second, Expression third) {
        int[] results = new int[Math.max(cells.length, Math.max(second.cells.length, third.cells.length))];
        for (int group = 0; group < results.length; group++) {
            results[group] = program.apply(op, cell(group), second.cell(group), third.cell(group));
        }
        return new Expression(program, results, numerator, denominator);
    }
}
