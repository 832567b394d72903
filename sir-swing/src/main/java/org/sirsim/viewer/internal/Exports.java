package org.sirsim.viewer.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.function.DoubleConsumer;
import org.sirsim.machine.internal.Workers;
import org.sirsim.picture.internal.Charts;
import org.sirsim.picture.internal.Extras;
import org.sirsim.picture.internal.LiveChart;
import org.sirsim.picture.internal.Pictures;
import org.sirsim.picture.internal.Poster;
import org.sirsim.picture.internal.Theme;
import org.sirsim.scenario.internal.Census;
import org.sirsim.scenario.internal.Run;
import org.sirsim.scenario.internal.Setup;
import org.sirsim.table.internal.CsvTable;
import org.sirsim.table.internal.RunTable;

/** What the viewer can write out. Pictures are always on light paper. */
final class Exports {
    private Exports() {}

    static FileActions.Export chart(String title, Moment moment, long shown, Extras extras, boolean logarithmic) {
        return (file, progress) -> {
            LiveChart chart = new LiveChart(Theme.LIGHT, logarithmic);
            chart.show(moment.history(), moment.row().day(), shown, extras);
            file.fill(Poster.png(Charts.image(chart.titled(title, moment.setup()))));
        };
    }

    static FileActions.Export picture(Moment moment) {
        return (file, progress) -> file.fill(Poster.png(
                Poster.draw(moment.scene(), moment.row(), moment.setup().plan())));
    }

    /** Films the whole run, until nobody is infected. */
    static FileActions.Export animation(Setup setup, int millis) {
        return (file, progress) -> {
            Run run = setup.start();
            Pictures.Film film = Pictures.film(file, run, millis);
            for (film.shoot(); run.hasNext() && !run.isOver(); film.shoot()) {
                step(run, progress);
            }
            film.finish();
        };
    }

    /** Writes every row of the run, exactly as sir run does. */
    static FileActions.Export table(Setup setup) {
        return (file, progress) -> file.fill(out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            RunTable table = new RunTable(setup, false);
            CsvTable csv = new CsvTable(text, table.columns());
            Run run = setup.start();
            csv.add(table.cells(null, run.row()));
            while (run.hasNext()) {
                csv.add(table.cells(run.row(), step(run, progress)));
            }
            text.flush();
        });
    }

    private static Census step(Run run, DoubleConsumer progress) {
        Workers.checkCancelled();
        if ((long) run.row().day() % (1 + run.setup().days() / 100) == 0) {
            progress.accept(run.row().day() / run.setup().days());
        }
        return run.step();
    }
}
