package org.sirsim.picture.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;

class FewColoursTest {
    private static BufferedImage stripes(int rare) {
        BufferedImage image = new BufferedImage(2000, 2, BufferedImage.TYPE_INT_RGB);
        for (int x = 0; x < 2000; x++) {
            image.setRGB(x, 0, x % 256 * 0x010101);
            image.setRGB(x, 1, x < rare ? (x % 250 * 0x010101) + 1 + x / 250 : 0xFFFFFF);
        }
        return image;
    }

    @Test
    void theCommonColoursAreKeptExactlyAndTheRareGetTheNearest() {
        BufferedImage few = FewColours.of(stripes(200), 0, 2);
        assertThat(few.getType()).isEqualTo(BufferedImage.TYPE_BYTE_INDEXED);
        for (int x = 0; x < 2000; x++) {
            assertThat(few.getRGB(x, 0) & 0xFFFFFF).isEqualTo(x % 256 * 0x010101);
            assertThat(few.getRGB(x, 1) & 0xFFFFFF).isEqualTo(x < 200 ? x * 0x010101 : 0xFFFFFF);
        }
    }

    @Test
    void aPictureWithBlendsIsLeftAsItIs() {
        BufferedImage blended = stripes(1200);
        assertThat(FewColours.of(blended, 1, 2).getRGB(0, 0, 2000, 1, null, 0, 2000))
                .isEqualTo(blended.getRGB(0, 1, 2000, 1, null, 0, 2000));
    }
}
