package org.sirsim.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.ObjIntConsumer;
import org.sirsim.InputException;

/**
 * A file of text, however it was saved. Every reader decodes through this class: UTF-8, UTF-16 or UTF-32 by the
 * byte-order mark, UTF-16 without one by its zero bytes, and Windows-1252 when the bytes are not UTF-8.
 */
public final class TextFile {

    private record Encoding(Charset charset, int markLength) {}

    private final String name;
    private final InputFile bytes;
    private final Encoding encoding;

    public TextFile(InputFile bytes) {
        this.bytes = bytes;
        name = bytes.name();
        try {
            encoding = detectEncoding();
        } catch (IOException e) {
            throw InputFile.unreadable(name, e);
        }
    }

    /** Opens a file of at most {@code limit} megabytes. */
    public static TextFile of(Path path, int limit) {
        return new TextFile(InputFile.of(path, limit));
    }

    /** Wraps text that is already in memory. */
    public static TextFile of(String name, String text) {
        return new TextFile(InputFile.of(name, new ByteArrayInputStream(text.getBytes(UTF_8)), InputFile.DATA_LIMIT));
    }

    public String name() {
        return name;
    }

    /** Returns the size in bytes. */
    public long size() {
        return bytes.size();
    }

    /** Opens the text from its start. Every kind of line end reads as \n, and no line is endless. */
    public BufferedReader open() throws IOException {
        return open(true);
    }

    private BufferedReader open(boolean plainSpaces) throws IOException {
        InputStream in = bytes.open();
        in.skipNBytes(encoding.markLength());
        return new BufferedReader(
                new LineGuard(new InputStreamReader(in, encoding.charset()), this, plainSpaces), 1 << 16);
    }

    /** Takes each line, with its number from 1. */
    public void forEachLine(ObjIntConsumer<String> action) {
        forEachLine(true, action);
    }

    /** Does the same, but leaves special spaces as they are. */
    public void forEachLineAsWritten(ObjIntConsumer<String> action) {
        forEachLine(false, action);
    }

    private void forEachLine(boolean plainSpaces, ObjIntConsumer<String> action) {
        try (BufferedReader reader = open(plainSpaces)) {
            int number = 0;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                action.accept(line, ++number);
            }
        } catch (IOException e) {
            throw InputFile.unreadable(name, e);
        }
    }

    /** Counts the lines, which takes a pass over the file. */
    public long countLines() {
        long[] count = {0};
        forEachLine((line, number) -> count[0]++);
        return count[0];
    }

    public String readAll() {
        StringBuilder text = new StringBuilder();
        forEachLine((line, number) -> text.append(line).append('\n'));
        return text.toString();
    }

    /** Words a fault on a line. */
    public InputException error(long line, String message) {
        return new InputException(name + ":" + line + ": " + message);
    }

    private Encoding detectEncoding() throws IOException {
        byte[] head;
        try (InputStream in = bytes.open()) {
            head = in.readNBytes(256);
        }
        String start = HexFormat.of().formatHex(head);
        if (bytes.isZip() || start.startsWith("1f8b")) {
            throw new InputException(name + " is a workbook or an archive, not text. Unpack it, or save it as CSV.");
        }
        if (start.startsWith("d0cf11e0")) {
            throw new InputException(
                    name + " is a workbook of the old kind, or one with a password. Save it as .xlsx or CSV.");
        }
        if (start.startsWith("efbbbf")) {
            return new Encoding(UTF_8, 3);
        }
        if (start.startsWith("fffe0000") || start.startsWith("0000feff")) {
            return new Encoding(Charset.forName("UTF-32"), 0);
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return new Encoding(StandardCharsets.UTF_16, 0);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
            return new Encoding(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0);
        }
        try (Reader strict = new InputStreamReader(bytes.open(), UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return new Encoding(UTF_8, 0);
        } catch (CharacterCodingException notUtf8) {
            return new Encoding(Charset.forName("windows-1252"), 0);
        }
    }
}
