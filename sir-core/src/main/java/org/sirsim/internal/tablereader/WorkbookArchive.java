package org.sirsim.internal.tablereader;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The zip archive of a workbook. The XML files in it are called parts, and their names may be in any letter case. */
final class WorkbookArchive implements AutoCloseable {
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();

    WorkbookArchive(File file) throws IOException {
        zip = new ZipFile(file);
        zip.stream().filter(WorkbookGuard::isXml).forEach(part -> parts.put(key(part.getName()), part));
    }

    private static String key(String part) {
        return part.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    /** Opens a part, which is in UTF-8 unless its byte-order mark says UTF-16. */
    WorkbookXml open(String part) throws IOException {
        InputStream in = new BufferedInputStream(bytesOf(part), 1 << 16);
        in.mark(1);
        int first = in.read();
        in.reset();
        in.skipNBytes(first == 0xef ? 3 : 0);
        Reader text = new InputStreamReader(in, first >= 0xfe ? UTF_16 : UTF_8);
        return new WorkbookXml(text);
    }

    /** Tells whether a part has a word in which the first letter comes only once. This is far quicker than parsing. */
    boolean mentions(String part, String word) throws IOException {
        byte[] wanted = word.getBytes(US_ASCII);
        byte[] buffer = new byte[1 << 16];
        int matched = 0;
        try (InputStream in = bytesOf(part)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] == wanted[matched]) {
                        if (++matched == wanted.length) {
                            return true;
                        }
                    } else if (buffer[i] != 0) { // In UTF-16, every other byte of a plain letter is 0.
                        matched = buffer[i] == wanted[0] ? 1 : 0;
                    }
                }
            }
        }
        return false;
    }

    private InputStream bytesOf(String part) throws IOException {
        ZipEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new IOException("there is no part " + part);
        }
        return zip.getInputStream(entry);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
