package org.sirsim.internal.io;

import java.io.IOException;
import java.nio.file.Path;

/** A failure to write, with a message for the user that names the file. */
public final class WriteFailure extends IOException {
    private static final long serialVersionUID = 1;

    public WriteFailure(Path file, IOException cause) {
        super(
                cause instanceof WriteFailure
                        ? cause.getMessage()
                        : "Cannot write " + file + ": " + InputFile.reasonOf(cause) + ".",
                cause);
    }
}
