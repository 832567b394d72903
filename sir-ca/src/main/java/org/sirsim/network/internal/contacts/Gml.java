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
    private static final Set<String> WANTED = Set.of("id", "label", "name", "source", "target", "weight", "value");

    private final TextFile text;
    private final ContactList contacts;
    private final Declarations declarations;
    private int graphs;

    Gml(TextFile text, ContactList contacts) {
        this.text = text;
        this.contacts = contacts;
        declarations = new Declarations(contacts);
    }

    void read() {
        try (Reader reader = text.open()) {
            StreamTokenizer words = new StreamTokenizer(reader);
            words.resetSyntax();
            words.wordChars('!', 255);
            words.whitespaceChars(0, ' ');
            words.ordinaryChar('[');
            words.ordinaryChar(']');
            words.ordinaryChar('#');
            words.commentChar('#');
            words.ordinaryChar('"');
            readList(words, 0);
        } catch (IOException e) {
            throw InputFile.unreadable(text.name(), e);
        }
        if (graphs == 0) {
            throw new InputException(text.name() + " has no graph [ ... ], so it is not GML.");
        }
        declarations.finish();
    }

    /** Reads up to the end of a list, and returns those of its plain values that matter. */
    private Map<String, String> readList(StreamTokenizer words, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw text.error(words.lineno(), "the nesting is deeper than the limit of " + DEEPEST + " levels.");
        }
        Map<String, String> values = new HashMap<>();
        while (words.nextToken() == StreamTokenizer.TT_WORD) {
            String key = words.sval.toLowerCase(Locale.ROOT);
            long line = words.lineno();
            if (words.nextToken() == '[') {
                if (depth == 0 && key.equals("graph") && ++graphs > 1) {
                    throw text.error(line, "this is a second graph, but a file of contacts has one.");
                }
                Map<String, String> inner = readList(words, depth + 1);
                if (depth == 1) {
                    take(key, inner, line);
                }
            } else if (words.ttype == '"' || words.ttype == StreamTokenizer.TT_WORD) {
                String value = words.ttype == '"' ? readQuoted(words) : words.sval;
                if (WANTED.contains(key)) {
                    values.put(key, value);
                }
            } else {
                throw text.error(line, Words.quote(key) + " has no value.");
            }
        }
        if (words.ttype != (depth == 0 ? StreamTokenizer.TT_EOF : ']')) {
            throw text.error(
                    words.lineno(),
                    words.ttype == StreamTokenizer.TT_EOF
                            ? "the file ends before a ] closes its list. It may be cut short."
                            : "a key is expected here, not " + (char) words.ttype + ".");
        }
        return values;
    }

    /** Text in GML may span lines and has no escapes, unlike the tokenizer's own. */
    private String readQuoted(StreamTokenizer words) throws IOException {
        StringBuilder quoted = new StringBuilder();
        long line = words.lineno();
        words.ordinaryChar('#');
        while (words.nextToken() != '"') {
            if (words.ttype == StreamTokenizer.TT_EOF || words.lineno() > line + MOST_LINES_OF_TEXT) {
                throw text.error(line, "a quote is never closed.");
            }
            if (quoted.length() < 1000) {
                quoted.append(quoted.isEmpty() ? "" : " ")
                        .append(
                                words.ttype == StreamTokenizer.TT_WORD
                                        ? words.sval
                                        : String.valueOf((char) words.ttype));
            }
        }
        words.commentChar('#');
        return quoted.toString();
    }

    private void take(String kind, Map<String, String> values, long line) {
        if (kind.equals("node")) {
            contacts.label(
                    declarations.declare(values.get("id"), line),
                    values.getOrDefault("label", values.getOrDefault("name", "")));
        } else if (kind.equals("edge")) {
            if (!values.containsKey("weight") && values.containsKey("value")) {
                contacts.say("an edge's value is read as its weight.");
            }
            declarations.edge(
                    values.get("source"),
                    values.get("target"),
                    contacts.weight(values.getOrDefault("weight", values.getOrDefault("value", "1")), line),
                    line);
        }
    }
}
