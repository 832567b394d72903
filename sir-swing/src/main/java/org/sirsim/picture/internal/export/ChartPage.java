package org.sirsim.picture.internal.export;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jfree.chart.JFreeChart;
import org.sirsim.experiment.Draws;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.picture.internal.chart.InferenceCharts;
import org.sirsim.picture.internal.colour.Theme;

/** Charts on light paper, for a file. */
public record ChartPage(int width, int height, Consumer<Graphics2D> painter) {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 720;
    private static final int HEADING = 44;

    public static ChartPage of(JFreeChart chart) {
        return new ChartPage(WIDTH, HEIGHT, g -> chart.draw(g, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT)));
    }

    /** Puts a narrower chart to the right of a main one. */
    static ChartPage of(JFreeChart main, JFreeChart beside) {
        double split = 0.66 * WIDTH;
        return new ChartPage(WIDTH, HEIGHT, g -> {
            main.draw(g, new Rectangle2D.Double(0, 0, split, HEIGHT));
            beside.draw(g, new Rectangle2D.Double(split, 0, WIDTH - split, HEIGHT));
        });
    }

    /** Puts each value's histogram on the diagonal, and each pair's draws below it. */
    static ChartPage ofPairs(String title, Draws draws) {
        List<String> names = draws.names().subList(1, draws.names().size());
        int side = Math.max(220, 1000 / Math.max(2, names.size()));
        int size = side * names.size();
        return new ChartPage(size, size + HEADING, g -> {
            heading(g, title + ": the posterior, with a colour for each chain");
            for (int row = 0; row < names.size(); row++) {
                for (int column = 0; column <= row; column++) {
                    InferenceCharts.pair(names.get(column), names.get(row), draws)
                            .draw(g, new Rectangle2D.Double(column * side, HEADING + row * side, side, side));
                }
            }
        });
    }

    /** Puts small charts in rows, below a title and a line that explains them. */
    static ChartPage ofSeveral(String title, String explanation, List<JFreeChart> charts) {
        int columns = charts.size() <= 4 ? 2 : 3;
        int rows = (charts.size() + columns - 1) / columns;
        int width = columns == 2 ? WIDTH / 2 : 520;
        int height = 440;
        int top = HEADING + 20;
        return new ChartPage(columns * width, top + rows * height, g -> {
            heading(g, title);
            g.setColor(Theme.LIGHT.faintInk());
            g.setFont(Theme.font(Font.PLAIN, 13));
            g.drawString(explanation, 16, HEADING + 6);
            for (int i = 0; i < charts.size(); i++) {
                int row = i / columns;
                charts.get(i).draw(g, new Rectangle2D.Double(i % columns * width, top + row * height, width, height));
            }
        });
    }

    private static void heading(Graphics2D g, String title) {
        g.setColor(Theme.LIGHT.ink());
        g.setFont(Theme.font(Font.BOLD, 18));
        g.drawString(title, 16, 28);
    }

    /** Writes it as SVG if the file's name ends so, and otherwise as PNG. */
    public void writeTo(OutputFile file) {
        if (file.path().toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            file.fill(SvgWriter.of(this));
        } else {
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            Graphics2D g = image.createGraphics();
            paint(g);
            g.dispose();
            file.fill(PngWriter.of(image));
        }
    }

    void paint(Graphics2D g) {
        g.setColor(Theme.LIGHT.paper());
        g.fillRect(0, 0, width, height);
        Theme.smooth(g);
        painter.accept(g);
    }
}
