package org.sirsim.network.internal.contacts;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.Words;
import org.sirsim.network.Network;

/**
 * The keyword that opens a graph file and tells its format.
 *
 * @param above the lines before it that are no part of the format, such as a title
 */
record FirstKeyword(Network.Format format, List<String> above) {
    private static final String LINE_START = "(?imd)^[ \\t]*+";
    private static final Pattern XML = Pattern.compile(LINE_START + "<(\\?xml|!--|!DOCTYPE|(\\w++:)?(graphml|gexf))");
    private static final Pattern MATRIX_MARKET = Pattern.compile(LINE_START + "%%?MatrixMarket");

    /** Only at the very top is *Network enough, since a note below an edge list may start so too. */
    private static final Pattern PAJEK = Pattern.compile(
            "(?i)\\A\\s*+(?:[%#/][^\n]*+\\s*+)*+\\*(network|vertices)\\b|" + LINE_START + "\\*vertices\\s++\\d");

    private static final String GRAPH = "graph\\s*+\\[(?!\\w++])";
    private static final String KEY_AND_VALUE = "(?!" + GRAPH + ")[a-z]\\w*+\\s++(?:\"[^\"]*+\"|[^\\s\\[\\]\"]++)";

    /** GML allows comments, and any keys with their values, before its graph. */
    private static final Pattern GML = Pattern.compile(
            "(?i)\\A\\s*+(?:(?:#[^\n]*+|" + KEY_AND_VALUE + ")\\s*+)*+" + GRAPH + "|" + LINE_START + GRAPH);

    private static final Pattern COMMENT = Pattern.compile("(?is)([%#/]|\\*network).*|");

    /** Finds the earliest keyword in the head of a file. */
    static Optional<FirstKeyword> in(String head) {
        return Stream.of(
                        find(XML, head.contains("<gexf") ? Network.Format.GEXF : Network.Format.GRAPHML, head),
                        find(MATRIX_MARKET, Network.Format.MATRIX_MARKET, head),
                        find(GML, Network.Format.GML, head),
                        find(PAJEK, Network.Format.PAJEK, head))
                .flatMap(Optional::stream)
                .min(Comparator.comparingInt(keyword -> keyword.above().size()));
    }

    private static Optional<FirstKeyword> find(Pattern keyword, Network.Format format, String head) {
        Matcher found = keyword.matcher(head);
        return found.find()
                ? Optional.of(new FirstKeyword(
                        format, head.substring(0, found.start()).lines().toList()))
                : Optional.empty();
    }

    /** Returns how many lines a reader must pass over, and warns if they are more than comments. */
    int passOver(ContactList contacts) {
        for (int i = 0; i < above.size(); i++) {
            String line = above.get(i).strip();
            if (!COMMENT.matcher(line).matches()) {
                contacts.warnOnce(
                        "title",
                        i + 1,
                        Words.quote(line) + " is taken for a title. The network starts on line " + (above.size() + 1)
                                + ", and the text above that is left out.");
            }
        }
        return above.size();
    }

    /** Opens a file at its first keyword, below so many lines. */
    static BufferedReader open(TextFile text, int linesAbove) throws IOException {
        BufferedReader reader = text.open();
        for (int line = 0; line < linesAbove; line++) {
            reader.readLine();
        }
        int next;
        do {
            reader.mark(1);
            next = reader.read();
        } while (next == ' ' || next == '\t');
        reader.reset();
        return reader;
    }
}
