package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.output.GridText;
import org.sirsim.cli.internal.output.ResultWriter;
import org.sirsim.cli.internal.output.RowListener;
import org.sirsim.cli.internal.output.TransmissionsFile;
import org.sirsim.cli.internal.output.Watch;
import org.sirsim.cli.internal.terminal.Progress;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.model.Lattice;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.simulation.SimulationSummary;
import org.sirsim.internal.simulation.Trace;
import org.sirsim.internal.tablewriter.RunTable;
import org.sirsim.picture.internal.chart.ChartOptions;
import org.sirsim.picture.internal.chart.History;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.picture.internal.export.PlotFile;
import org.sirsim.scenario.internal.CheckedScenario;

/** Runs a scenario once, and hands each row to the table, the grid's printout and the pictures. */
record SingleRun(Arguments arguments, Terminal terminal, Destination destination) {

    void run(CheckedScenario scenario, String title) throws IOException {
        Optional<PlotFile> plot = destination.plot();
        Optional<OutputFile> snapshot = destination.file(Simulate.SNAPSHOT, ".png");
        Optional<OutputFile> gif = destination.file(Simulate.ANIMATE, ".gif");
        ChartOptions chartOptions = plot.isPresent() ? PlotFlags.read(arguments, scenario, false) : null;
        int every = arguments.get(Simulate.EVERY);
        int delay = arguments.get(Simulate.DELAY);

        Optional<TransmissionsFile> tree = arguments.has("--transmissions")
                ? destination.file(Simulate.TRANSMISSIONS, ".csv").map(TransmissionsFile::new)
                : Optional.empty();
        EngineSimulation run = tree.isPresent()
                ? scenario.start(destination.threads(), tree.get())
                : scenario.start(destination.threads());
        if (!scenario.toBuilder().model().hasLattice()) {
            arguments.refuse("on the " + scenario.model() + " model, which has no grid", "--show", "--watch");
        }
        ResultWriter results = destination.results(scenario);
        destination.warn(run.warnings());
        Trace trace = plot.isPresent() ? new Trace() : null;
        Pictures.Animation animation = gif.isPresent() ? Pictures.animation(gif.get(), run, delay) : null;
        play(run, new RunTable(scenario, arguments.has("--estimates")), results, every, trace, animation);

        if (destination.format() == Format.REPORT) {
            run.engine().report().orElseThrow().writeReport(destination.out(), arguments.has("--summary"));
        } else {
            SimulationSummary summary = run.summary();
            if (arguments.has("--summary") && !scenario.outputs().groups().isEmpty()) {
                results.byGroup(scenario.outputs().groups(), summary::shownFor);
            }
            results.summary(summary.shownWithInterventions());
        }
        destination.finish();
        destination.warn(run.warnings());
        if (tree.isPresent()) {
            tree.get().finish();
        }
        if (animation != null) {
            animation.finish();
        }
        if (snapshot.isPresent()) {
            Pictures.snapshot(snapshot.get(), run);
        }
        if (trace != null && chartOptions != null) {
            Pictures.run(plot.get(), title, new History(scenario, trace.rows(), run.activeDays()), chartOptions);
        }
    }

    private void play(
            EngineSimulation run,
            RunTable table,
            ResultWriter results,
            int every,
            @Nullable Trace trace,
            Pictures.@Nullable Animation animation)
            throws IOException {

        boolean untilOver = arguments.has("--until-over");
        try (RowListener display = display(run, table, results);
                Progress progress = new Progress(terminal, "Days", run.days(), !arguments.has("--watch"))) {
            SimulationRow previous = null;
            for (int index = 0; ; index++) {
                SimulationRow row = run.row();
                boolean last = !run.hasNext() || (untilOver && run.isOverForGood());
                if (trace != null) {
                    trace.add(row);
                }
                if (last || index % every == 0) {
                    if (display != null) {
                        for (List<Object> cells : table.lines(previous, row)) {
                            display.row(cells);
                        }
                    }
                    if (animation != null) {
                        animation.addFrame();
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

    private @Nullable RowListener display(EngineSimulation run, RunTable table, ResultWriter results)
            throws IOException {
        if (arguments.has("--summary") || destination.format() == Format.REPORT) {
            return null;
        }
        if (arguments.has("--show") || arguments.has("--watch")) {
            GridText text = new GridText(
                    (Lattice) run.engine().view(), run.plan().compartments(), table.columns(), destination.hasColour());
            if (arguments.has("--watch") && destination.isScreen()) {
                return new Watch(terminal, text, arguments.get(Simulate.DELAY));
            }
            if (arguments.has("--watch")) {
                terminal.warn("--watch needs a terminal, so the days are printed one after another.");
            }
            return cells -> text.print(cells, destination.out());
        }
        results.columns(table.columns());
        return results;
    }
}
