package org.sirsim.internal.io;

import java.io.IOException;
import java.io.Reader;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;

/** Passes text on with plain line ends and, if wanted, plain spaces, and stops at binary data or an endless line. */
final class LineGuard extends Reader {
    private static final int LONGEST_LINE = 1 << 24;

    private final Reader in;
    private final TextFile file;
    private final boolean plainSpaces;
    private long line = 1;
    private int length;
    private int emptyLines;
    private boolean afterReturn;

    LineGuard(Reader in, TextFile file, boolean plainSpaces) {
        this.plainSpaces = plainSpaces;
        this.in = in;
        this.file = file;
    }

    @Override
    public int read(char[] buffer, int offset, int wanted) throws IOException {
        int end = offset;
        while (end == offset && wanted > 0) {
            int count = in.read(buffer, offset, wanted);
            if (count < 0) {
                return -1;
            }
            for (int i = offset; i < offset + count; i++) {
                char c = buffer[i];
                // Joined files carry byte-order marks inside, and DOS ended a file with Ctrl-Z.
                boolean dropped = (c == '\n' && afterReturn)
                        || c == '\ufeff'
                        || c == '\u001a'
                        || (plainSpaces && c == Words.ZERO_WIDTH_SPACE);
                afterReturn = c == '\r';
                if (!dropped) {
                    buffer[end++] = admit(c);
                }
            }
        }
        return end - offset;
    }

    private char admit(char c) {
        if (c == '\n' || c == '\r') {
            line++;
            emptyLines = length == 0 ? emptyLines + 1 : 0;
            if (emptyLines > LONGEST_LINE) {
                throw file.error(line - emptyLines, "millions of empty lines follow, so this is not a data file.");
            }
            length = 0;
            return '\n';
        }
        if (c == 0) {
            throw file.error(line, "this is binary data, not text.");
        }
        if (++length > LONGEST_LINE) {
            throw file.error(
                    line, "the line is longer than the limit of " + Numbers.grouped(LONGEST_LINE) + " characters.");
        }
        return plainSpaces && c == Words.NO_BREAK_SPACE ? ' ' : c;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
