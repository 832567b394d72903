package org.sirsim.network.internal.contacts;

import java.io.IOException;
import java.io.Reader;
import java.io.StreamTokenizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.Words;

/** The Graph Modelling Language: keys with values, and lists of them in square brackets. */
final class Gml {
    private static final int DEEPEST = 100;
    private static final int MOST_LINES_OF_TEXT = 10_000;
    private static final int LONGEST_TEXT = 1000;
    private static final Set<String> WANTED = Set.of("id", "label", "name", "source", "target", "weight", "value");

    private final TextFile text;
    private final int linesAbove;
    private final ContactList contacts;
    private final Declarations declarations;
    private final UnusedNumbers unused;
    private int graphs;

    /** What a list describes. Only the graph's own nodes and edges count, and only their own values. */
    private enum Kind {
        FILE,
        GRAPH,
        NODE,
        EDGE,
        OTHER;

        Kind inner(String key) {
            return switch (key) {
                case "graph" -> this == FILE ? GRAPH : OTHER;
                case "node" -> this == GRAPH ? NODE : OTHER;
                case "edge" -> this == GRAPH ? EDGE : OTHER;
                default -> OTHER;
            };
        }
    }

    Gml(TextFile text, int linesAbove, ContactList contacts) {
        this.text = text;
        this.linesAbove = linesAbove;
        this.contacts = contacts;
        declarations = new Declarations(contacts);
        unused = new UnusedNumbers(contacts);
    }

    void read() {
        try (Reader reader = FirstKeyword.open(text, linesAbove)) {
            StreamTokenizer words = new StreamTokenizer(reader);
            expectKeys(words);
            readList(words, Kind.FILE, 0);
        } catch (IOException e) {
            throw InputFile.unreadable(text.name(), e);
        }
        if (graphs == 0) {
            throw new InputException(text.name() + " has no graph [ ... ], so it is not GML.");
        }
        declarations.finish();
        unused.warn();
    }

    private static void expectKeys(StreamTokenizer words) {
        words.resetSyntax();
        words.wordChars('!', 255);
        words.whitespaceChars(0, ' ');
        words.eolIsSignificant(false);
        words.ordinaryChar('[');
        words.ordinaryChar(']');
        words.ordinaryChar('"');
        words.commentChar('#');
    }

    /** Inside quotes, all of a line is one word. */
    private static void expectText(StreamTokenizer words) {
        words.resetSyntax();
        words.wordChars(0, 255);
        words.whitespaceChars('\n', '\n');
        words.eolIsSignificant(true);
        words.ordinaryChar('"');
    }

    private long lineOf(StreamTokenizer words) {
        return (long) linesAbove + words.lineno();
    }

    /** Reads up to the end of a list, and returns those of its plain values that matter. */
    private Map<String, String> readList(StreamTokenizer words, Kind kind, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw text.error(lineOf(words), "the nesting is deeper than the limit of " + DEEPEST + " levels.");
        }
        Map<String, String> values = new HashMap<>();
        while (words.nextToken() == StreamTokenizer.TT_WORD) {
            String written = words.sval;
            String key = written.toLowerCase(Locale.ROOT);
            long line = lineOf(words);
            if (words.nextToken() == '[') {
                if (kind.inner(key) == Kind.GRAPH && ++graphs > 1) {
                    throw text.error(line, "this is a second graph, but a file of contacts has one.");
                }
                take(kind.inner(key), readList(words, kind.inner(key), depth + 1), line);
            } else if (words.ttype == '"' || words.ttype == StreamTokenizer.TT_WORD) {
                String value = words.ttype == '"' ? readQuoted(words) : words.sval;
                if (WANTED.contains(key)) {
                    values.put(key, value);
                } else if (kind == Kind.EDGE) {
                    unused.note(written, value, line);
                }
            } else {
                throw text.error(line, Words.quote(key) + " has no value.");
            }
        }
        if (words.ttype != (depth == 0 ? StreamTokenizer.TT_EOF : ']')) {
            throw text.error(
                    lineOf(words),
                    words.ttype == StreamTokenizer.TT_EOF
                            ? "the file ends before a ] closes its list. It may be cut short."
                            : "a key is expected here, not " + (char) words.ttype + ".");
        }
        return values;
    }

    /** Text in GML may span lines, and has entities where the tokenizer's own has backslashes. */
    private String readQuoted(StreamTokenizer words) throws IOException {
        StringBuilder quoted = new StringBuilder();
        long line = lineOf(words);
        expectText(words);
        while (words.nextToken() != '"') {
            if (words.ttype == StreamTokenizer.TT_EOF || lineOf(words) > line + MOST_LINES_OF_TEXT) {
                throw text.error(line, "a quote is never closed.");
            }
            if (words.ttype == StreamTokenizer.TT_WORD && !words.sval.isBlank() && quoted.length() < LONGEST_TEXT) {
                quoted.append(quoted.isEmpty() ? "" : " ").append(words.sval.strip());
            }
        }
        expectKeys(words);
        return Entities.decode(quoted.toString());
    }

    private void take(Kind kind, Map<String, String> values, long line) {
        if (kind == Kind.NODE) {
            contacts.label(
                    declarations.declare(values.get("id"), line),
                    values.getOrDefault("label", values.getOrDefault("name", "")));
        } else if (kind == Kind.EDGE) {
            unused.note("label", values.getOrDefault("label", ""), line);
            declarations.edge(values.get("source"), values.get("target"), weightOf(values, line), line);
        }
    }

    private double weightOf(Map<String, String> edge, long line) {
        String weight = edge.getOrDefault("weight", edge.get("value"));
        if (weight == null) {
            return 1;
        }
        if (edge.containsKey("weight")) {
            unused.note("value", edge.getOrDefault("value", ""), line);
        } else {
            contacts.say("an edge's value is read as its weight.");
        }
        unused.noteWeight();
        return contacts.weight(weight, line);
    }
}
