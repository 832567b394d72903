package org.sirsim.internal.tablereader;

/** What a reader knows about its own kind of table, which helps to find the header. By default it knows nothing. */
public interface TableKind {
    /** Any table. Its header is told by having words above columns of numbers or dates. */
    TableKind ANY = new TableKind() {};

    /** Tells whether a line is the header by its very words. */
    default boolean isHeader(Line line) {
        return false;
    }

    /** Tells whether a line that looks like a header may be one. */
    default boolean mayBeHeader(Line line) {
        return true;
    }

    /** Tells whether rows start with a label, over which R writes no heading. */
    default boolean hasLabels() {
        return false;
    }

    /** Tells whether, with no header, some rows may be longer than most. */
    default boolean isRagged() {
        return false;
    }
}
