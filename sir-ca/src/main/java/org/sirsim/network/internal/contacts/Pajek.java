package org.sirsim.network.internal.contacts;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.text.Words;

/** Pajek's .net: the people, numbered from 1, and then sections of contacts. */
final class Pajek {
    private static final Pattern VERTEX = Pattern.compile("\\S++\\s++(?:\"([^\"]*+)\"|(\\S++)).*");
    private static final Pattern RELATION = Pattern.compile("^\\d++:\\s*+");

    /** What programs write for a weight that they lack. Any other word there says how to draw the line. */
    private static final Pattern NO_NUMBER = Pattern.compile("(?i)[-+]?(nan?|inf(inity)?|none|null)");

    private final TextFile text;
    private final int linesAbove;
    private final ContactList contacts;
    private String section = "";

    /** In a two-mode network, such as people and their clubs, how many vertices are of the first kind. Otherwise 0. */
    private int firstMode;

    private int matrices;
    private int matrixLine;
    private int matrixRow;
    private boolean rectangular;
    private long listingsInMatrices;

    Pajek(TextFile text, int linesAbove, ContactList contacts) {
        this.text = text;
        this.linesAbove = linesAbove;
        this.contacts = contacts;
    }

    /** Returns whether the file has a matrix, which lists a pair from both sides. */
    boolean read() {
        text.forEachLine((written, number) -> {
            String line = number > linesAbove ? written.strip() : "";
            if (line.isEmpty() || "%#/".indexOf(line.charAt(0)) >= 0) {
                return;
            }
            // Where a network has several relations, a contact may start with the number of its own, as in "2: 1 3".
            String[] words = RELATION.matcher(line).replaceFirst("").split("\\s+", 0);
            if (line.startsWith("*")) {
                startSection(words, number);
            } else {
                take(line, words, number);
            }
        });
        endSection();
        if (contacts.people() == 0) {
            throw new InputException(text.name() + " has no *Vertices, so it is not Pajek's format.");
        }
        if (matrices > 1 || (matrices == 1 && contacts.listings() > listingsInMatrices)) {
            contacts.say(
                    "the file has a matrix and other contacts too. Unless `repeats = add` is given, a pair is one contact, however often it is listed.");
        }
        return matrices > 0;
    }

    private void startSection(String[] words, int line) {
        endSection();
        boolean ended = section.equals("*other");
        section = ended ? section : words[0].toLowerCase(Locale.ROOT);
        if (section.equals("*vertices")) {
            addVertices(words, line);
        } else if (section.equals("*matrix")) {
            matrices++;
            matrixLine = line;
            matrixRow = 0;
            rectangular = firstMode > 0;
        } else if (section.matches("\\*(partition|vector|permutation|cluster|hierarchy)")) {
            contacts.warnOnce(
                    "other", line, "the rest of the file is about the people, not their contacts, and is left out.");
            section = "*other";
        } else if (!section.matches("\\*(network|other|(edges|arcs)(list)?|matrix)")) {
            throw text.error(line, Words.quote(words[0]) + " is not a section of a Pajek network.");
        }
    }

    private void addVertices(String[] words, int line) {
        if (contacts.people() > 0) {
            throw text.error(line, "this is a second network, but a file of contacts has one.");
        }
        if (words.length < 2 || !words[1].matches("\\d{1,18}")) {
            throw text.error(line, "*Vertices must be followed by the number of people.");
        }
        contacts.addNumbered(Long.parseLong(words[1]));
        int first = words.length > 2 && words[2].matches("\\d{1,9}") ? Integer.parseInt(words[2]) : 0;
        if (first > 0 && first < contacts.people()) {
            firstMode = first;
            contacts.warnOnce(
                    "two-mode",
                    line,
                    "this is a two-mode network, with " + first + " of one kind of vertex and "
                            + (contacts.people() - first) + " of another. Both kinds are read as people.");
        }
    }

    private void endSection() {
        if (section.equals("*matrix") && matrixRow < rows()) {
            throw text.error(
                    matrixLine, "the matrix has " + matrixRow + " of its " + rows() + " rows. It may be cut short.");
        }
    }

    private void take(String line, String[] words, int number) {
        switch (section) {
            case "*vertices" -> {
                Matcher vertex = VERTEX.matcher(line);
                contacts.label(
                        contacts.numbered(words[0], number),
                        vertex.matches()
                                ? Entities.decode(Objects.requireNonNullElse(vertex.group(1), vertex.group(2)))
                                : "");
            }
            case "*edges", "*arcs" -> {
                if (words.length < 2) {
                    throw text.error(number, "a contact needs two people.");
                }
                contacts.contact(
                        contacts.numbered(words[0], number),
                        contacts.numbered(words[1], number),
                        words.length > 2 && isWeight(words[2]) ? contacts.weight(words[2], number) : 1,
                        number);
                if (words.length > 3 && isWeight(words[2]) && Cells.isNumber(words[3])) {
                    contacts.warnOnce("unused", number, "the numbers after an edge's weight are not used.");
                }
            }
            case "*edgeslist", "*arcslist" ->
                Stream.of(words)
                        .skip(1)
                        .forEach(other -> contacts.contact(
                                contacts.numbered(words[0], number), contacts.numbered(other, number), 1, number));
            case "*matrix" -> takeRow(words, number);
            case "*other" -> {}
            default -> throw text.error(number, "a Pajek file starts with *Vertices and the number of people.");
        }
    }

    private static boolean isWeight(String word) {
        return Cells.isNumber(word) || NO_NUMBER.matcher(word).matches();
    }

    private int rows() {
        return rectangular ? firstMode : contacts.people();
    }

    /** A two-mode matrix has a row for each vertex of the first kind, and a column for each of the second. */
    private void takeRow(String[] weights, int line) {
        if (matrixRow == 0 && weights.length == contacts.people()) {
            rectangular = false;
        }
        int firstColumn = rectangular ? firstMode : 0;
        int columns = contacts.people() - firstColumn;
        if (weights.length != columns || matrixRow == rows()) {
            throw text.error(line, "the matrix must have " + rows() + " rows and " + columns + " columns.");
        }
        int before = contacts.listings();
        for (int column = 0; column < columns; column++) {
            contacts.entry(matrixRow, firstColumn + column, contacts.weight(weights[column], line), line);
        }
        listingsInMatrices += contacts.listings() - before;
        matrixRow++;
    }
}
