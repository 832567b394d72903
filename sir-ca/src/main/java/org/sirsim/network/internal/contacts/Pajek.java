package org.sirsim.network.internal.contacts;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.text.Words;

/** Pajek's .net: the people, numbered from 1, and then sections of contacts. */
final class Pajek {
    private static final Pattern VERTEX = Pattern.compile("\\S++\\s++(?:\"([^\"]*+)\"|(\\S++)).*");

    private final TextFile text;
    private final ContactList contacts;
    private String section = "";
    private int matrixRow;

    Pajek(TextFile text, ContactList contacts) {
        this.text = text;
        this.contacts = contacts;
    }

    void read() {
        text.forEachLine((written, number) -> {
            String line = written.strip();
            if (line.isEmpty() || "%#/".indexOf(line.charAt(0)) >= 0) {
                return;
            }
            String[] words = line.split("\\s+", 0);
            if (line.startsWith("*")) {
                startSection(words, number);
            } else {
                take(line, words, number);
            }
        });
        if (contacts.people() == 0) {
            throw new InputException(text.name() + " has no *Vertices, so it is not Pajek's format.");
        }
    }

    private void startSection(String[] words, int line) {
        boolean ended = section.equals("*other");
        section = ended ? section : words[0].toLowerCase(Locale.ROOT);
        matrixRow = 0;
        if (section.equals("*vertices")) {
            if (contacts.people() > 0) {
                throw text.error(line, "this is a second network, but a file of contacts has one.");
            }
            if (words.length < 2 || !words[1].matches("\\d{1,18}")) {
                throw text.error(line, "*Vertices must be followed by the number of people.");
            }
            contacts.addNumbered(Long.parseLong(words[1]));
        } else if (section.matches("\\*(partition|vector|permutation|cluster|hierarchy)")) {
            contacts.warnOnce(
                    "other", line, "the rest of the file is about the people, not their contacts, and is left out.");
            section = "*other";
        } else if (!section.matches("\\*(network|other|(edges|arcs)(list)?|matrix)")) {
            throw text.error(line, Words.quote(words[0]) + " is not a section of a Pajek network.");
        }
    }

    private void take(String line, String[] words, int number) {
        switch (section) {
            case "*vertices" -> {
                Matcher vertex = VERTEX.matcher(line);
                contacts.label(
                        contacts.numbered(words[0], number),
                        vertex.matches() ? Objects.requireNonNullElse(vertex.group(1), vertex.group(2)) : "");
            }
            case "*edges", "*arcs" -> {
                if (words.length < 2) {
                    throw text.error(number, "a contact needs two people.");
                }
                contacts.contact(
                        contacts.numbered(words[0], number),
                        contacts.numbered(words[1], number),
                        words.length > 2 && Spelling.isNumber(words[2]) ? contacts.weight(words[2], number) : 1,
                        number);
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

    private void takeRow(String[] weights, int line) {
        if (weights.length != contacts.people() || matrixRow == contacts.people()) {
            throw text.error(line, "the matrix must have " + contacts.people() + " rows and as many columns.");
        }
        for (int column = 0; column < weights.length; column++) {
            double weight = contacts.weight(weights[column], line);
            if (weight != 0) {
                contacts.contact(matrixRow, column, weight, line);
            }
        }
        matrixRow++;
    }
}
