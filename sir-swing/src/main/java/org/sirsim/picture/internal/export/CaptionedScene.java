package org.sirsim.picture.internal.export;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.function.BiFunction;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.text.Numbers;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.picture.internal.scene.Marker;
import org.sirsim.picture.internal.scene.Scene;

/** A scene for a file, with the day and a legend below it. */
public final class CaptionedScene {
    private static final int MARGIN = 10;
    private static final int LINE = 22;
    private static final int ENTRY = 170;
    private static final int LEAST_WIDTH = 3 * ENTRY;

    private CaptionedScene() {}

    public static BufferedImage draw(Scene scene, SimulationRow row, Plan plan) {
        return draw(scene, row, plan, (width, height) -> new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB));
    }

    /** Paints over the whole of an image, which it asks for by its width and height. */
    static BufferedImage draw(
            Scene scene, SimulationRow row, Plan plan, BiFunction<Integer, Integer, BufferedImage> canvas) {
        Theme theme = Theme.LIGHT;
        Palette palette = new Palette(plan.compartments());
        Dimension size = scene.size();
        int width = Math.max(LEAST_WIDTH, size.width);
        int perLine = width / ENTRY;
        int lines = 1 + (palette.size() + perLine - 1) / perLine;
        BufferedImage image = canvas.apply(width + 2 * MARGIN, size.height + lines * LINE + 2 * MARGIN);
        Graphics2D g = image.createGraphics();
        g.setColor(theme.paper());
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        Graphics2D inner = (Graphics2D) g.create(MARGIN + (width - size.width) / 2, MARGIN, size.width, size.height);
        scene.paint(inner, size.width, size.height, theme);
        inner.dispose();

        Theme.smooth(g);
        int baseline = MARGIN + size.height + LINE;
        g.setColor(theme.ink());
        g.setFont(Theme.font(Font.BOLD, 14));
        g.drawString("Day " + Numbers.brief(row.day()), MARGIN, baseline);
        g.setFont(Theme.font(Font.PLAIN, 12));
        double[] counts = row.shown(plan.units());
        for (int c = 0; c < palette.size(); c++) {
            int x = MARGIN + c % perLine * (width / perLine);
            int y = baseline + (1 + c / perLine) * LINE;
            g.setColor(new Color(palette.of(c)));
            g.fill(Marker.of(plan.compartments(), c).at(x + 6, y - 4, 12));
            g.setColor(theme.ink());
            g.drawString(palette.label(c) + " " + Column.compartment(c, plan).show(counts[c]), x + 16, y);
        }
        g.dispose();
        return image;
    }
}
