package org.sirsim.network.internal.contacts;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.sirsim.internal.text.Words;

/** Warns of the numbers on edges that are not their weights, since the user may have meant one of them as the weight. */
final class UnusedNumbers {
    private static final int MOST_NAMES = 10;
    private static final Pattern NUMBER = Pattern.compile("\\s*+[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?\\s*+");

    /** These only tell one edge from another. */
    private static final Pattern IDENTIFIER = Pattern.compile("(edge_?|networkx_)?(id|key)|suid");

    private final ContactList contacts;
    private final Set<String> names = new LinkedHashSet<>();
    private long firstLine;
    private boolean weighted;

    UnusedNumbers(ContactList contacts) {
        this.contacts = contacts;
    }

    /** Takes an attribute of an edge that is not used. */
    void note(String name, String value, long line) {
        if (names.size() < MOST_NAMES
                && !names.contains(name)
                && NUMBER.matcher(value).matches()
                && !IDENTIFIER.matcher(Words.fold(name)).matches()) {
            firstLine = names.isEmpty() ? line : firstLine;
            names.add(name);
        }
    }

    /** Notes that some edge has a weight. */
    void noteWeight() {
        weighted = true;
    }

    void warn() {
        if (names.isEmpty()) {
            return;
        }
        List<String> quoted = names.stream().map(Words::quote).toList();
        contacts.warnOnce(
                "unused",
                firstLine,
                "the edges' numbers in " + String.join(", ", quoted) + " are not used"
                        + (weighted
                                ? ", only their weights."
                                : ", so each edge has weight 1. To use an attribute, rename it to weight in the file."));
    }
}
