package org.sirsim.picture.internal.scene;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.text.Numbers;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;

/** A crowd of figures, coloured in proportion to the compartments. */
final class Pictogram implements Scene {
    private static final int MOST_FIGURES = 400;
    private static final double TALLNESS = 1.3;
    private static final int CAPTION = 24;

    private final double[] figures;
    private final int total;
    private final String caption;
    private final Palette palette;

    Pictogram(double[] people, double population, Palette palette) {
        this.palette = palette;
        boolean oneEach =
                population > 1 && population <= MOST_FIGURES && Math.abs(population - Math.rint(population)) < 1e-6;
        total = oneEach ? (int) Math.rint(population) : MOST_FIGURES;
        figures = Units.PEOPLE.show(
                Arrays.stream(people).map(count -> count / population * total).toArray(), total);
        double each = population / total;
        caption = "Each figure is "
                + (oneEach
                        ? "one person"
                        : each < 1
                                ? Numbers.brief(100.0 / total) + "% of the population"
                                : (each < 100 ? Numbers.significant(each, 3) : Numbers.grouped(Math.round(each)))
                                        + " people");
    }

    @Override
    public void paint(Graphics2D g, double width, double height, Theme theme) {
        Theme.smooth(g);
        double room = Math.max(1, height - CAPTION);
        int columns = Math.max(1, Math.min(total, (int) Math.ceil(Math.sqrt(total * TALLNESS * width / room))));
        int rows = (total + columns - 1) / columns;
        double size = Math.min(width / columns, room / rows / TALLNESS);
        double left = (width - size * columns) / 2;
        double top = (room - size * TALLNESS * rows) / 2;
        int place = 0;
        for (int c = 0; c < figures.length; c++) {
            g.setColor(theme.mark(palette.of(c)));
            for (int i = 0; i < figures[c]; i++, place++) {
                int row = place / columns;
                double x = left + place % columns * size;
                double y = top + row * size * TALLNESS;
                g.fill(new Ellipse2D.Double(x + 0.31 * size, y + 0.06 * size, 0.38 * size, 0.38 * size));
                g.fill(new RoundRectangle2D.Double(
                        x + 0.2 * size, y + 0.49 * size, 0.6 * size, 0.68 * size, 0.4 * size, 0.4 * size));
            }
        }
        g.setFont(Theme.font(Font.PLAIN, 13));
        g.setColor(theme.faintInk());
        g.drawString(caption, (float) (width - g.getFontMetrics().stringWidth(caption)) / 2, (float)
                (top + size * TALLNESS * rows + CAPTION - 6));
    }

    @Override
    public long bytes() {
        return 200 + 8L * figures.length;
    }
}
