package org.sirsim.formula.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/** Reads a formula by precedence climbing. */
final class FormulaParser {
    static final int LONGEST = 10_000;
    static final int DEEPEST = 100;

    private static final Pattern TOKEN = Pattern.compile(
            "(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|\\p{L}[\\p{L}\\d_]*(\\.([\\p{L}\\d_]+|'[^']+'|\"[^\"]+\"))?|[<>=!]=|\\*\\*|\\S");

    /** Other ways to write an operation, some of which come with pasted text. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "**", "^", "=", "==", "log", "ln", "\u2212", "-", "\u00d7", "*", "\u00b7", "*", "\u2264", "<=", "\u2265",
            ">=", "\u2260", "!=");

    private final String text;
    private final Matcher tokens;
    private final List<Formula.Token> postfix = new ArrayList<>();
    private String token = "";
    private int place;
    private int depth;

    FormulaParser(String text) {
        this.text = text;
        tokens = TOKEN.matcher(text);
    }

    List<Formula.Token> parse() {
        if (text.length() > LONGEST) {
            throw new InvalidValue("the limit for a formula is " + Numbers.grouped(LONGEST) + " characters");
        }
        advance();
        expression(1);
        if (!token.isEmpty()) {
            throw fault(token.equals(")") ? "this ) closes nothing" : unexpected());
        }
        return List.copyOf(postfix);
    }

    private String unexpected() {
        return switch (token) {
            case "," -> "a comma only sets a function's values apart. Write decimals with a point";
            case "%" -> "a formula has no %. Write 0.05 for 5%, or mod(a, b) for a remainder";
            case "&", "|" -> "write and, or and not as words";
            default -> "an operator such as * is missing";
        };
    }

    private void advance() {
        boolean found = tokens.find();
        token = found ? tokens.group() : "";
        place = found ? tokens.start() : text.length();
    }

    /** Finds the operation that a word or a sign stands for. */
    private static @Nullable Op find(String written, Predicate<Op> kind) {
        String symbol = SPELLINGS.getOrDefault(written.toLowerCase(Locale.ROOT), written.toLowerCase(Locale.ROOT));
        for (Op op : Op.values()) {
            if (!symbol.isEmpty() && op.symbol.equals(symbol) && kind.test(op)) {
                return op;
            }
        }
        return null;
    }

    /** Reads operands and the operators between them that bind at least so tightly. */
    private void expression(int tightness) {
        operand();
        boolean compared = false;
        for (Op op = infix(); op != null && op.precedence() >= tightness; op = infix()) {
            if (op.compares() && compared) {
                throw fault("comparisons cannot be chained. Join them with and");
            }
            compared = op.compares();
            advance();
            if (op == Op.POWER) {
                nested(Op.NEGATE.precedence());
            } else {
                expression(op.precedence() + 1);
            }
            add(op);
        }
    }

    private @Nullable Op infix() {
        return find(token, op -> op.operands == 2 && !op.isFunction());
    }

    private void nested(int tightness) {
        if (++depth > DEEPEST) {
            throw fault("the nesting is deeper than the limit of " + DEEPEST + " levels");
        }
        expression(tightness);
        depth--;
    }

    private void operand() {
        String first = token;
        int start = place;
        Op prefix = find(first, op -> op.operands == 1 && !op.isFunction());
        if (first.isEmpty() || !(prefix != null || first.matches("[(+]|[\\p{L}\\d].*|\\..+"))) {
            throw fault("a number or a name is missing");
        }
        advance();
        if (prefix != null || first.equals("+")) {
            nested((prefix == null ? Op.NEGATE : prefix).precedence());
            if (prefix != null) {
                add(prefix);
            }
        } else if (first.equals("(")) {
            nested(1);
            close(start);
        } else if (!Character.isLetter(first.codePointAt(0))) {
            postfix.add(new Formula.Token(Op.NUMBER, Double.parseDouble(first), "", start));
        } else if (token.equals("(")) {
            call(first, start);
        } else {
            postfix.add(new Formula.Token(Op.NAME, 0, first, start));
        }
    }

    private void call(String name, int start) {
        Op function = find(name, Op::isFunction);
        if (function == null) {
            String nearest = Words.didYouMean(
                    name,
                    Stream.of(Op.values())
                            .filter(Op::isFunction)
                            .map(op -> op.symbol)
                            .toList());
            throw new InvalidValue(Formula.at(text, start) + " there is no function " + name
                    + (nearest.isEmpty() ? ". To multiply, write " + name + " * (" : "." + nearest));
        }
        boolean takesMany = function == Op.MIN || function == Op.MAX;
        int opening = place;
        int values = 0;
        do {
            advance();
            nested(1);
            if (++values > 2 && takesMany) {
                add(function);
            }
        } while (token.equals(","));
        close(opening);
        if (takesMany ? values < 2 : values != function.operands) {
            throw new InvalidValue(
                    Formula.at(text, start) + " " + name + " takes " + function.operands + (takesMany ? " or more" : "")
                            + (function.operands == 1 ? " value" : " values") + ", not " + values);
        }
        add(function);
    }

    private void close(int opening) {
        if (!token.equals(")")) {
            throw token.isEmpty()
                    ? new InvalidValue(Formula.at(text, opening) + " a ( is never closed")
                    : fault(unexpected());
        }
        advance();
    }

    private void add(Op op) {
        postfix.add(new Formula.Token(op, 0, "", place));
    }

    private InvalidValue fault(String what) {
        return new InvalidValue(Formula.at(text, place) + " " + what);
    }
}
