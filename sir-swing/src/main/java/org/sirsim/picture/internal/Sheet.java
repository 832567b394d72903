package org.sirsim.picture.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Locale;
import java.util.function.Consumer;
import org.jfree.chart.JFreeChart;
import org.sirsim.internal.io.OutputFile;

/** Charts on light paper, for a file. */
public record Sheet(int width, int height, Consumer<Graphics2D> painter) {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 720;

    public static Sheet of(JFreeChart chart) {
        return new Sheet(WIDTH, HEIGHT, g -> chart.draw(g, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT)));
    }

    /** Puts a narrower chart to the right of a main one. */
    static Sheet of(JFreeChart main, JFreeChart beside) {
        double split = 0.66 * WIDTH;
        return new Sheet(WIDTH, HEIGHT, g -> {
            main.draw(g, new Rectangle2D.Double(0, 0, split, HEIGHT));
            beside.draw(g, new Rectangle2D.Double(split, 0, WIDTH - split, HEIGHT));
        });
    }

    /** Writes it as SVG if the file's name ends so, and otherwise as PNG. */
    public void writeTo(OutputFile file) {
        if (file.path().toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            file.fill(Svg.of(this));
        } else {
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            Graphics2D g = image.createGraphics();
            paint(g);
            g.dispose();
            file.fill(Poster.png(image));
        }
    }

    void paint(Graphics2D g) {
        g.setColor(Theme.LIGHT.paper());
        g.fillRect(0, 0, width, height);
        Theme.smooth(g);
        painter.accept(g);
    }
}
