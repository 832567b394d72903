package org.sirsim.viewer.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.tablewriter.CsvTable;
import org.sirsim.internal.tablewriter.RunTable;
import org.sirsim.picture.internal.Extras;
import org.sirsim.picture.internal.Look;
import org.sirsim.picture.internal.Pictures;
import org.sirsim.picture.internal.Poster;
import org.sirsim.picture.internal.RunChart;
import org.sirsim.picture.internal.Scene;
import org.sirsim.picture.internal.Sheet;
import org.sirsim.picture.internal.Theme;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.Moment;

/** What the viewer can write out. Pictures are always on light paper. */
public final class Exports {
    private Exports() {}

    public static FileActions.Export chart(String title, Moment moment, Look look, Extras extras) {
        return (file, progress) -> Sheet.of(new RunChart(moment.history(), look, extras, Theme.LIGHT)
                        .draw(moment.scenario().titleOr(title), Optional.of(moment.row())))
                .writeTo(file);
    }

    public static FileActions.Export picture(Moment moment, Scene scene) {
        return (file, progress) -> file.fill(
                Poster.png(Poster.draw(scene, moment.row(), moment.scenario().plan())));
    }

    /** Films the whole run, until nobody is infected. */
    public static FileActions.Export animation(CheckedScenario scenario, int millis) {
        return (file, progress) -> {
            EngineSimulation run = scenario.start();
            Pictures.Film film = Pictures.film(file, run, millis);
            for (film.shoot(); run.hasNext() && !run.isOverForGood(); film.shoot()) {
                step(run, progress);
            }
            film.finish();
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
