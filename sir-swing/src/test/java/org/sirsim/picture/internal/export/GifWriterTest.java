package org.sirsim.picture.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sirsim.internal.io.OutputFile;

class GifWriterTest {
    @Test
    void framesLaidOverOneAnotherShowEachDay(@TempDir Path folder) throws IOException {
        List<BufferedImage> days = new ArrayList<>();
        try (OutputFile file = new OutputFile(folder.resolve("a.gif"))) {
            GifWriter animation = new GifWriter(file, 50);
            for (int row : new int[] {0, 4, 4, 9, 2, 3}) {
                BufferedImage day = new BufferedImage(8, 10, BufferedImage.TYPE_INT_RGB);
                day.setRGB(3, row, 0x123456);
                day.setRGB(6, 5, 0xFFFFFF);
                days.add(day);
                BufferedImage canvas = animation.canvas(8, 10);
                canvas.setData(day.getRaster());
                animation.add(canvas);
            }
            animation.finish();
        }
        BufferedImage screen = new BufferedImage(8, 10, BufferedImage.TYPE_INT_RGB);
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
            ImageReader gif = ImageIO.getImageReaders(in).next();
            gif.setInput(in);
            for (int day = 0; day < days.size(); day++) {
                IIOMetadataNode tree =
                        (IIOMetadataNode) gif.getImageMetadata(day).getAsTree("javax_imageio_gif_image_1.0");
                int top = Integer.parseInt(((IIOMetadataNode) tree.getFirstChild()).getAttribute("imageTopPosition"));
                screen.getGraphics().drawImage(gif.read(day), 0, top, null);
                assertThat(screen.getRGB(0, 0, 8, 10, null, 0, 8))
                        .isEqualTo(days.get(day).getRGB(0, 0, 8, 10, null, 0, 8));
            }
        }
    }
}
