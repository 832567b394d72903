package org.sirsim.cli.internal.output;

import java.io.IOException;
import java.util.List;

/** Takes the rows that are shown. */
public interface RowListener extends AutoCloseable {
    void row(List<Object> cells) throws IOException;

    @Override
    default void close() throws IOException {}
}
