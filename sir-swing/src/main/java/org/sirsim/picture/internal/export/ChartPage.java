package org.sirsim.picture.internal.export;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jfree.chart.JFreeChart;
import org.sirsim.experiment.Draws;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.picture.internal.chart.InferenceCharts;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.picture.internal.export.PlotFile.Size;
import org.sirsim.scenario.internal.CheckedScenario;

/**
 * Charts on light paper, for a file.
 *
 * @param least the smallest size at which its parts have room. A smaller page is drawn at that size, and shrunk
 * @param painter draws it within an area that starts at the origin
 */
public record ChartPage(Size size, Size least, BiConsumer<Graphics2D, Rectangle2D> painter) {
    private static final Size USUAL = new Size(1200, 720);
    private static final int HEADING = 44;

    public static ChartPage of(JFreeChart chart) {
        return new ChartPage(USUAL, new Size(560, 380), chart::draw);
    }

    /** Puts a narrower chart to the right of a main one. */
    static ChartPage of(JFreeChart main, JFreeChart beside) {
        return new ChartPage(USUAL, new Size(800, 380), (g, page) -> {
            double split = 0.66 * page.getWidth();
            main.draw(g, new Rectangle2D.Double(0, 0, split, page.getHeight()));
            beside.draw(g, new Rectangle2D.Double(split, 0, page.getWidth() - split, page.getHeight()));
        });
    }

    /** Puts each value's histogram on the diagonal, and each pair's draws below it. */
    static ChartPage ofPairs(String title, CheckedScenario scenario, Draws draws) {
        List<String> names = draws.names().subList(1, draws.names().size());
        int count = names.size();
        int side = Math.max(220, 1000 / Math.max(2, count)) * count;
        int least = Math.max(500, 220 * count);
        return new ChartPage(new Size(side, side + HEADING), new Size(least, least + HEADING), (g, page) -> {
            heading(g, title + ": the posterior, with a colour for each chain", page);
            for (int row = 0; row < count; row++) {
                for (int column = 0; column <= row; column++) {
                    InferenceCharts.pair(names.get(column), names.get(row), draws, scenario)
                            .draw(g, cell(page, HEADING, column, count, row, count));
                }
            }
        });
    }

    /** Puts small charts in rows, below a title and a line that explains them. */
    static ChartPage ofSeveral(String title, String explanation, List<JFreeChart> charts) {
        int columns = charts.size() <= 4 ? 2 : 3;
        int rows = (charts.size() + columns - 1) / columns;
        int top = HEADING + 20;
        Size usual = new Size(columns == 2 ? USUAL.width() : 1560, top + rows * 440);
        return new ChartPage(usual, new Size(USUAL.width(), top + rows * 320), (g, page) -> {
            heading(g, title, page);
            g.setColor(Theme.LIGHT.faintInk());
            g.setFont(Theme.font(Font.PLAIN, 13));
            g.drawString(explanation, 16, HEADING + 6);
            for (int i = 0; i < charts.size(); i++) {
                charts.get(i).draw(g, cell(page, top, i % columns, columns, i / columns, rows));
            }
        });
    }

    /** Returns one cell of a grid that fills a page below its top. */
    private static Rectangle2D cell(Rectangle2D page, int top, int column, int columns, int row, int rows) {
        double width = page.getWidth() / columns;
        double height = (page.getHeight() - top) / rows;
        return new Rectangle2D.Double(column * width, top + row * height, width, height);
    }

    private static void heading(Graphics2D g, String title, Rectangle2D page) {
        g.setColor(Theme.LIGHT.ink());
        Font font = Theme.font(Font.BOLD, 18);
        double share =
                Math.min(1, (page.getWidth() - 48) / g.getFontMetrics(font).stringWidth(title));
        g.setFont(font.deriveFont((float) (share * font.getSize())));
        g.drawString(title, 16, 28);
    }

    /** Writes it at the size that was asked for, if any was. */
    void writeTo(PlotFile plot) {
        new ChartPage(plot.size().orElse(size), least, painter).writeTo(plot.file());
    }

    /** Writes it as SVG if the file's name ends so, and otherwise as PNG. */
    public void writeTo(OutputFile file) {
        if (file.path().toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            file.fill(SvgWriter.of(this));
        } else {
            BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
            Graphics2D g = image.createGraphics();
            paint(g);
            g.dispose();
            file.fill(PngWriter.of(image));
        }
    }

    void paint(Graphics2D g) {
        g.setColor(Theme.LIGHT.paper());
        g.fillRect(0, 0, size.width(), size.height());
        Theme.smooth(g);
        double scale =
                Math.min(1, Math.min((double) size.width() / least.width(), (double) size.height() / least.height()));
        g.scale(scale, scale);
        painter.accept(g, new Rectangle2D.Double(0, 0, size.width() / scale, size.height() / scale));
    }
}
