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
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.model.Lattice;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;

/**
 * A grid or patches, with a pixel for each cell. A lattice too large for that is shown in blended blocks, and a grid
 * whose cells come out large is shown as people.
 */
public final class LatticeScene implements MovingScene {
    private static final long MOST_CELLS = 2048 * 2048;
    private static final int LONGEST_SIDE = 16_384;
    private static final int BLENDED_SIDE = 1024;
    private static final int FILE_SIDE = 640;
    private static final int BLEND_BACKGROUND = 0x999999;
    /** From this many pixels to a cell, the cells are ruled apart and people have shapes. */
    private static final double LARGE_CELL = 7;

    private static final double SMALLEST_RING = 9;
    private static final int MOST_RINGS = 40;

    private final BufferedImage image;
    private final Compartments compartments;
    private final GridPeople.@Nullable DayBefore before;

    /** The first few cases, which a small cell would hide from the back of a room. */
    private final List<Point> ringed;

    private LatticeScene(
            BufferedImage image, Compartments compartments, GridPeople.@Nullable DayBefore before, List<Point> ringed) {
        this.compartments = compartments;
        this.before = before;
        this.image = image;
        this.ringed = ringed;
    }

    /** Returns a copy with a ring around each of the infected, if they are few. */
    public LatticeScene withCasesRinged() {
        byte[] cells = showsIndividuals() ? cells() : new byte[0];
        List<Point> cases = new ArrayList<>();
        for (int cell = 0; cell < cells.length && cases.size() <= MOST_RINGS; cell++) {
            if (cells[cell] >= 0 && Compartments.contains(compartments.infected(), cells[cell])) {
                cases.add(new Point(cell % width(), cell / width()));
            }
        }
        return cases.size() > MOST_RINGS ? this : new LatticeScene(image, compartments, before, cases);
    }

    static LatticeScene of(Lattice lattice, Compartments compartments, GridPeople.@Nullable DayBefore before) {
        Palette palette = new Palette(compartments);
        int longest = Math.max(lattice.width(), lattice.height());
        if (lattice.holdsIndividuals()
                && (long) lattice.width() * lattice.height() <= MOST_CELLS
                && longest <= LONGEST_SIDE) {
            return new LatticeScene(
                    indexed(lattice.width(), lattice.height(), cellsOf(lattice), palette),
                    compartments,
                    before,
                    List.of());
        }
        return new LatticeScene(
                blended(lattice, palette, (longest + BLENDED_SIDE - 1) / BLENDED_SIDE), compartments, null, List.of());
    }

    static byte[] cellsOf(Lattice lattice) {
        byte[] cells = new byte[lattice.width() * lattice.height()];
        byte[] row = new byte[lattice.width()];
        for (int y = 0; y < lattice.height(); y++) {
            lattice.row(y, row);
            System.arraycopy(row, 0, cells, y * row.length, row.length);
        }
        return cells;
    }

    /** Returns an image whose pixels are the array of cells itself. */
    private static BufferedImage indexed(int width, int height, byte[] cells, Palette palette) {
        WritableRaster raster = Raster.createInterleavedRaster(
                new DataBufferByte(cells, cells.length), width, height, width, 1, new int[] {0}, null);
        return new BufferedImage(colours(palette), raster, false, null);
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
        return pixels().clone();
    }

    private byte[] pixels() {
        return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }

    /** Returns the picture of other cells. */
    public LatticeScene with(byte[] cells, Compartments theirs) {
        return new LatticeScene(
                indexed(width(), height(), cells.clone(), new Palette(theirs)), theirs, null, List.of());
    }

    /** Returns where the cells lie in a box. */
    public Rectangle2D area(double width, double height) {
        double cell = Math.min(width / width(), height / height());
        return new Rectangle2D.Double(
                (width - cell * width()) / 2, (height - cell * height()) / 2, cell * width(), cell * height());
    }

    @Override
    public boolean movesIn(double width, double height) {
        return before != null && area(width, height).getWidth() / width() >= LARGE_CELL;
    }

    @Override
    public void paint(Graphics2D g, double width, double height, Theme theme, double gone) {
        Rectangle2D area = area(width, height);
        double cell = area.getWidth() / width();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        g.setColor(theme.empty());
        g.fill(area);
        if (cell >= LARGE_CELL && showsIndividuals()) {
            paintRules(g, area, cell, theme.paper());
            new GridPeople(width(), height(), pixels(), compartments, before).paint(g, area, theme, gone);
        } else {
            g.drawImage(image, new AffineTransform(cell, 0, 0, cell, area.getX(), area.getY()), null);
            if (cell >= LARGE_CELL) {
                paintRules(g, area, cell, Theme.translucent(theme.paper(), 0.3));
            }
        }
        paintRings(g, area, cell);
    }

    private void paintRules(Graphics2D g, Rectangle2D area, double cell, Color colour) {
        g.setColor(colour);
        for (int x = 1; x < width(); x++) {
            g.fill(new Rectangle2D.Double(area.getX() + x * cell - 0.5, area.getY(), 1, area.getHeight()));
        }
        for (int y = 1; y < height(); y++) {
            g.fill(new Rectangle2D.Double(area.getX(), area.getY() + y * cell - 0.5, area.getWidth(), 1));
        }
    }

    private void paintRings(Graphics2D g, Rectangle2D area, double cell) {
        double radius = Math.max(SMALLEST_RING, 0.7 * cell);
        Theme.smooth(g);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setStroke(new BasicStroke(2));
        for (Point at : ringed) {
            g.setColor(new Color(image.getRGB(at.x, at.y)));
            g.draw(new Ellipse2D.Double(
                    area.getX() + (at.x + 0.5) * cell - radius,
                    area.getY() + (at.y + 0.5) * cell - radius,
                    2 * radius,
                    2 * radius));
        }
    }

    /** A cell takes four bytes if it is blended. Otherwise it takes one, and one each for the day before and its move. */
    @Override
    public long bytes() {
        return (long) width() * height() * (!showsIndividuals() ? 4 : before == null ? 1 : 3);
    }

    /** Returns a whole number of pixels for each cell. */
    @Override
    public Dimension size() {
        int zoom = Math.min(40, Math.max(1, FILE_SIDE / Math.max(width(), height())));
        return new Dimension(width() * zoom, height() * zoom);
    }
}
