package org.sirsim.picture.internal.scene;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.List;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.model.Lattice;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;

/** A grid or patches, with a pixel for each cell. A lattice too large for that is shown in blended blocks. */
public final class LatticeScene implements Scene {
    private static final long MOST_CELLS = 2048 * 2048;
    private static final int LONGEST_SIDE = 16_384;
    private static final int BLENDED_SIDE = 1024;
    private static final int FILE_SIDE = 640;
    private static final int BLEND_BACKGROUND = 0x999999;
    /** From this many pixels to a cell, the cells are ruled apart. */
    private static final double RULED_FROM = 9;

    private static final int MOST_RINGS = 40;

    private final BufferedImage image;

    /** The first few cases, which a small cell would hide from the back of a room. */
    private final List<Point> ringed;

    private LatticeScene(BufferedImage image, List<Point> ringed) {
        this.image = image;
        this.ringed = ringed;
    }

    /** Returns a copy with a ring around each of the infected, if they are few. */
    public LatticeScene withCasesRinged(long infected) {
        byte[] cells = showsIndividuals() ? cells() : new byte[0];
        List<Point> cases = new ArrayList<>();
        for (int cell = 0; cell < cells.length && cases.size() <= MOST_RINGS; cell++) {
            if (cells[cell] >= 0 && Compartments.contains(infected, cells[cell])) {
                cases.add(new Point(cell % width(), cell / width()));
            }
        }
        return cases.size() > MOST_RINGS ? this : new LatticeScene(image, cases);
    }

    static LatticeScene of(Lattice lattice, Palette palette) {
        int longest = Math.max(lattice.width(), lattice.height());
        if (lattice.holdsIndividuals()
                && (long) lattice.width() * lattice.height() <= MOST_CELLS
                && longest <= LONGEST_SIDE) {
            BufferedImage image = new BufferedImage(
                    lattice.width(), lattice.height(), BufferedImage.TYPE_BYTE_INDEXED, colours(palette));
            byte[] row = new byte[lattice.width()];
            for (int y = 0; y < lattice.height(); y++) {
                lattice.row(y, row);
                image.getRaster().setDataElements(0, y, row.length, 1, row);
            }
            return new LatticeScene(image, List.of());
        }
        return new LatticeScene(blended(lattice, palette, (longest + BLENDED_SIDE - 1) / BLENDED_SIDE), List.of());
    }

    /** A compartment's number is its colour's. An empty cell is -1, which as a byte is the transparent last entry. */
    private static IndexColorModel colours(Palette palette) {
        int[] colours = new int[256];
        for (int c = 0; c < palette.size(); c++) {
            colours[c] = 0xFF000000 | palette.of(c);
        }
        return new IndexColorModel(8, colours.length, colours, 0, true, -1, DataBuffer.TYPE_BYTE);
    }

    private static BufferedImage blended(Lattice lattice, Palette palette, int block) {
        BufferedImage image = new BufferedImage(
                (lattice.width() + block - 1) / block,
                (lattice.height() + block - 1) / block,
                BufferedImage.TYPE_INT_RGB);
        double[] shares = new double[palette.size()];
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < row.length; x++) {
                lattice.blockShares(x, y, block, shares);
                row[x] = palette.blend(shares, BLEND_BACKGROUND);
            }
            image.getRaster().setDataElements(0, y, row.length, 1, row);
        }
        return image;
    }

    /** Tells whether each pixel is one person's cell, and so can be painted on. */
    public boolean showsIndividuals() {
        return image.getType() == BufferedImage.TYPE_BYTE_INDEXED;
    }

    public int width() {
        return image.getWidth();
    }

    public int height() {
        return image.getHeight();
    }

    /** Returns a copy of the cells' compartments, row by row, with -1 for empty. */
    public byte[] cells() {
        return (byte[]) image.getRaster().getDataElements(0, 0, width(), height(), null);
    }

    /** Returns the picture of other cells. */
    public LatticeScene with(byte[] cells, Palette palette) {
        BufferedImage painted = new BufferedImage(width(), height(), BufferedImage.TYPE_BYTE_INDEXED, colours(palette));
        painted.getRaster().setDataElements(0, 0, width(), height(), cells);
        return new LatticeScene(painted, List.of());
    }

    /** Returns where the cells lie in a box. */
    public Rectangle2D area(double width, double height) {
        double cell = Math.min(width / width(), height / height());
        return new Rectangle2D.Double(
                (width - cell * width()) / 2, (height - cell * height()) / 2, cell * width(), cell * height());
    }

    @Override
    public void paint(Graphics2D g, double width, double height, Theme theme) {
        Rectangle2D area = area(width, height);
        double cell = area.getWidth() / width();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        g.setColor(theme.empty());
        g.fill(area);
        g.drawImage(image, new AffineTransform(cell, 0, 0, cell, area.getX(), area.getY()), null);
        if (cell >= RULED_FROM) {
            g.setColor(Theme.translucent(theme.paper(), 0.3));
            for (int x = 1; x < width(); x++) {
                g.fill(new Rectangle2D.Double(area.getX() + x * cell - 0.5, area.getY(), 1, area.getHeight()));
            }
            for (int y = 1; y < height(); y++) {
                g.fill(new Rectangle2D.Double(area.getX(), area.getY() + y * cell - 0.5, area.getWidth(), 1));
            }
        } else {
            Theme.smooth(g);
            g.setStroke(new BasicStroke(2));
            for (Point at : ringed) {
                g.setColor(new Color(image.getRGB(at.x, at.y)));
                g.draw(new Ellipse2D.Double(
                        area.getX() + (at.x + 0.5) * cell - RULED_FROM,
                        area.getY() + (at.y + 0.5) * cell - RULED_FROM,
                        2 * RULED_FROM,
                        2 * RULED_FROM));
            }
        }
    }

    @Override
    public long bytes() {
        return (long) width() * height() * (showsIndividuals() ? 1 : 4);
    }

    /** Returns a whole number of pixels for each cell. */
    @Override
    public Dimension size() {
        int zoom = Math.min(40, Math.max(1, FILE_SIDE / Math.max(width(), height())));
        return new Dimension(width() * zoom, height() * zoom);
    }
}
