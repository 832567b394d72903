package org.sirsim.viewer.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jfree.chart.JFreeChart;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.tablewriter.CsvTable;
import org.sirsim.internal.tablewriter.RunTable;
import org.sirsim.picture.internal.chart.ChartOptions;
import org.sirsim.picture.internal.chart.ChartOverlays;
import org.sirsim.picture.internal.chart.RunChart;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.picture.internal.export.CaptionedScene;
import org.sirsim.picture.internal.export.ChartPage;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.picture.internal.export.PngWriter;
import org.sirsim.picture.internal.scene.Scene;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.Snapshot;

/** What the viewer can write out. Pictures are always on light paper. */
public final class Exports {
    private Exports() {}

    public static FileActions.Export chart(
            String title, Snapshot snapshot, ChartOptions options, ChartOverlays overlays) {
        return (file, progress) -> ChartPage.of(new RunChart(snapshot.history(), options, overlays, Theme.LIGHT)
                        .draw(snapshot.scenario().titleOr(title), Optional.of(snapshot.row())))
                .writeTo(file);
    }

    /** Takes what draws a chart on light paper. */
    public static FileActions.Export chart(Supplier<JFreeChart> chart) {
        return (file, progress) -> ChartPage.of(chart.get()).writeTo(file);
    }

    public static FileActions.Export picture(Snapshot snapshot, Scene scene) {
        return (file, progress) -> file.fill(PngWriter.of(
                CaptionedScene.draw(scene, snapshot.row(), snapshot.scenario().plan())));
    }

    /** Animates the whole run, until nobody is infected. */
    public static FileActions.Export animation(CheckedScenario scenario, int millis) {
        return (file, progress) -> {
            EngineSimulation run = scenario.start();
            Pictures.Animation animation = Pictures.animation(file, run, millis);
            for (animation.addFrame(); run.hasNext() && !run.isOverForGood(); animation.addFrame()) {
                step(run, progress);
            }
            animation.finish();
        };
    }

    /** Writes every row of the run, exactly as sir run does. */
    public static FileActions.Export table(CheckedScenario scenario) {
        return (file, progress) -> file.fill(out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            RunTable table = new RunTable(scenario, false);
            CsvTable csv = new CsvTable(text, table.columns());
            EngineSimulation run = scenario.start();
            table.lines(null, run.row()).forEach(csv::add);
            while (run.hasNext()) {
                table.lines(run.row(), step(run, progress)).forEach(csv::add);
            }
            text.flush();
        });
    }

    private static SimulationRow step(EngineSimulation run, DoubleConsumer progress) {
        Workers.checkCancelled();
        if ((long) run.row().day() % (1 + run.days() / 100) == 0) {
            progress.accept(run.row().day() / run.days());
        }
        return run.step();
    }
}
