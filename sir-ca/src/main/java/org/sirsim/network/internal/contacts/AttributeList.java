package org.sirsim.network.internal.contacts;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.Words;

/** What networkx writes by default: two names, and then a Python dictionary such as {'weight': 4}. */
final class AttributeList {
    private static final String NAME = "(\\([^()]*+\\)|[^\\s,;{]++)";
    private static final Pattern LINE = Pattern.compile(NAME + "[\\s,;]++" + NAME + "[\\s,;]++\"?(\\{.*})\"?");

    /** A bracket, or text in quotes. Text that is a key comes with its value, if that is plain or one of NumPy's numbers. */
    private static final Pattern PART = Pattern.compile(
            "[\\[({\\])}]|(?<text>'(?:[^'\\\\]|\\\\.)*+'|\"(?:[^\"\\\\]|\\\\.)*+\")(?=: *+(?:np\\.\\w++\\()?(?<value>[^,)}]{0,200}+)|)");

    private AttributeList() {}

    static boolean looksLikeOne(String head) {
        return head.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .filter(line -> line.strip().matches("[^{]+\\{(}|'.*})\"?"))
                .isPresent();
    }

    static void read(TextFile text, ContactList contacts) {
        UnusedNumbers unused = new UnusedNumbers(contacts);
        text.forEachLine((line, number) -> {
            Matcher parts = LINE.matcher(line.strip());
            if (parts.matches()) {
                contacts.contact(
                        contacts.person(parts.group(1)),
                        contacts.person(parts.group(2)),
                        weightIn(parts.group(3), number, contacts, unused),
                        number);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                throw text.error(
                        number,
                        "a contact here is two names without spaces and then its attributes in braces, but the line is "
                                + Words.quote(line) + ". If names have spaces, export GraphML instead.");
            }
        });
        unused.warn();
    }

    /** Only the dictionary's own keys count, not those of another dictionary inside it. */
    private static double weightIn(String dictionary, int line, ContactList contacts, UnusedNumbers unused) {
        double weight = 1;
        int depth = 0;
        Matcher part = PART.matcher(dictionary);
        while (part.find()) {
            String quoted = part.group("text");
            String value = part.group("value");
            if (quoted == null) {
                depth += "[({".contains(part.group()) ? 1 : -1;
            } else if (depth == 1 && value != null) {
                String key = quoted.substring(1, quoted.length() - 1);
                if (key.equals("weight")) {
                    weight = contacts.weight(value, line);
                    unused.noteWeight();
                } else {
                    unused.note(key, value, line);
                }
            }
        }
        return weight;
    }
}
