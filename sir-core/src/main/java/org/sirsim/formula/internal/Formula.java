package org.sirsim.formula.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.text.Words;

/** A formula, as its tokens in postfix order: a + 2*b is a, 2, b, times, plus. Nothing that walks it needs to recurse. */
public final class Formula {
    /**
     * A number, a name or an operation.
     *
     * @param name a name, or the index of a sum or a subscript
     * @param place where a name starts in the text, from 0
     * @param byGroup for a number that differs by group, its values
     * @param entries for the last token of a list with formulas in it, the list as it is to be written
     */
    record Token(Op op, double number, String name, int place, List<Double> byGroup, List<Formula> entries) {
        Token(Op op, double number, String name, int place) {
            this(op, number, name, place, List.of(), List.of());
        }

        static Token of(List<Double> byGroup) {
            return new Token(Op.NUMBER, byGroup.get(0), "", 0, List.copyOf(byGroup), List.of());
        }

        /** Returns it for a text that has so many more characters before it. */
        Token shifted(int characters) {
            return new Token(op, number, name, place + characters, byGroup, entries);
        }
    }

    private final List<Token> tokens;
    private final @Nullable String text;

    Formula(List<Token> tokens, @Nullable String text) {
        this.tokens = tokens;
        this.text = text;
    }

    /** Reads a formula, or throws InvalidValue with the place of the fault. */
    public static Formula parse(String text) {
        return new Formula(new FormulaParser(text).parse(), text);
    }

    public static Formula of(double number) {
        return new Formula(List.of(new Token(Op.NUMBER, number, "", 0)), null);
    }

    public static Formula named(String name) {
        return new Formula(List.of(new Token(Op.NAME, 0, name, 0)), null);
    }

    public static Formula words(String words) {
        return new Formula(List.of(new Token(Op.WORDS, 0, words, 0)), null);
    }

    /** Takes a number, a formula or a list of those by group, as a checked setting holds them. */
    public static Formula of(Object plain) {
        if (plain instanceof List<?> entries) {
            return FormulaList.of(entries.stream().map(Formula::of).toList());
        }
        return plain instanceof Formula formula ? formula : of(((Number) plain).doubleValue());
    }

    /** Tells whether text that is no number was meant as a formula, and not as a number gone wrong. */
    public static boolean isMeant(String text) {
        return text.strip().matches("(?s).*[\\p{L}*^(<>\u00d7].*|.*[\\d.]\\s*[-+/].*")
                && !text.strip().matches("[-+]?[\\d.,]+([eE][-+]?\\d+|\\s*/\\s*[\\d.,]+)");
    }

    /** Returns this and another, joined by an operation. */
    public Formula then(Op op, Formula other) {
        List<Token> both = new ArrayList<>(tokens);
        both.addAll(other.tokens);
        both.add(new Token(op, 0, "", 0));
        return new Formula(both, null);
    }

    /** Returns 1 divided by this. */
    public Formula reciprocal() {
        String opening = tokens.size() == 1 || isList() ? "1/" : "1/(";
        List<Token> all = new ArrayList<>(of(1).tokens);
        for (Token token : tokens) {
            all.add(token.shifted(opening.length()));
        }
        all.add(new Token(Op.OVER, 0, "", 0));
        return new Formula(all, opening + this + (opening.endsWith("(") ? ")" : ""));
    }

    /** Returns a function of this, such as its cosine. A sum or a subscript also takes its index. */
    public Formula then(Op op, String index) {
        List<Token> all = new ArrayList<>(tokens);
        all.add(new Token(op, 0, index, 0));
        return new Formula(all, null);
    }

    /** Returns the name that it ends by multiplying or dividing by: N in beta*I/N. */
    public String lastFactor() {
        return tokens.get(tokens.size() - 2).name();
    }

    /** Takes that last factor away, which must be this operation by this name. */
    public Formula without(Op op, String name) {
        if (tokens.get(tokens.size() - 1).op() != op || !lastFactor().equals(name)) {
            throw new IllegalArgumentException(this + " does not end in " + op.symbol + name);
        }
        return new Formula(tokens.subList(0, tokens.size() - 2), null);
    }

    /** Returns it with one name in place of another, if it has that name. */
    public Optional<Formula> replacing(String name, String other) {
        List<Formula> entries = tokens.get(tokens.size() - 1).entries();
        if (!entries.isEmpty()) {
            List<Formula> replaced = entries.stream()
                    .map(entry -> entry.replacing(name, other).orElse(entry))
                    .toList();
            return replaced.equals(entries) ? Optional.empty() : Optional.of(FormulaList.of(replaced));
        }
        List<Token> changed = tokens.stream()
                .map(token ->
                        token.op() == Op.NAME && token.name().equals(name) ? new Token(Op.NAME, 0, other, 0) : token)
                .toList();
        return changed.equals(tokens) ? Optional.empty() : Optional.of(new Formula(changed, null));
    }

    /** Returns each set of names that it adds up, as S + I + R does. */
    public List<Set<String>> sumsOfNames() {
        List<Set<String>> sums = new ArrayList<>();
        Deque<Set<String>> stack = new ArrayDeque<>();
        for (Token token : tokens) {
            Set<String> names = new HashSet<>(token.op() == Op.NAME ? Set.of(token.name()) : Set.of());
            for (int operand = 0; operand < token.op().operands; operand++) {
                Set<String> part = stack.pop();
                if (token.op() == Op.PLUS) {
                    names.addAll(part);
                } else {
                    sums.add(part);
                }
            }
            stack.push(names);
        }
        sums.add(stack.pop());
        return sums;
    }

    /** Returns its names and operations without its numbers. Formulas of one shape compile to the same cells. */
    public List<Object> shape() {
        List<Object> shape = new ArrayList<>(tokens.size());
        for (Token token : tokens) {
            shape.add(
                    token.op() == Op.NAME
                            ? token.name()
                            : token.op() == Op.NUMBER ? token.byGroup().size() : token.op());
        }
        return shape;
    }

    List<Token> tokens() {
        return tokens;
    }

    public boolean isNumber() {
        return tokens.size() == 1
                && tokens.get(0).op() == Op.NUMBER
                && tokens.get(0).byGroup().isEmpty();
    }

    /** Tells whether it is a list with a value for each group. */
    public boolean isList() {
        return isListOfNumbers() || !tokens.get(tokens.size() - 1).entries().isEmpty();
    }

    public boolean isListOfNumbers() {
        return tokens.size() == 1 && !tokens.get(0).byGroup().isEmpty();
    }

    /** Returns the value of a formula that {@linkplain #isNumber is a number}. */
    public double number() {
        return tokens.get(0).number();
    }

    /** Tells whether it has a name in it, as spelt. */
    public boolean uses(String name) {
        return tokens.stream()
                .anyMatch(token -> token.op() == Op.NAME && token.name().equals(name));
    }

    public boolean isName() {
        return tokens.size() == 1 && tokens.get(0).op() == Op.NAME;
    }

    /** Tells whether it is true or false, rather than an amount. */
    public boolean isCondition() {
        return tokens.get(tokens.size() - 1).op().precedence() <= Op.LESS.precedence();
    }

    /** Points to a place in a formula's text. */
    static String at(String text, int place) {
        return place >= text.length()
                ? "at its end"
                : "at character " + (place + 1) + " ("
                        + Words.quote(text.substring(place, Math.min(text.length(), place + 16))) + ")";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns it as it was written. */
    @Override
    public String toString() {
        return text != null ? text : Notation.TEXT.write(this);
    }
}
