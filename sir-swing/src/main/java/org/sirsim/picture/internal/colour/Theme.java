package org.sirsim.picture.internal.colour;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;

/**
 * The colours around the data.
 *
 * @param empty the colour of a cell with nobody in it
 */
public record Theme(Color paper, Color ink, Color faintInk, Color rule, Color empty) {
    public static final Theme LIGHT = of(0xFFFFFF, 0x222222, 0x6B6B6B, 0xE4E4E4, 0xF1EFEA);
    public static final Theme DARK = of(0x26282B, 0xE6E6E6, 0xA5A8AC, 0x404347, 0x17181A);

    private static Theme of(int paper, int ink, int faintInk, int rule, int empty) {
        return new Theme(new Color(paper), new Color(ink), new Color(faintInk), new Color(rule), new Color(empty));
    }

    public boolean isDark() {
        return equals(DARK);
    }

    /** Returns a palette's colour for a line or a mark, lightened if it would be lost on dark paper. */
    public Color mark(int rgb) {
        Color colour = new Color(isDark() && rgb == Palette.HOSPITAL ? Palette.HOSPITAL_ON_DARK : rgb);
        boolean dim = 0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue() < 95;
        return isDark() && dim
                ? new Color(
                        (colour.getRed() * 2 + 255) / 3,
                        (colour.getGreen() * 2 + 255) / 3,
                        (colour.getBlue() * 2 + 255) / 3)
                : colour;
    }

    /** Returns a curve's colour for its name. Letters need more contrast with the paper than a line does. */
    public Color lettering(Color mark) {
        return new Color(
                (3 * mark.getRed() + ink.getRed()) / 4,
                (3 * mark.getGreen() + ink.getGreen()) / 4,
                (3 * mark.getBlue() + ink.getBlue()) / 4);
    }

    public static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    public static Font font(int style, int size) {
        return new Font(Font.SANS_SERIF, style, size);
    }

    /** Turns on smooth edges for shapes and text. */
    public static void smooth(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    }
}
