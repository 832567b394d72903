package org.sirsim.picture.internal.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.sirsim.internal.io.OutputFile;

/** Writes an image of TYPE_INT_RGB as PNG. ImageIO can do that too, but takes a seventh of a short run's time. */
public final class PngWriter {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

    /** Eight bits for each of red, green and blue, with the standard compression and filters, and no interlacing. */
    private static final byte[] FORMAT = {8, 2, 0, 0, 0};

    private static final int COMPRESSION_LEVEL = 4;

    private PngWriter() {}

    public static OutputFile.Content of(BufferedImage image) {
        return out -> {
            ByteBuffer header = ByteBuffer.allocate(2 * Integer.BYTES + FORMAT.length);
            header.putInt(image.getWidth()).putInt(image.getHeight()).put(FORMAT);
            out.write(SIGNATURE);
            writeChunk(out, "IHDR", header.array());
            writeChunk(out, "IDAT", compressedRows(image));
            writeChunk(out, "IEND", new byte[0]);
        };
    }

    private static byte[] compressedRows(BufferedImage image) throws IOException {
        int[] pixels = ColourQuantiser.pixels(image);
        int width = image.getWidth();
        // A row starts with the number of its filter, which stays 0 for none.
        byte[] row = new byte[1 + 3 * width];
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(COMPRESSION_LEVEL);
        try (OutputStream compressed = new DeflaterOutputStream(bytes, deflater)) {
            for (int start = 0; start < pixels.length; start += width) {
                for (int x = 0; x < width; x++) {
                    row[1 + 3 * x] = (byte) (pixels[start + x] >> 16);
                    row[2 + 3 * x] = (byte) (pixels[start + x] >> 8);
                    row[3 + 3 * x] = (byte) pixels[start + x];
                }
                compressed.write(row);
            }
        }
        deflater.end();
        return bytes.toByteArray();
    }

    /** A chunk is its length, its type, its data, and a checksum of the last two. */
    private static void writeChunk(OutputStream out, String type, byte[] data) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
        chunk.putInt(data.length).put(type.getBytes(US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), Integer.BYTES, type.length() + data.length);
        out.write(chunk.putInt((int) checksum.getValue()).array());
    }
}
