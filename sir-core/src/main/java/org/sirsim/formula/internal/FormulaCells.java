package org.sirsim.formula.internal;

import org.sirsim.InputException;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;

/** Turns a formula into cells of a {@link Program}: one for each number and each operation, in the formula's order. */
final class FormulaCells {
    private static final int MOST_CELLS = 500_000;

    private FormulaCells() {}

    /** Adds a formula, and returns the cell of its value. An unknown name is an InvalidValue. */
    static int add(Formula formula, Scope scope) {
        Program program = scope.program();
        if (program.size() + formula.tokens().size() > MOST_CELLS) {
            throw new InputException(
                    "The formulas are over the limit of " + Numbers.grouped(MOST_CELLS) + " operations in all.");
        }
        int[] stack = new int[formula.tokens().size()];
        int top = 0;
        for (Formula.Token token : formula.tokens()) {
            int operands = token.op().operands;
            top -= operands;
            stack[top] = switch (token.op()) {
                case NUMBER -> number(program, token, scope.groups());
                case NAME -> scope.cellOf(token, formula);
                default ->
                    program.apply(
                            token.op(),
                            stack[top],
                            stack[top + (operands > 1 ? 1 : 0)],
                            stack[top + (operands > 2 ? 2 : 0)]);
            };
            top++;
        }
        return stack[0];
    }

    private static int number(Program program, Formula.Token token, int groups) {
        int values = token.byGroup().size();
        if (values > 0 && values != groups && groups != Program.GROUPS_NOT_READ) {
            throw new InvalidValue(
                    groups == 0
                            ? "a list has a value for each group, and there are no [groups]"
                            : "that is " + values + " values for " + groups + " groups");
        }
        int cell = program.input(0, values > 0 ? Program.GROUPS : 0, 0);
        bind(program, cell, token);
        return cell;
    }

    /** Gives a formula that was added from a cell on the numbers of another of the same shape. */
    static void bind(Program program, int first, Formula formula) {
        int cell = first;
        for (Formula.Token token : formula.tokens()) {
            if (token.op() == Op.NUMBER) {
                bind(program, cell, token);
            }
            cell += token.op() == Op.NAME ? 0 : 1;
        }
    }

    private static void bind(Program program, int cell, Formula.Token number) {
        program.setStart(cell, number.number());
        if (!number.byGroup().isEmpty()) {
            program.setByGroup(cell, number.byGroup());
        }
    }
}
