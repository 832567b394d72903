package org.sirsim.internal.tablereader;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.io.InputFile;

/** Looks through a workbook's parts before they are parsed, and refuses one that would take too long or too much memory. */
final class WorkbookGuard {
    /** What the parser holds for each byte of the parts that it keeps whole, such as the shared strings. */
    private static final int BYTES_FOR_A_BYTE = 3;

    /** No cell of a spreadsheet is nearly this long. */
    private static final int LONGEST_TEXT = 1 << 20;

    private WorkbookGuard() {}

    static void check(String name, File file) throws IOException {
        try (ZipFile zip = new ZipFile(file)) {
            if (zip.getEntry("[Content_Types].xml") == null
                    || zip.stream().noneMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw new InputException(
                        name + " is an archive, but not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
            }
            // The stated sizes give a quick refusal, and each part is then held to its own.
            long total = 0;
            double kept = 0;
            for (ZipEntry part : Collections.list(zip.entries())) {
                total += Math.max(0, part.getSize());
                InputFile.checkSize(
                        name + ", once unpacked,", total < 0 ? Long.MAX_VALUE : total, InputFile.DATA_LIMIT);
                kept += part.getName().matches("(?i).*(sharedStrings|styles|workbook).*") ? (double) part.getSize() : 0;
            }
            Heap.require(BYTES_FOR_A_BYTE * kept, "Reading " + name);
            for (ZipEntry part : Collections.list(zip.entries())) {
                if (isXml(part)) {
                    try (InputStream in = zip.getInputStream(part)) {
                        checkPart(name, in, part.getSize());
                    }
                }
            }
        }
    }

    static boolean isXml(ZipEntry part) {
        return part.getName().matches("(?i).*\\.(xml|rels)");
    }

    private static void checkPart(String name, InputStream in, long statedSize) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        int sinceTag = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            for (int i = 0; i < count; i++) {
                sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
                if (sinceTag == 1 && buffer[i] == '!' && i + 1 < count && buffer[i + 1] == 'D') {
                    throw new InputException(name + " has a DOCTYPE, which no workbook needs, so it is not read.");
                }
            }
            size += count;
            if (size > statedSize || sinceTag > LONGEST_TEXT) {
                throw new IOException("a part is too long");
            }
        }
    }
}
