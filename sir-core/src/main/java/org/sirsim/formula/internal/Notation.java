package org.sirsim.formula.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/** The ways of writing a formula out, with no more brackets than it needs. */
public enum Notation {
    TEXT,
    LATEX;

    static final String GREEK =
            "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega|Gamma|Delta|Theta|Lambda|Sigma|Phi|Psi|Omega";

    static final String SIGNS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΣΦΨΩ";

    private record Part(String text, int precedence) {}

    public String write(Formula formula) {
        Deque<Part> stack = new ArrayDeque<>();
        for (Formula.Token token : formula.tokens()) {
            Part[] operands = new Part[token.op().operands];
            for (int i = operands.length - 1; i >= 0; i--) {
                operands[i] = stack.pop();
            }
            stack.push(partOf(token, operands));
        }
        return stack.pop().text();
    }

    /** Writes a formula so that it can stand after a plus or a minus. */
    public String asTerm(Formula formula) {
        Op last = formula.tokens().get(formula.tokens().size() - 1).op();
        return bracketed(new Part(write(formula), last == Op.NEGATE ? 0 : last.precedence()), Op.TIMES.precedence());
    }

    /** Writes a name: in LaTeX with its Greek letter, and with what follows an underscore or a letter's number below it. */
    public String name(String name) {
        String[] parts = name.matches("(\\p{L}|" + GREEK + ")(_.+|\\d+)")
                ? name.split("_|(?<=\\p{L})(?=\\d)", 2)
                : new String[] {name};
        if (this == TEXT) {
            return name;
        }
        if (parts.length == 2) {
            return name(parts[0]) + "_{" + (parts[1].matches("\\d+") ? parts[1] : name(parts[1])) + "}";
        }
        return name.matches(GREEK) ? "\\" + name : LatexLetters.inMath(name);
    }

    /** Rewrites formulas in text for the screen, with Greek letters and a dot for times. */
    public static String forScreen(String text) {
        List<String> letters = List.of(GREEK.split("\\|", 0));
        return Pattern.compile("\\b(" + GREEK + ")(?![\\p{L}])")
                .matcher(text)
                .replaceAll(found -> String.valueOf(SIGNS.charAt(letters.indexOf(found.group()))))
                .replace('*', '·');
    }

    public String number(double value) {
        String digits = Numbers.significant(value, 9);
        return this == TEXT ? digits : digits.replaceFirst("e\\+?(.*)", " \\\\times 10^{$1}");
    }

    /** Writes words that stand among formulas. */
    public String words(String words) {
        return this == TEXT ? Words.printable(words) : "\\text{" + escaped(words) + "}";
    }

    /** Writes words for LaTeX's running text. */
    public static String escaped(String words) {
        return LatexLetters.inText(Words.printable(words));
    }

    private Part partOf(Formula.Token token, Part[] of) {
        Op op = token.op();
        int tight = op.precedence();
        if (!token.byGroup().isEmpty()) {
            return new Part(token.byGroup().stream().map(this::number).toList().toString(), tight);
        }
        if (!token.entries().isEmpty()) {
            return new Part(token.entries().stream().map(this::write).toList().toString(), tight);
        }
        if (op == Op.WORDS) {
            return new Part(words(token.name()), tight);
        }
        if (op.operands == 0) {
            return op == Op.NAME
                    ? new Part(name(token.name()), tight)
                    : new Part(number(token.number()), token.number() < 0 ? 0 : tight);
        }
        if (this == LATEX && (op == Op.OVER || op == Op.POWER || op == Op.SQRT)) {
            return new Part(
                    op == Op.OVER
                            ? "\\frac{" + of[0].text() + "}{" + of[1].text() + "}"
                            : op == Op.SQRT
                                    ? "\\sqrt{" + of[0].text() + "}"
                                    : bracketed(of[0], tight + 1) + "^{" + of[1].text() + "}",
                    Op.POWER.precedence());
        }
        if (op == Op.SUBSCRIPT) {
            String base = bracketed(of[0], tight);
            return new Part(
                    this == TEXT
                            ? base + "[" + token.name() + "]"
                            : "{" + base + "}_{" + subscript(token.name().replace(",", "")) + "}",
                    tight);
        }
        if (op == Op.WEIGHTED_SUM) {
            return new Part(
                    (this == TEXT ? "sum over " + token.name() + " of " : "\\sum_" + token.name() + " ") + of[0].text(),
                    0);
        }
        if (op.isFunction()) {
            return new Part(
                    (this == LATEX ? "\\operatorname{" + op.symbol + "}" : op.symbol)
                            + bracketed(
                                    new Part(Stream.of(of).map(Part::text).collect(Collectors.joining(", ")), 0), 1),
                    tight);
        }
        if (op.operands == 1) {
            return new Part((op == Op.NOT ? between(op).stripLeading() : "-") + bracketed(of[0], tight), tight);
        }
        boolean toTheRight = op == Op.POWER;
        String right = bracketed(of[1], toTheRight ? tight : tight + 1);
        String sign = this == LATEX && op == Op.TIMES && right.matches("(?s)[-\\d].*") ? " \\cdot " : between(op);
        return new Part(bracketed(of[0], toTheRight || op.compares() ? tight + 1 : tight) + sign + right, tight);
    }

    /** Indexes such as ij stay in math. Anything else, such as a group's name, is words. */
    private String subscript(String below) {
        return below.matches("[A-Za-z0-9]*") ? below : words(below);
    }

    private String between(Op op) {
        if (this == TEXT) {
            return op.precedence() >= Op.TIMES.precedence() ? op.symbol : " " + op.symbol + " ";
        }
        return switch (op) {
            case TIMES -> " \\, ";
            case AT_MOST -> " \\le ";
            case AT_LEAST -> " \\ge ";
            case EQUAL -> " = ";
            case UNEQUAL -> " \\ne ";
            case AND -> " \\land ";
            case OR -> " \\lor ";
            case NOT -> " \\lnot ";
            default -> " " + op.symbol + " ";
        };
    }

    private String bracketed(Part part, int least) {
        return part.precedence() >= least
                ? part.text()
                : this == LATEX ? "\\left(" + part.text() + "\\right)" : "(" + part.text() + ")";
    }
}
