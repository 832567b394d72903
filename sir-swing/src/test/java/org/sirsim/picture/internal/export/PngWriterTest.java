package org.sirsim.picture.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngWriterTest {
    @Test
    void imageIoReadsEveryPixelBack() throws IOException {
        int width = 301;
        int height = 157;
        int[] pixels = new Random(1)
                .ints((long) width * height)
                .map(rgb -> rgb | 0xFF000000)
                .toArray();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        PngWriter.of(image).writeTo(png);

        BufferedImage read = ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
        assertThat(read.getRGB(0, 0, read.getWidth(), read.getHeight(), null, 0, width))
                .isEqualTo(pixels);

        // ImageIO ignores checksums, so the header's and the end's are compared with those that it writes.
        ByteArrayOutputStream theirs = new ByteArrayOutputStream();
        ImageIO.write(image, "png", theirs);
        String expected = HexFormat.of().formatHex(theirs.toByteArray());
        assertThat(HexFormat.of().formatHex(png.toByteArray()))
                .startsWith(expected.substring(0, 2 * 33))
                .endsWith(expected.substring(expected.length() - 2 * 12));
    }
}
