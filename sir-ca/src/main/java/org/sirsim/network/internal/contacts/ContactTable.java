package org.sirsim.network.internal.contacts;

import org.sirsim.InputException;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.Words;
import org.sirsim.network.Network;

/** Tells whether a table is an edge list, an adjacency list or a matrix, and has it read. */
final class ContactTable {
    private ContactTable() {}

    /** Returns whether its form lists a pair from both sides. */
    static boolean read(TableFile table, ContactFile.Options options, ContactList contacts) {
        Network.Format format = options.format()
                .orElseGet(() -> options.columns().isEmpty() ? formOf(table, contacts) : Network.Format.EDGE_LIST);
        switch (format) {
            case ADJACENCY_MATRIX -> AdjacencyMatrix.read(table, contacts);
            case ADJACENCY_LIST -> AdjacencyList.read(table, contacts);
            case EDGE_LIST -> new EdgeList(table, options, contacts).read();
            default ->
                throw new InputException(table.name() + " is a workbook, which cannot be " + Words.of(format) + ".");
        }
        contacts.addWarnings(table.warnings());
        return format != Network.Format.EDGE_LIST;
    }

    private static Network.Format formOf(TableFile table, ContactList contacts) {
        Resemblance matrix = AdjacencyMatrix.resemblanceOf(table);
        Network.Format other =
                matrix != Resemblance.NONE ? Network.Format.ADJACENCY_MATRIX : Network.Format.ADJACENCY_LIST;
        Resemblance resemblance = matrix != Resemblance.NONE ? matrix : AdjacencyList.resemblanceOf(table);
        String noun = Words.of(other).replace('-', ' ');
        if (resemblance == Resemblance.POSSIBLE) {
            throw new InputException(
                    table.name() + " could be an " + noun + " or an edge list. Give `contacts_format = "
                            + Words.of(other) + "` or `contacts_format = edge-list`.",
                    Network.CONTACTS_FORMAT.name());
        }
        if (resemblance == Resemblance.CLEAR) {
            contacts.say("this is read as an " + noun + ". If it is not one, give `contacts_format`.");
        }
        return resemblance == Resemblance.CLEAR ? other : Network.Format.EDGE_LIST;
    }
}
