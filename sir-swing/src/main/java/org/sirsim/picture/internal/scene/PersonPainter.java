package org.sirsim.picture.internal.scene;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;

/**
 * Paints the people of one frame, all of one size. Filling thousands of smooth shapes takes longer than a frame lasts,
 * so each compartment's shape is drawn once on a small image, a stamp, which is then copied.
 */
final class PersonPainter implements AutoCloseable {
    /** A stamp is made for each quarter of a pixel, across and down, so that people glide and rows look even. */
    private static final int PARTS = 4;

    /** People wider than so many pixels are few, and are filled one by one. */
    private static final int LARGEST_STAMP = 48;

    private static final Color FLASH = new Color(0xFFD23F);

    /** It draws in the pixels of the screen or the file, whatever the scale of the picture. */
    private final Graphics2D pixels;

    private final AffineTransform toPixels;
    private final double size;
    private final Compartments compartments;
    private final Palette palette;
    private final Theme theme;
    private final @Nullable BufferedImage[] stamps;

    PersonPainter(Graphics2D g, double size, Compartments compartments, Theme theme) {
        toPixels = g.getTransform();
        pixels = (Graphics2D) g.create();
        pixels.setTransform(new AffineTransform());
        smooth(pixels);
        this.size = size * toPixels.getScaleX();
        this.compartments = compartments;
        this.theme = theme;
        palette = new Palette(compartments);
        stamps = new BufferedImage[compartments.size() * PARTS * PARTS];
    }

    /** Tells whether somebody who went from one compartment to another caught the disease. */
    static boolean wasInfected(Compartments compartments, int before, int after) {
        return !Compartments.contains(compartments.infected(), before)
                && Compartments.contains(compartments.infected(), after);
    }

    /** Paints a person with their centre at (x, y). */
    void person(int compartment, double x, double y) {
        Point2D at = toPixels.transform(new Point2D.Double(x, y), null);
        if (size > LARGEST_STAMP) {
            fill(pixels, compartment, at.getX(), at.getY());
            return;
        }
        int across = (int) Math.round(at.getX() * PARTS);
        int down = (int) Math.round(at.getY() * PARTS);
        pixels.drawImage(
                stamp(compartment, Math.floorMod(across, PARTS), Math.floorMod(down, PARTS)),
                Math.floorDiv(across, PARTS) - margin(),
                Math.floorDiv(down, PARTS) - margin(),
                null);
    }

    /** Paints somebody who has just been infected, in a flash that spreads and fades as the day goes. */
    void newCase(int compartment, double x, double y, double gone) {
        Point2D at = toPixels.transform(new Point2D.Double(x, y), null);
        double left = 1 - gone;
        double radius = size * (0.7 + 0.6 * gone);
        Ellipse2D ring = new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
        pixels.setColor(Theme.translucent(FLASH, 0.9 * left));
        pixels.fill(ring);
        pixels.setColor(Theme.translucent(colour(compartment), left));
        pixels.setStroke(new BasicStroke((float) size / 8));
        pixels.draw(ring);
        person(compartment, x, y);
    }

    /** Returns the pixels from the corner of a stamp to the centre of its person. */
    private int margin() {
        return (int) Math.ceil(size / 2);
    }

    private BufferedImage stamp(int compartment, int partAcross, int partDown) {
        int index = (compartment * PARTS + partDown) * PARTS + partAcross;
        BufferedImage stamp = stamps[index];
        if (stamp == null) {
            stamp = new BufferedImage(2 * margin() + 1, 2 * margin() + 1, BufferedImage.TYPE_INT_ARGB_PRE);
            Graphics2D g = stamp.createGraphics();
            smooth(g);
            fill(g, compartment, margin() + (double) partAcross / PARTS, margin() + (double) partDown / PARTS);
            g.dispose();
            stamps[index] = stamp;
        }
        return stamp;
    }

    private void fill(Graphics2D g, int compartment, double x, double y) {
        g.setColor(colour(compartment));
        g.fill(Marker.of(compartments, compartment).at(x, y, size));
    }

    private Color colour(int compartment) {
        return theme.mark(palette.of(compartment));
    }

    private static void smooth(Graphics2D g) {
        Theme.smooth(g);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    @Override
    public void close() {
        pixels.dispose();
    }
}
