package org.sirsim.formula.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;

/**
 * A list with a number or a formula for each group, as one formula. Only numbers can differ by group in a program, so
 * [0.1, 2*a, b] becomes if([0, 1, 0], 2*a, if([0, 0, 1], b, [0.1, 0, 0])).
 */
public final class FormulaList {
    /** Each group works out every formula of the list, so the work is the groups times the different formulas. */
    private static final int MOST_WORK = 100_000;

    private FormulaList() {}

    /** Splits a flag's [0.1, "1/7", max(a, b)] at the commas between its entries, and takes their quotes off. */
    public static List<String> split(String text) {
        List<String> entries = new ArrayList<>();
        int depth = 0;
        int start = 1;
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (i == text.length() - 1 || (c == ',' && depth <= 0)) {
                entries.add(text.substring(start, i).strip().replaceFirst("^([\"'])(.*)\\1$", "$2"));
                start = i + 1;
            }
        }
        return entries;
    }

    /** Throws InvalidValue if a list of numbers and formulas would be too much work. */
    public static void requireWithinLimit(List<?> entries) {
        long different =
                entries.stream().filter(Formula.class::isInstance).distinct().count();
        if (different * entries.size() > MOST_WORK) {
            throw new InvalidValue("it has " + different + " different formulas, and for "
                    + Numbers.grouped(entries.size()) + " groups the limit is " + MOST_WORK / entries.size()
                    + ". Put the numbers that differ in a list in [parameters], and use that in one formula");
        }
    }

    static Formula of(List<Formula> entries) {
        List<Formula.Token> tokens = new ArrayList<>();
        List<Double> numbers = new ArrayList<>();
        Set<Formula> formulas = new HashSet<>();
        StringBuilder text = new StringBuilder("[");
        for (Formula entry : entries) {
            text.append(numbers.isEmpty() ? "" : ", ");
            numbers.add(entry.isNumber() ? entry.number() : 0);
            if (!entry.isNumber() && formulas.add(entry)) {
                tokens.add(Formula.Token.of(entries.stream()
                        .map(other -> !other.isNumber() && other.equals(entry) ? 1.0 : 0.0)
                        .toList()));
                entry.tokens().forEach(token -> tokens.add(token.shifted(text.length())));
            }
            text.append(entry.isNumber() ? Numbers.exact(entry.number()) : entry.toString());
        }
        tokens.add(Formula.Token.of(numbers));
        if (!formulas.isEmpty()) {
            tokens.addAll(Collections.nCopies(formulas.size() - 1, new Formula.Token(Op.IF, 0, "", 0)));
            tokens.add(new Formula.Token(Op.IF, 0, "", 0, List.of(), entries));
        }
        return new Formula(tokens, text + "]");
    }
}
