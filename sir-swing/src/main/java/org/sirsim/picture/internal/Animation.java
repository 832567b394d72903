package org.sirsim.picture.internal;

import java.awt.image.BufferedImage;
import java.io.IOException;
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
import org.sirsim.text.internal.OutputFile;

/** Writes a looping GIF, a frame at a time. */
public final class Animation {
    private static final int LAST_FRAME_MILLIS = 1500;

    private final OutputFile file;
    private final int millis;
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;
    /** A frame is held back until the next comes, because the last one stays up for longer. */
    private @Nullable BufferedImage held;

    private boolean started;

    public Animation(OutputFile file, int millis) {
        this.file = file;
        this.millis = millis;
        stream = new MemoryCacheImageOutputStream(file.stream());
        writer.setOutput(stream);
    }

    public void add(BufferedImage frame) {
        try {
            writeHeld(millis);
        } catch (IOException e) {
            throw file.failed(e);
        }
        held = FewColours.of(frame);
    }

    /** Ends the animation and puts the file in place. */
    public void finish() {
        file.fill(out -> {
            writeHeld(Math.max(millis, LAST_FRAME_MILLIS));
            writer.endWriteSequence();
            stream.close();
        });
    }

    private void writeHeld(int duration) throws IOException {
        if (held == null) {
            return;
        }
        if (!started) {
            writer.prepareWriteSequence(null);
        }
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(held), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        // The writer drops metadata that lacks a descriptor of the image.
        root.appendChild(node(
                "ImageDescriptor",
                "imageLeftPosition",
                "0",
                "imageTopPosition",
                "0",
                "imageWidth",
                Integer.toString(held.getWidth()),
                "imageHeight",
                Integer.toString(held.getHeight()),
                "interlaceFlag",
                "FALSE"));
        // Browsers slow down any frame that is shorter than two hundredths of a second.
        root.appendChild(node(
                "GraphicControlExtension",
                "delayTime",
                Integer.toString(Math.max(2, (duration + 5) / 10)),
                "disposalMethod",
                "none",
                "userInputFlag",
                "FALSE",
                "transparentColorFlag",
                "FALSE",
                "transparentColorIndex",
                "0"));
        if (!started) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", "applicationID", "NETSCAPE", "authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(node("ApplicationExtensions")).appendChild(loop);
        }
        metadata.setFromTree(metadata.getNativeMetadataFormatName(), root);
        ImageWriteParam plain = writer.getDefaultWriteParam();
        plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        writer.writeToSequence(new IIOImage(held, null, metadata), plain);
        stream.flush();
        started = true;
    }

    private static IIOMetadataNode node(String name, String... attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (int i = 0; i < attributes.length; i += 2) {
            node.setAttribute(attributes[i], attributes[i + 1]);
        }
        return node;
    }
}
