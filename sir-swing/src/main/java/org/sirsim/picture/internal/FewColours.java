package org.sirsim.picture.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Gives a picture of flat colours the 256 that a GIF can hold: its commonest, with the nearest of those for the rest.
 * ImageIO's own way suits any picture, but takes ten times as long as drawing and compressing it.
 */
final class FewColours {
    private static final int MOST = 256;

    /** A picture with more colours than this has blends, which the commonest would not cover. */
    private static final int FLAT = 1024;

    /** A hash table of the colours, each with its opaque bits so that 0 is a free slot. */
    private final int[] colours = new int[4 * FLAT];

    private final int[] counts = new int[colours.length];
    private final List<Integer> used = new ArrayList<>();

    /** The runs of one colour that make up the picture, as each one's end and slot. */
    private int[] runs = new int[1 << 12];

    private int size;

    private FewColours() {}

    /** Returns the rows from one up to another of an image of TYPE_INT_RGB. They keep their colours if they have blends. */
    static BufferedImage of(BufferedImage image, int top, int bottom) {
        FewColours found = new FewColours();
        int width = image.getWidth();
        return found.count(pixels(image), top * width, bottom * width)
                ? found.indexed(width, bottom - top)
                : image.getSubimage(0, top, width, bottom - top);
    }

    static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private boolean count(int[] pixels, int from, int to) {
        for (int start = from, end = from; start < to && used.size() <= FLAT; start = end) {
            while (end < to && pixels[end] == pixels[start]) {
                end++;
            }
            int slot = slotOf(pixels[start] | 0xFF000000);
            counts[slot] += end - start;
            runs = size == runs.length ? Arrays.copyOf(runs, 2 * size) : runs;
            runs[size++] = end - from;
            runs[size++] = slot;
        }
        return used.size() <= FLAT;
    }

    private int slotOf(int colour) {
        int slot = ((colour * 0x9E3779B1) >>> 16) % colours.length;
        while (colours[slot] != colour && colours[slot] != 0) {
            slot = (slot + 1) % colours.length;
        }
        if (colours[slot] == 0) {
            colours[slot] = colour;
            used.add(slot);
        }
        return slot;
    }

    private BufferedImage indexed(int width, int height) {
        used.sort(Comparator.comparingInt(slot -> -counts[slot]));
        int[] palette = new int[MOST];
        byte[] indices = new byte[colours.length];
        for (int i = 0; i < used.size(); i++) {
            // ImageIO's compressor hashes an index with its high half. Common colours that differ there collide less.
            int index = (i << 4 | i >> 4) % MOST;
            if (i < MOST) {
                palette[index] = colours[used.get(i)];
            }
            indices[used.get(i)] = (byte) (i < MOST ? index : nearest(colours[used.get(i)], palette));
        }
        BufferedImage image = new BufferedImage(
                width,
                height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, MOST, palette, 0, false, -1, DataBuffer.TYPE_BYTE));
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < size; i += 2) {
            Arrays.fill(pixels, i == 0 ? 0 : runs[i - 2], runs[i], indices[runs[i + 1]]);
        }
        return image;
    }

    private static int nearest(int colour, int[] palette) {
        int nearest = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < palette.length; i++) {
            int distance = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int difference = (colour >> shift & 255) - (palette[i] >> shift & 255);
                distance += difference * difference;
            }
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }
}
