package org.sirsim.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sirsim.picture.internal.History;
import org.sirsim.picture.internal.Pictures;
import org.sirsim.scenario.internal.Census;
import org.sirsim.scenario.internal.Lattice;
import org.sirsim.scenario.internal.Outcome;
import org.sirsim.scenario.internal.Report;
import org.sirsim.scenario.internal.Run;
import org.sirsim.scenario.internal.Setup;
import org.sirsim.scenario.internal.Trace;
import org.sirsim.table.internal.RunTable;
import org.sirsim.text.internal.OutputFile;

/** Runs a scenario once, and hands each row to the table, the grid's printout and the pictures. */
final class SingleRun {
    /** Takes the rows that are shown. */
    interface Display extends AutoCloseable {
        void show(List<Object> cells) throws IOException;

        @Override
        default void close() throws IOException {}
    }

    private final Arguments arguments;
    private final Terminal terminal;
    private final Destination destination;

    SingleRun(Arguments arguments, Terminal terminal, Destination destination) {
        this.arguments = arguments;
        this.terminal = terminal;
        this.destination = destination;
    }

    void run(Setup setup, String title) throws IOException {
        Optional<OutputFile> plot = destination.file(Destination.PLOT, ".png");
        Optional<OutputFile> snapshot = destination.file(Simulate.SNAPSHOT, ".png");
        Optional<OutputFile> animation = destination.file(Simulate.ANIMATE, ".gif");
        boolean panels = arguments.get(Simulate.PLOT_STYLE) == Simulate.PlotStyle.PANELS;
        int every = arguments.get(Simulate.EVERY);
        int delay = arguments.get(Simulate.DELAY);

        Run run = setup.start(destination.threads());
        if (!(run.engine() instanceof Lattice)) {
            arguments.refuse("on the " + setup.model() + " model, which has no grid", "--show", "--watch");
        }
        Sheet sheet = destination.sheet(setup);
        destination.warn(run.warnings());
        Trace trace = plot.isPresent() ? new Trace() : null;
        Pictures.Film film = animation.isPresent() ? Pictures.film(animation.get(), run, delay) : null;
        play(run, sheet, every, trace, film);

        if (destination.format() == Format.REPORT) {
            ((Report) run.engine()).writeReport(destination.out(), arguments.has("--summary"));
        } else {
            sheet.summary(summaryOf(run.summary()));
        }
        destination.finish();
        destination.warn(run.warnings());
        if (film != null) {
            film.finish();
        }
        if (snapshot.isPresent()) {
            Pictures.snapshot(snapshot.get(), run);
        }
        if (trace != null) {
            History history = new History(setup, trace.rows(), run.activeDays());
            if (panels) {
                Pictures.panels(plot.get(), title, history);
            } else {
                Pictures.lines(plot.get(), title, history);
            }
        }
    }

    private void play(Run run, Sheet sheet, int every, @Nullable Trace trace, Pictures.@Nullable Film film)
            throws IOException {
        RunTable table = new RunTable(run.setup(), arguments.has("--estimates"));
        boolean untilOver = arguments.has("--until-over");
        try (Display display = display(run, table, sheet);
                Progress progress = new Progress(terminal, "Days", run.setup().days(), !arguments.has("--watch"))) {
            Census previous = null;
            for (int index = 0; ; index++) {
                Census row = run.row();
                boolean last = !run.hasNext() || (untilOver && run.isOver());
                if (trace != null) {
                    trace.add(row);
                }
                if (last || index % every == 0) {
                    if (display != null) {
                        display.show(table.cells(previous, row));
                    }
                    if (film != null) {
                        film.shoot();
                    }
                }
                if (last) {
                    return;
                }
                destination.flushNowAndThen();
                progress.reach((long) row.day());
                previous = row;
                run.step();
            }
        }
    }

    private @Nullable Display display(Run run, RunTable table, Sheet sheet) throws IOException {
        if (arguments.has("--summary") || destination.format() == Format.REPORT) {
            return null;
        }
        if (arguments.has("--show") || arguments.has("--watch")) {
            GridText text = new GridText(
                    (Lattice) run.engine(),
                    run.setup().plan().compartments(),
                    table.columns(),
                    destination.hasColour());
            if (arguments.has("--watch") && destination.isScreen()) {
                return new Watch(terminal, text, arguments.get(Simulate.DELAY));
            }
            if (arguments.has("--watch")) {
                terminal.warn("--watch needs a terminal, so the days are printed one after another.");
            }
            return cells -> text.print(cells, destination.out());
        }
        sheet.columns(table.columns());
        return sheet::row;
    }

    private static Map<String, Object> summaryOf(Outcome outcome) {
        Map<String, Object> summary = outcome.shown();
        if (!outcome.interventions().isEmpty()) {
            summary.put("interventions", outcome.interventions());
        }
        return summary;
    }
}
