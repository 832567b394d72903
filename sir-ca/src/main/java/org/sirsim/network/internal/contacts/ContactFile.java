package org.sirsim.network.internal.contacts;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.io.TextFile;
import org.sirsim.internal.tablereader.Comments;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.tablereader.Workbook;
import org.sirsim.internal.text.Words;
import org.sirsim.network.Network;

/** Tells a file's format, and has it read. */
public final class ContactFile {
    private static final int HEAD = 1 << 16;

    /** What the user said about the file. */
    public record Options(Optional<Network.Format> format, List<String> columns, Optional<Network.Repeats> repeats) {}

    private ContactFile() {}

    public static ContactNetwork read(InputFile file, Options options) {
        ContactList contacts = new ContactList(file.name());
        if (file.isZip()) {
            Workbook workbook = new Workbook(file);
            if (workbook.sheets().size() > 1) {
                throw new InputException(
                        file.name() + " has several sheets. Save the one with the contacts as a file of its own.");
            }
            return contacts.finish(
                    options.repeats(),
                    ContactTable.read(TableFile.of(workbook, workbook.choose("")), options, contacts));
        }
        TextFile text = new TextFile(file);
        String head = head(text);
        Optional<FirstKeyword> keyword = FirstKeyword.in(head);
        Optional<Network.Format> format = options.format().or(() -> keyword.map(FirstKeyword::format));
        if (!options.columns().isEmpty() && format.orElse(Network.Format.EDGE_LIST) != Network.Format.EDGE_LIST) {
            throw new InputException(
                    "`columns` would have no effect: " + file.name() + " is read as " + Words.of(format.get())
                            + ", not as an edge list.",
                    Network.COLUMNS.name());
        }
        int linesAbove = keyword.filter(found -> format.equals(Optional.of(found.format())))
                .map(found -> found.passOver(contacts))
                .orElse(0);
        boolean fromBothSides = false;
        switch (format.orElse(Network.Format.EDGE_LIST)) {
            case GRAPHML, GEXF ->
                new XmlGraph(DeclaredEncoding.follow(file, text, contacts), linesAbove, contacts).read();
            case GML -> {
                new Gml(text, linesAbove, contacts).read();
                DeclaredEncoding.doubtNames(file, contacts);
            }
            case PAJEK -> {
                fromBothSides = new Pajek(text, linesAbove, contacts).read();
                DeclaredEncoding.doubtNames(file, contacts);
            }
            case MATRIX_MARKET -> {
                new MatrixMarket(text, linesAbove, contacts).read();
                fromBothSides = true;
            }
            default -> {
                if (!options.columns().isEmpty() || !AttributeList.looksLikeOne(head.strip())) {
                    return contacts.finish(
                            options.repeats(), ContactTable.read(tableOf(text, contacts), options, contacts));
                }
                AttributeList.read(text, contacts);
            }
        }
        return contacts.finish(options.repeats(), fromBothSides);
    }

    /** In a network of hashtags, a line that starts with # is no comment. */
    private static TableFile tableOf(TextFile text, ContactList contacts) {
        TableFile table = TableFile.of(text, Comments.UNLIKE_ROWS);
        if (table.sample().stream()
                        .filter(line -> line.cell(1).matches("#[^\\s#]+"))
                        .count()
                > 1) {
            return table;
        }
        String warning =
                "this line is read as a comment, like any that starts with # or %. A name that starts so needs quotes.";
        table.sample().stream()
                .skip(1)
                .filter(line -> line.cell(0).matches("[#%]\\w+"))
                .findFirst()
                .ifPresent(line -> contacts.warnOnce("comment", line.number(), warning));
        return TableFile.of(text, Comments.ALL);
    }

    private static String head(TextFile text) {
        try (Reader reader = text.open()) {
            char[] head = new char[HEAD];
            return new String(head, 0, Math.max(0, reader.read(head)));
        } catch (IOException e) {
            throw InputFile.unreadable(text.name(), e);
        }
    }
}
