package org.sirsim.file.internal;

import java.util.ArrayList;
import java.util.List;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.Words;
import org.tomlj.TomlPosition;

/**
 * A scenario's text without its blank and comment lines, and the way back to the file's line numbers. The parser's time
 * grows with the square of a run of such lines, so that a few thousand of them would seem to hang it.
 */
final class TomlLines {
    /** What the syntax tree takes for a character outside a string, or for an escape; and for one inside. */
    private static final int BYTES_FOR_SYNTAX = 500;

    private static final int BYTES_FOR_TEXT = 12;

    private final TextFile file;
    private final List<String> kept = new ArrayList<>();
    private final List<Integer> numbers = new ArrayList<>();
    /** The quotes of the string that is open at the end of the last line, if any. */
    private String openQuotes = "";

    private double bytes;

    TomlLines(TextFile file) {
        this.file = file;
        file.forEachLineAsWritten((written, number) -> {
            String plain = Words.plainSpaces(written).strip();
            if (!openQuotes.isEmpty() || !(plain.isEmpty() || plain.startsWith("#"))) {
                String line = scan(written);
                // Past the heap's room the lines are only weighed, so that the refusal can say how much is needed.
                if (bytes <= Heap.room()) {
                    kept.add(line);
                    numbers.add(number);
                }
            }
        });
        Heap.require(bytes, "Reading " + file.name());
    }

    /** Follows the strings through a line and weighs it. Returns it without its comment, and with plain spaces outside the strings. */
    private String scan(String line) {
        bytes += 100 + (double) BYTES_FOR_TEXT * line.length();
        StringBuilder code = new StringBuilder(line.length());
        for (int i = 0, next; i < line.length() && !(openQuotes.isEmpty() && line.charAt(i) == '#'); i = next) {
            boolean inString = !openQuotes.isEmpty();
            next = Math.min(line.length(), i + follow(line, i));
            if (inString) {
                code.append(line, i, next);
            } else {
                code.append(Words.plainSpaces(line.substring(i, next)));
            }
        }
        openQuotes = openQuotes.length() == 3 ? openQuotes : "";
        return code.toString();
    }

    /** Takes in the character, quotes or escape at an index, and returns its length. */
    private int follow(String line, int i) {
        char c = line.charAt(i);
        if (openQuotes.isEmpty()) {
            bytes += Character.isWhitespace(c) ? 0 : BYTES_FOR_SYNTAX;
            if (c == '"' || c == '\'') {
                String three = String.valueOf(c).repeat(3);
                openQuotes = line.startsWith(three, i) ? three : String.valueOf(c);
                return openQuotes.length();
            }
        } else if (c == '\\' && openQuotes.startsWith("\"")) {
            bytes += 2 * BYTES_FOR_SYNTAX;
            return 2;
        } else if (line.startsWith(openQuotes, i)
                && !(openQuotes.length() == 3 && line.startsWith(openQuotes, i + 1))) {
            int length = openQuotes.length();
            openQuotes = "";
            return length;
        }
        return 1;
    }

    TextFile file() {
        return file;
    }

    String text() {
        return String.join("\n", kept) + "\n";
    }

    /** Returns a line of {@link #text}, counted from 1. */
    String line(int line) {
        return kept.get(index(line));
    }

    /** Returns the start of the text at a place that the parser gave, which counts columns in code points. */
    String at(TomlPosition position) {
        String line = line(position.line());
        int start = line.offsetByCodePoints(0, Math.min(position.column() - 1, line.codePointCount(0, line.length())));
        return line.substring(start, Math.min(line.length(), start + 20));
    }

    /** Returns where a line of {@link #text} stands in the file. */
    int numberOf(int line) {
        return numbers.get(index(line));
    }

    private int index(int line) {
        return Math.max(1, Math.min(line, kept.size())) - 1;
    }
}
