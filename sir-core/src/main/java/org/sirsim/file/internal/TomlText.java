package org.sirsim.file.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Parses a scenario's text, and explains the slips that people make in TOML. */
final class TomlText {
    private static final int DEEPEST = 16;
    private static final Pattern LINE_NUMBER = Pattern.compile("(?<=at line )\\d{1,9}(?=, column \\d+\\W*$)");

    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*([\\w-]+)\\s*([=:])\\s*+(.*+)");
    private static final Pattern CLOSED_STRING = Pattern.compile("\"[^\"]*+\"|'[^']*+'");

    private TomlText() {}

    static TomlTable parse(TomlLines lines) {
        TomlParseResult result = parse(lines.text());
        if (!result.hasErrors()) {
            return result;
        }
        TomlParseError error = result.errors().get(0);
        int line = error.position().line();
        String complaint = LINE_NUMBER
                .matcher(String.valueOf(error.getMessage()))
                .replaceAll(found -> Integer.toString(lines.numberOf(Integer.parseInt(found.group()))));
        throw lines.file()
                .error(
                        lines.numberOf(line),
                        explain(lines.line(line), complaint, error.position().column()));
    }

    private static TomlParseResult parse(String text) {
        return Toml.parse(text, TomlParseOptions.sourceless().withMaxNestingDepth(DEEPEST));
    }

    private static String explain(String line, String complaint, int column) {
        if (complaint.startsWith("Nesting is too deep")) {
            return "the nesting is deeper than the limit of " + DEEPEST + " levels.";
        }
        if (!parse(line).hasErrors()) {
            // The line is sound in itself, so the fault lies in how it goes with the others, as with a key that is set
            // twice.
            return asParserSays(complaint, column);
        }
        if (CLOSED_STRING.matcher(line).replaceAll("").matches("(?s).*[\u201c\u201d\u2018\u2019].*")) {
            return "curly quotes are not TOML. Use straight ones: \".";
        }
        if (line.strip().matches("\\d+(\\s+\\d+){4}")) {
            return "this looks like a hospital file, not a scenario. Run it with sir hospital, or name it as people in a scenario.";
        }
        Matcher parts = ASSIGNMENT.matcher(line);
        if (parts.matches() && line.length() < 200) {
            String key = parts.group(1);
            String value = parts.group(3).strip();
            if (parts.group(2).equals(":")) {
                return "TOML sets a key with =, not with a colon. Write " + key + " = " + value + ".";
            }
            if (value.isEmpty()) {
                return key + " has no value. Give it one, or remove the line.";
            }
            if (value.matches("[-+]?[\\d.,' ]+") && !value.contains("..")) {
                return explainNumber(key, value);
            }
            if (value.matches("[^\"'\\[{].*")) {
                boolean toggle = value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false");
                return toggle
                        ? "TOML writes true and false in lower case. Write " + key + " = "
                                + value.toLowerCase(Locale.ROOT) + "."
                        : "in TOML, text needs quotes. Write " + key + " = " + Words.quote(value) + ".";
            }
            if (value.startsWith("\"") && value.contains("\\")) {
                return "a backslash in double quotes starts an escape. Write the path with / or in 'single quotes'.";
            }
        }
        return asParserSays(complaint, column);
    }

    private static String asParserSays(String complaint, int column) {
        return "this is not valid TOML, at column " + column + ": "
                + complaint.substring(0, Math.min(200, complaint.length())) + ".";
    }

    private static String explainNumber(String key, String value) {
        try {
            return "TOML writes a number with a decimal point and no separators. Write " + key + " = "
                    + Numbers.exact(NumberText.parse(value)) + ".";
        } catch (InvalidValue invalid) {
            return key + " is " + value + ", but " + invalid.reason() + ".";
        }
    }
}
