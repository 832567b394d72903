package org.sirsim.network.internal.contacts;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.text.Words;

/** Finds people in a table that was typed or exported, where one person may be spelt in several ways. */
final class Spelling {

    private static final Pattern FLOAT = Pattern.compile("-?\\d{1,18}(\\.0+|(\\.\\d+)?e\\+\\d\\d)");

    private final ContactList contacts;

    Spelling(ContactList contacts) {
        this.contacts = contacts;
    }

    /** Writes a whole number that was exported as 2.0 or 1e+05 as itself. */
    static String plain(String name) {
        return name.length() > 2
                        && name.charAt(0) <= '9'
                        && (name.contains(".") || name.contains("+"))
                        && FLOAT.matcher(name).matches()
                ? new BigDecimal(name).stripTrailingZeros().toPlainString()
                : name;
    }

    int person(String written, Line line) {
        int number = contacts.find(written);
        if (number >= 0) {
            return number;
        }
        String name = plain(written);
        // No name starts with a line break, so the folded spellings cannot be mistaken for any.
        String folded = Words.composed(name).toLowerCase(Locale.ROOT);
        number = contacts.find(folded) >= 0 ? contacts.find(folded) : contacts.find("\n" + folded);
        if (number < 0) {
            number = contacts.person(name);
            if (!folded.equals(name)) {
                contacts.alias("\n" + folded, number);
            }
        } else if (name.equals(written)) {
            contacts.warnOnce(
                    "case",
                    line.number(),
                    Words.quote(name)
                            + " is taken to be the same person as an earlier spelling that differs only in letter case.");
        } else {
            contacts.warnOnce(
                    "float",
                    line.number(),
                    written + " is taken to be the same person as " + name + ", and so on for other whole numbers.");
        }
        if (contacts.find(written) < 0) {
            contacts.alias(written, number);
        }
        return number;
    }
}
