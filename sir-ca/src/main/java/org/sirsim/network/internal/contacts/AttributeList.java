package org.sirsim.network.internal.contacts;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.Words;

/** What networkx writes by default: two names, and then a Python dictionary such as {'weight': 4}. */
final class AttributeList {
    private static final String NAME = "(\\([^()]*+\\)|[^\\s,;{]++)";
    private static final Pattern LINE = Pattern.compile(NAME + "[\\s,;]++" + NAME + "[\\s,;]++\"?(\\{.*})\"?");
    private static final Pattern WEIGHT = Pattern.compile("['\"]weight['\"]: *+(?:np\\.\\w++\\()?([^,)}]*+)");

    private AttributeList() {}

    static boolean looksLikeOne(String head) {
        return head.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .filter(line -> line.strip().matches("[^{]+\\{(}|'.*})\"?"))
                .isPresent();
    }

    static void read(TextFile text, ContactList contacts) {
        text.forEachLine((line, number) -> {
            Matcher parts = LINE.matcher(line.strip());
            if (parts.matches()) {
                Matcher weight = WEIGHT.matcher(parts.group(3));
                contacts.contact(
                        contacts.person(parts.group(1)),
                        contacts.person(parts.group(2)),
                        weight.find() ? contacts.weight(weight.group(1), number) : 1,
                        number);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                throw text.error(
                        number,
                        "a contact here is two names without spaces and then its attributes in braces, but the line is "
                                + Words.quote(line) + ". If names have spaces, export GraphML instead.");
            }
        });
    }
}
