package org.sirsim.cli.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.sirsim.cli.internal.terminal.Ansi;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.model.Lattice;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.tablewriter.RunTable;
import org.sirsim.picture.internal.colour.Palette;

/** A lattice as text: a letter for each cell, or a small picture of coloured half blocks. */
public final class GridText {
    private static final int BACKGROUND = 0x303030;

    private final Lattice lattice;
    private final List<Column> columns;
    private final Palette palette;
    private final String letters;
    private final boolean colour;

    public GridText(Lattice lattice, Compartments compartments, List<Column> columns, boolean colour) {
        this.lattice = lattice;
        this.columns = columns;
        this.colour = colour;
        palette = new Palette(compartments);
        letters = compartments.letters();
    }

    /** Prints the counts and then every cell, in the letters of a map. */
    public void print(List<Object> cells, Writer out) throws IOException {
        out.write(counts(cells, Integer.MAX_VALUE) + "\n");
        byte[] row = new byte[lattice.width()];
        for (int y = 0; y < lattice.height(); y++) {
            lattice.row(y, row);
            for (int x = 0; x < row.length; x++) {
                if (colour && (x == 0 || row[x] != row[x - 1])) {
                    out.write(row[x] < 0 ? Ansi.RESET : Ansi.ink(palette.of(row[x])));
                }
                out.write(row[x] < 0 ? Compartments.EMPTY : letters.charAt(row[x]));
            }
            out.write(colour ? Ansi.RESET + "\n" : "\n");
        }
        out.write("\n");
    }

    /** Returns the day and as many of its counts as fit a width. */
    String counts(List<Object> cells, int width) {
        StringBuilder line = new StringBuilder("day " + columns.get(0).show(cells.get(0)) + ":");
        int length = line.length();
        int firstCount = columns.get(1).equals(RunTable.DATE) ? 2 : 1;
        for (int i = 1; i < cells.size(); i++) {
            String entry = " " + columns.get(i).name() + "=" + columns.get(i).show(cells.get(i));
            length += entry.length();
            if (length > width) {
                break;
            }
            line.append(
                    colour && i >= firstCount && i < firstCount + palette.size()
                            ? Ansi.ink(palette.of(i - firstCount)) + entry + Ansi.RESET
                            : entry);
        }
        return line.toString();
    }

    /** Returns the lattice shrunk to fit so many columns and lines. */
    List<String> fitted(int width, int lines) {
        int rowsToALine = colour ? 2 : 1;
        int block = Math.max(ceiling(lattice.width(), width), ceiling(lattice.height(), lines * rowsToALine));
        int across = ceiling(lattice.width(), block);
        int down = ceiling(lattice.height(), block);
        List<String> picture = new ArrayList<>();
        for (int y = 0; y < down; y += rowsToALine) {
            StringBuilder line = new StringBuilder();
            String style = "";
            for (int x = 0; x < across; x++) {
                if (colour) {
                    String next = Ansi.ink(palette.blend(shares(x, y, block), BACKGROUND))
                            + (y + 1 < down
                                    ? Ansi.paper(palette.blend(shares(x, y + 1, block), BACKGROUND))
                                    : Ansi.DEFAULT_PAPER);
                    line.append(next.equals(style) ? "" : next).append('\u2580');
                    style = next;
                } else {
                    int standing = palette.standsOut(shares(x, y, block));
                    line.append(standing < 0 ? Compartments.EMPTY : letters.charAt(standing));
                }
            }
            picture.add(colour ? line + Ansi.RESET : line.toString());
        }
        return picture;
    }

    private double[] shares(int x, int y, int block) {
        double[] shares = new double[palette.size()];
        lattice.blockShares(x, y, block, shares);
        return shares;
    }

    private static int ceiling(int total, int parts) {
        return (total + parts - 1) / parts;
    }
}
