package org.sirsim.formula.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Spells any character in ASCII that pdflatex takes with no package but amsmath. One that its fonts do not have, as in
 * Cyrillic or Chinese, is written as its Unicode number: [U+0416].
 */
final class LatexLetters {
    private static final List<String> GREEK_NAMES = List.of(Notation.GREEK.split("\\|", 0));

    /** The Greek letters that LaTeX has no command for, since they look like these Latin ones. */
    private static final String GREEK_LIKE_LATIN = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";

    private static final String LATIN_LIKE_GREEK = "ABEZHIKMNOPTXo";

    /** The other characters that only math mode has, and their commands. */
    private static final Map<Integer, String> MATH = commands(
            "Ξ Xi, Π Pi, Υ Upsilon, ς varsigma, ϑ vartheta, ϕ varphi, ϵ varepsilon, ϱ varrho, ϖ varpi, ℓ ell, ≤ le, ≥ ge, ≠ ne, ± pm, × times, · cdot, → to, ∞ infty, ≈ approx");

    /** The characters that have a command in text. */
    private static final Map<Integer, String> TEXT = commands(
            "ß ss, æ ae, Æ AE, œ oe, Œ OE, ø o, Ø O, ł l, Ł L, ı i, – textendash, − textendash, — textemdash, ‘ textquoteleft, ’ textquoteright, “ textquotedblleft, ” textquotedblright, ° textdegree, | textbar");

    /** The combining accents, and the command for each: grave, acute, circumflex and so on. */
    private static final String ACCENTS =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0331";

    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvdcb";

    /** The accents from this place in the list on stand below their letter. */
    private static final int FIRST_BELOW = ACCENT_COMMANDS.indexOf('d');

    private LatexLetters() {}

    private static Map<Integer, String> commands(String list) {
        return List.of(list.split(", ", 0)).stream()
                .collect(Collectors.toMap(entry -> entry.codePointAt(0), entry -> "\\" + entry.substring(2)));
    }

    /** Writes a name in math mode: one letter in italics, and a longer name upright. */
    static String inMath(String name) {
        boolean oneLetter = name.codePointCount(0, name.length()) == 1;
        if (name.matches("[A-Za-z0-9_.]+")) {
            return oneLetter && !name.equals("_") ? name : "\\mathrm{" + name.replace("_", "\\_") + "}";
        }
        return oneLetter
                ? mathSign(name.codePointAt(0)).orElse("\\textit{" + inText(name) + "}")
                : "\\text{" + inText(name) + "}";
    }

    /** Writes words for running text. */
    static String inText(String words) {
        return Normalizer.normalize(words, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(character -> spelled(character).orElse(String.format(Locale.ROOT, "[U+%04X]", character)))
                .collect(Collectors.joining());
    }

    private static Optional<String> mathSign(int character) {
        // The micro sign is what many keyboards give for mu.
        int greek = Notation.SIGNS.indexOf(character == '\u00b5' ? 'μ' : character);
        int likeLatin = GREEK_LIKE_LATIN.indexOf(character);
        if (likeLatin >= 0) {
            return Optional.of("\\mathrm{" + LATIN_LIKE_GREEK.charAt(likeLatin) + "}");
        }
        return Optional.ofNullable(greek >= 0 ? "\\" + GREEK_NAMES.get(greek) : MATH.get(character));
    }

    private static Optional<String> spelled(int character) {
        if (TEXT.containsKey(character)) {
            return Optional.of(TEXT.get(character) + "{}");
        }
        if (character < 128) {
            return Optional.of(ascii((char) character));
        }
        return mathSign(character).map(sign -> "$" + sign + "$").or(() -> takenApart(character));
    }

    private static String ascii(char character) {
        return switch (character) {
            case '\\' -> "/";
            case '_', '%', '&', '#', '$', '{', '}' -> "\\" + character;
            case '<', '>' -> "$" + character + "$";
            case '~', '^' -> "\\" + character + "{}";
            default -> String.valueOf(character);
        };
    }

    /** Spells a character that Unicode makes of simpler ones: É is E and an acute accent, and ₂ is a form of 2. */
    private static Optional<String> takenApart(int character) {
        int[] parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD)
                .codePoints()
                .toArray();
        if (parts[0] == character) {
            return Optional.empty();
        }
        Optional<String> written = spelled(parts[0]);
        for (int i = 1; i < parts.length && written.isPresent(); i++) {
            String before = written.get();
            int accent = ACCENTS.indexOf(parts[i]);
            written = accent >= 0
                    ? Optional.of(accented(before, accent))
                    : spelled(parts[i]).map(before::concat);
        }
        return written;
    }

    /** An accent above i or j takes the place of its dot. */
    private static String accented(String letter, int accent) {
        boolean losesDot = accent < FIRST_BELOW && (letter.equals("i") || letter.equals("j"));
        return "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + (losesDot ? "\\" : "") + letter + "}";
    }
}
