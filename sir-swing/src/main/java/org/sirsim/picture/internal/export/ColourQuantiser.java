package org.sirsim.picture.internal.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a picture of flat colours the 256 that a GIF can hold. If it has more, a colour that is close to a commoner one
 * becomes that one, and the meaning of close widens until the rest fit. So a rare colour that stands out is kept.
 * ImageIO's own way suits any picture, but takes ten times as long as drawing and compressing it.
 */
final class ColourQuantiser {
    private static final int MOST = 256;

    /** A picture with more colours than this has blends, which are left to ImageIO. */
    private static final int FLAT = 1024;

    /** A squared distance between colours, over red, green and blue from 0 to 255. */
    private static final int FIRST_TOLERANCE = 16;

    private static final int OPAQUE = 0xFF000000;

    /** Stands for a pixel that is as it was in the frame before. It is always first in the palette. */
    private static final int CLEAR = 1;

    /** A hash table of the colours, each with its opaque bits so that 0 is a free slot. */
    private final int[] colours = new int[4 * FLAT];

    private final int[] counts = new int[colours.length];
    private final List<Integer> used = new ArrayList<>();

    /** The runs of one colour that make up the picture, as each one's end and slot. */
    private int[] runs = new int[1 << 12];

    private int size;

    private ColourQuantiser() {}

    /**
     * Returns the rows from one up to another of an image of TYPE_INT_RGB. They keep their colours if they have blends.
     * Otherwise what is the same in the frame before, if there is one, may be left transparent, which compresses best.
     */
    static BufferedImage of(BufferedImage image, @Nullable BufferedImage before, int top, int bottom) {
        ColourQuantiser found = new ColourQuantiser();
        int width = image.getWidth();
        return found.count(pixels(image), before == null ? null : pixels(before), top * width, bottom * width)
                ? found.indexed(width, bottom - top)
                : image.getSubimage(0, top, width, bottom - top);
    }

    static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private boolean count(int[] pixels, int @Nullable [] before, int from, int to) {
        for (int start = from, end = from; start < to && used.size() <= FLAT; start = end) {
            int slot;
            if (before != null && pixels[start] == before[start]) {
                int change = Arrays.mismatch(pixels, start, to, before, start, to);
                end = change < 0 ? to : start + change;
                slot = slotOf(CLEAR);
            } else {
                while (end < to && pixels[end] == pixels[start]) {
                    end++;
                }
                slot = slotOf(pixels[start] | OPAQUE);
            }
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
        used.sort(Comparator.comparingInt(slot -> colours[slot] == CLEAR ? Integer.MIN_VALUE : -counts[slot]));
        int[] palette = new int[MOST];
        byte[] indices = new byte[colours.length];
        int tolerance = 0;
        while (!choose(tolerance, palette, indices)) {
            tolerance = Math.max(FIRST_TOLERANCE, 2 * tolerance);
        }
        BufferedImage image = new BufferedImage(
                width,
                height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, MOST, palette, 0, false, palette[0] == CLEAR ? 0 : -1, DataBuffer.TYPE_BYTE));
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < size; i += 2) {
            Arrays.fill(pixels, i == 0 ? 0 : runs[i - 2], runs[i], indices[runs[i + 1]]);
        }
        return image;
    }

    /** Fills a palette, and each slot's index in it, or returns false if the tolerance needs too many colours. */
    private boolean choose(int tolerance, int[] palette, byte[] indices) {
        int chosen = 0;
        for (int slot : used) {
            int near = tolerance == 0 ? -1 : nearest(colours[slot], palette, chosen, tolerance);
            if (near < 0) {
                if (chosen == MOST) {
                    return false;
                }
                near = indexOf(chosen++);
                palette[near] = colours[slot];
            }
            indices[slot] = (byte) near;
        }
        return true;
    }

    /** ImageIO's compressor hashes an index with its high half. Common colours that differ there collide less. */
    private static int indexOf(int rank) {
        return (rank << 4 | rank >> 4) % MOST;
    }

    /** Returns the index of the nearest colour chosen so far, or -1 if none is within the tolerance. */
    private static int nearest(int colour, int[] palette, int chosen, int tolerance) {
        int nearest = -1;
        int least = tolerance + 1;
        for (int rank = 0; rank < chosen; rank++) {
            int other = palette[indexOf(rank)];
            int distance = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int difference = (colour >> shift & 255) - (other >> shift & 255);
                distance += difference * difference;
            }
            if (distance < least && other != CLEAR) {
                least = distance;
                nearest = indexOf(rank);
            }
        }
        return nearest;
    }
}
