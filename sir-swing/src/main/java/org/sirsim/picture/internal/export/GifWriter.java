package org.sirsim.picture.internal.export;

import java.awt.Transparency;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.sirsim.internal.io.OutputFile;

/** Writes a looping GIF, a frame at a time. */
public final class GifWriter {
    private static final int LAST_FRAME_MILLIS = 1500;

    private final OutputFile file;
    private final int millis;
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;
    /** A frame is held back until the next comes, because the last one stays up for longer. */
    private @Nullable BufferedImage held;

    private @Nullable BufferedImage written;

    /** The frame before that, which is free to be painted over. */
    private @Nullable BufferedImage spare;

    public GifWriter(OutputFile file, int millis) {
        this.file = file;
        this.millis = millis;
        stream = new MemoryCacheImageOutputStream(file.stream());
        writer.setOutput(stream);
    }

    /** Returns an image to paint the next frame on. All frames have one size. */
    BufferedImage canvas(int width, int height) {
        return spare != null ? spare : new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }

    public void add(BufferedImage frame) {
        try {
            writeHeld(millis, false);
        } catch (IOException e) {
            throw file.failed(e);
        }
        held = frame;
    }

    /** Ends the animation and puts the file in place. */
    public void finish() {
        file.fill(out -> {
            writeHeld(Math.max(millis, LAST_FRAME_MILLIS), true);
            writer.endWriteSequence();
            stream.close();
        });
    }

    /** Of all but the first and the last frame, only what has changed is written. */
    private void writeHeld(int duration, boolean last) throws IOException {
        if (held == null) {
            return;
        }
        boolean started = written != null;
        int top = 0;
        int bottom = held.getHeight();
        if (written != null && !last) {
            while (top < bottom - 1 && isSame(held, written, top)) {
                top++;
            }
            while (bottom > top + 1 && isSame(held, written, bottom - 1)) {
                bottom--;
            }
        }
        BufferedImage strip = ColourQuantiser.of(held, last ? null : written, top, bottom);
        if (!started) {
            writer.prepareWriteSequence(null);
        }
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(strip), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        // The writer drops metadata that lacks a descriptor of the image.
        IIOMetadataNode place = node("ImageDescriptor", "imageLeftPosition", "0", "interlaceFlag", "FALSE");
        place.setAttribute("imageTopPosition", Integer.toString(top));
        place.setAttribute("imageWidth", Integer.toString(held.getWidth()));
        place.setAttribute("imageHeight", Integer.toString(strip.getHeight()));
        root.appendChild(place);
        // Browsers slow down any frame that is shorter than two hundredths of a second.
        IIOMetadataNode control =
                node("GraphicControlExtension", "disposalMethod", "doNotDispose", "userInputFlag", "FALSE");
        control.setAttribute("delayTime", Integer.toString(Math.max(2, (duration + 5) / 10)));
        control.setAttribute("transparentColorFlag", strip.getTransparency() == Transparency.OPAQUE ? "FALSE" : "TRUE");
        control.setAttribute("transparentColorIndex", "0");
        root.appendChild(control);
        if (!started) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", "applicationID", "NETSCAPE", "authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(node("ApplicationExtensions")).appendChild(loop);
        }
        metadata.setFromTree(metadata.getNativeMetadataFormatName(), root);
        ImageWriteParam plain = writer.getDefaultWriteParam();
        plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        writer.writeToSequence(new IIOImage(strip, null, metadata), plain);
        stream.flush();
        spare = written;
        written = held;
    }

    private static boolean isSame(BufferedImage one, BufferedImage other, int row) {
        int from = row * one.getWidth();
        int to = from + one.getWidth();
        return Arrays.equals(ColourQuantiser.pixels(one), from, to, ColourQuantiser.pixels(other), from, to);
    }

    private static IIOMetadataNode node(String name, String... attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (int i = 0; i < attributes.length; i += 2) {
            node.setAttribute(attributes[i], attributes[i + 1]);
        }
        return node;
    }
}
