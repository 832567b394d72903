package org.sirsim.picture.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;

class ColourQuantiserTest {
    private static BufferedImage stripes(int rare) {
        BufferedImage image = new BufferedImage(2000, 2, BufferedImage.TYPE_INT_RGB);
        for (int x = 0; x < 2000; x++) {
            image.setRGB(x, 0, x % 256 * 0x010101);
            image.setRGB(x, 1, x < rare ? (x % 250 * 0x010101) + 1 + x / 250 : 0xFFFFFF);
        }
        return image;
    }

    @Test
    void coloursThatFitAreKeptExactly() {
        BufferedImage greys = stripes(0);
        BufferedImage few = ColourQuantiser.of(greys, null, 0, 2);
        assertThat(few.getType()).isEqualTo(BufferedImage.TYPE_BYTE_INDEXED);
        assertThat(few.getRGB(0, 0, 2000, 2, null, 0, 2000)).isEqualTo(greys.getRGB(0, 0, 2000, 2, null, 0, 2000));
    }

    @Test
    void withTooManyColoursTheCommonestAndOneThatStandsOutAreKeptAndTheRestStayClose() {
        BufferedImage many = stripes(200);
        many.setRGB(300, 1, 0xD55E00);
        BufferedImage few = ColourQuantiser.of(many, null, 0, 2);
        assertThat(few.getType()).isEqualTo(BufferedImage.TYPE_BYTE_INDEXED);
        assertThat(few.getRGB(1999, 1)).isEqualTo(0xFFFFFFFF);
        assertThat(few.getRGB(300, 1)).isEqualTo(0xFFD55E00);
        for (int i = 0; i < 4000; i++) {
            Color shown = new Color(few.getRGB(i / 2, i % 2));
            Color drawn = new Color(many.getRGB(i / 2, i % 2));
            assertThat(shown.getRed()).isCloseTo(drawn.getRed(), within(2));
            assertThat(shown.getGreen()).isCloseTo(drawn.getGreen(), within(2));
            assertThat(shown.getBlue()).isCloseTo(drawn.getBlue(), within(3));
        }
    }

    @Test
    void onlyWhatIsUnchangedIsTransparentHoweverRareItIsAndHoweverManyTheColours() {
        BufferedImage before = new BufferedImage(2000, 2, BufferedImage.TYPE_INT_RGB);
        BufferedImage after = stripes(200);
        for (int x = 0; x < 2000; x++) {
            before.setRGB(x, 0, 0xFF0000);
            before.setRGB(x, 1, 0xFF0000);
        }
        before.setRGB(7, 0, after.getRGB(7, 0));
        BufferedImage few = ColourQuantiser.of(after, before, 0, 2);
        for (int x = 0; x < 2000; x++) {
            assertThat(few.getRGB(x, 0) >>> 24).isEqualTo(x == 7 ? 0 : 255);
            assertThat(few.getRGB(x, 1) >>> 24).isEqualTo(255);
        }
    }

    @Test
    void aPictureWithBlendsIsLeftAsItIs() {
        BufferedImage blended = stripes(1200);
        assertThat(ColourQuantiser.of(blended, null, 1, 2).getRGB(0, 0, 2000, 1, null, 0, 2000))
                .isEqualTo(blended.getRGB(0, 1, 2000, 1, null, 0, 2000));
    }
}
