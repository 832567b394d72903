package org.sirsim.internal.tablereader;

import java.util.function.Predicate;

/**
 * A table whose rows may start with their labels, as those of sizes and matrices do.
 *
 * @param header tells its header by its words, if anything does
 */
public record Labelled(Predicate<Line> header) implements TableKind {
    @Override
    public boolean isHeader(Line line) {
        return header.test(line);
    }

    @Override
    public boolean hasLabels() {
        return true;
    }

    @Override
    public boolean isRagged() {
        return true;
    }
}
