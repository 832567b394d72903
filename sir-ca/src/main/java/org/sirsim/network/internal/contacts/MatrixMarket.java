package org.sirsim.network.internal.contacts;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sirsim.InputException;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.Words;

/** MatrixMarket's .mtx: a banner, a line of sizes, and then the entries. Some archives put the sizes in a comment. */
final class MatrixMarket {
    private static final Pattern SIZES = Pattern.compile("%?\\s*(\\d{1,18})\\s+(\\d{1,18})(?:\\s+(\\d{1,18}))?");

    private final TextFile text;
    private final int linesAbove;
    private final ContactList contacts;
    private boolean dense;
    private boolean triangular;
    private String commentedSizes = "";
    private long announced = -1;
    private long entries;
    private int row;
    private int column;

    MatrixMarket(TextFile text, int linesAbove, ContactList contacts) {
        this.text = text;
        this.linesAbove = linesAbove;
        this.contacts = contacts;
    }

    void read() {
        text.forEachLine((written, number) -> {
            String line = number > linesAbove ? written.strip() : "";
            if (line.toLowerCase(Locale.ROOT).matches("%+matrixmarket.*")) {
                readBanner(line.toLowerCase(Locale.ROOT), number);
            } else if (line.startsWith("%")) {
                commentedSizes = SIZES.matcher(line).matches() ? line : commentedSizes;
            } else if (!line.isEmpty()) {
                take(line, number);
            }
        });
        if (entries != announced) {
            throw new InputException(text.name()
                    + (announced < 0
                            ? " has no line of sizes, so it is not MatrixMarket's format."
                            : " announces " + announced + " entries, but has " + entries + ". It may be cut short."));
        }
    }

    private void readBanner(String banner, int line) {
        if (banner.contains("complex") || banner.contains("skew")) {
            throw text.error(
                    line, "weights must be real and not negative, so this kind of matrix cannot be a network.");
        }
        dense = banner.contains("array");
        triangular = banner.contains("symmetric");
    }

    private void take(String line, int number) {
        if (announced < 0) {
            Matcher sizes = SIZES.matcher(line);
            boolean isSizes = sizes.matches()
                    && (commentedSizes.isEmpty()
                            || (sizes.group(1).equals(sizes.group(2)) && (dense || sizes.group(3) != null)));
            readSizes(isSizes ? line : commentedSizes, number);
            if (isSizes) {
                return;
            }
        }
        String[] words = line.split("\\s+", 0);
        entries++;
        if (dense) {
            takeNext(words, number);
        } else if (words.length == 2 || words.length == 3) {
            double weight = words.length == 3 ? contacts.weight(words[2], number) : 1;
            contacts.entry(contacts.numbered(words[0], number), contacts.numbered(words[1], number), weight, number);
        } else {
            throw text.error(
                    number,
                    "an entry is a row, a column and perhaps a weight, but the line is " + Words.quote(line) + ".");
        }
    }

    private void readSizes(String line, int number) {
        Matcher sizes = SIZES.matcher(line);
        if (!sizes.matches() || dense != (sizes.group(3) == null)) {
            throw text.error(number, "the entries must follow a line with the numbers of rows, columns and entries.");
        }
        long size = Long.parseLong(sizes.group(1));
        if (size != Long.parseLong(sizes.group(2))) {
            throw text.error(
                    number, "the matrix is " + size + " by " + sizes.group(2) + ", but that of a network is square.");
        }
        contacts.addNumbered(size);
        announced = !dense ? Long.parseLong(sizes.group(3)) : triangular ? size * (size + 1) / 2 : size * size;
    }

    /** A dense matrix goes down each column, from the diagonal if it is symmetric. */
    private void takeNext(String[] words, int line) {
        if (words.length > 1 || entries > announced) {
            throw text.error(line, "a dense matrix has " + announced + " entries, one on each line.");
        }
        contacts.entry(row, column, contacts.weight(words[0], line), line);
        if (++row == contacts.people()) {
            column++;
            row = triangular ? column : 0;
        }
    }
}
