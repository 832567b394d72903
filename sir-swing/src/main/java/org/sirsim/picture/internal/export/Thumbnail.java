package org.sirsim.picture.internal.export;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.model.Lattice;
import org.sirsim.internal.model.NetworkView;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.picture.internal.chart.History;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.picture.internal.scene.SceneFactory;
import org.sirsim.scenario.internal.CheckedScenario;

/** A small picture of a scenario: its people on the way up to the peak, or else the curves of its infected. */
public final class Thumbnail {
    private Thumbnail() {}

    public static BufferedImage of(CheckedScenario scenario, int width, int height, Theme theme) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setColor(theme.paper());
        g.fillRect(0, 0, width, height);
        List<SimulationRow> rows = History.of(scenario).rows();
        EngineSimulation run = scenario.start(1);
        if (run.engine().view() instanceof Lattice || run.engine().view() instanceof NetworkView) {
            double peak = rows.stream()
                    .max(Comparator.comparingDouble(SimulationRow::cases))
                    .orElseThrow()
                    .day();
            while (run.row().day() < 0.7 * peak) {
                run.step();
            }
            g.translate(0, (height - width) / 2);
            new SceneFactory(run).take().paint(g, width, width, theme);
        } else {
            paintCurves(g, scenario.plan().compartments(), rows, width, height, theme);
        }
        g.dispose();
        return image;
    }

    private static void paintCurves(
            Graphics2D g, Compartments compartments, List<SimulationRow> rows, int width, int height, Theme theme) {
        int[] infected = IntStream.range(0, compartments.size())
                .filter(c -> Compartments.contains(compartments.infected(), c))
                .toArray();
        double top = rows.stream()
                .flatMapToDouble(row -> Arrays.stream(infected).mapToDouble(row::count))
                .max()
                .orElse(1);
        double days = rows.get(rows.size() - 1).day();
        Theme.smooth(g);
        g.setStroke(new BasicStroke(width / 80f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (int c : infected) {
            Path2D curve = new Path2D.Double();
            curve.moveTo(0, height * 0.94);
            rows.forEach(row -> curve.lineTo(width * row.day() / days, height * (0.94 - 0.84 * row.count(c) / top)));
            g.setColor(theme.mark(new Palette(compartments).of(c)));
            g.draw(curve);
            curve.lineTo(width, height * 0.94);
            g.setColor(Theme.translucent(g.getColor(), 0.2));
            g.fill(curve);
        }
    }
}
