package org.sirsim.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sirsim.parameter.internal.Key;
import org.sirsim.scenario.internal.Draft;
import org.sirsim.scenario.internal.Setup;
import org.sirsim.text.internal.Words;

/** What sir run and the models' commands share: the flags for a run, and the checks that they all have an effect. */
final class Simulate {
    enum PlotStyle {
        LINES,
        PANELS
    }

    static final Key<Integer> EVERY = Key.whole("every", 1, Key.MOST_DAYS, "Show every Nth row, and the last.")
            .byDefault(1);
    static final Key<PlotStyle> PLOT_STYLE = Key.choice(
                    "plot_style", PlotStyle.values(), "Lines, or a panel of bars for each compartment.")
            .byDefault(PlotStyle.LINES);
    static final Key<Path> ANIMATE = Key.file("animate", "Draw the model day by day, as GIF.");
    static final Key<Path> SNAPSHOT = Key.file("snapshot", "Draw the model on its last day, as PNG.");
    static final Key<Integer> DELAY = Key.whole("delay", 0, 60_000, "Time for each frame of --watch and --animate.")
            .unit("ms")
            .byDefault(80);

    private final Arguments arguments;
    private final Terminal terminal;
    private final String title;
    private final List<Path> scenarioFiles;

    Simulate(Arguments arguments, Terminal terminal, String title, List<Path> scenarioFiles) {
        this.arguments = arguments;
        this.terminal = terminal;
        this.title = title;
        this.scenarioFiles = scenarioFiles;
    }

    static void declare(Flags flags) {
        flags.toggle("--ask", "Ask for the main values.");
        flags.toggle("--summary", "Show the summary alone.");
        flags.key(EVERY, false);
        flags.toggle("--until-over", "Stop at the first row with nobody infected.");
        flags.toggle("--estimates", "Add the columns beta_hat, gamma_hat and r0_hat.");
        flags.toggle("--show", "Print the grid and its counts for every day.");
        flags.toggle("--watch", "Animate the grid in the terminal.");
        flags.key(Destination.RUNS, false);
        Destination.declare(flags);
        flags.key(PLOT_STYLE, false);
        flags.key(ANIMATE, false);
        flags.key(SNAPSHOT, false);
        flags.key(DELAY, false);
    }

    void run(Draft draft, Format usual) throws IOException {
        Setup setup = arguments.has("--ask") ? new Interview(terminal).ask(draft) : draft.build();
        List<Path> inputs = new ArrayList<>(scenarioFiles);
        inputs.addAll(setup.inputs());
        try (Destination destination = new Destination(
                arguments, terminal, inputs, usual, draft.model().hasReport())) {
            refuseIdleFlags(destination.format());
            if (arguments.has("--runs")) {
                new EnsembleRun(arguments, terminal, destination).run(setup, title);
            } else {
                new SingleRun(arguments, terminal, destination).run(setup, title);
            }
        }
    }

    private void refuseIdleFlags(Format format) {
        if (arguments.has("--runs")) {
            arguments.refuse(
                    "on an ensemble, which has no single run to show",
                    "--estimates",
                    "--show",
                    "--watch",
                    "--animate",
                    "--snapshot",
                    "--plot-style");
        }
        if (!arguments.has("--plot")) {
            arguments.refuse("without --plot", "--plot-style");
        }
        if (!arguments.has("--watch") && !arguments.has("--animate")) {
            arguments.refuse("without --watch or --animate", "--delay");
        }
        if (format != Format.TABLE) {
            arguments.refuse("with the format " + Words.of(format), "--show", "--watch");
        }
        if (arguments.has("--summary") || format == Format.REPORT) {
            String reason = format == Format.REPORT
                    ? "on the report. Use --format table"
                    : "with --summary, which shows no rows";
            arguments.refuse(reason, "--estimates", "--show", "--watch");
            if (!arguments.has("--animate")) {
                arguments.refuse(reason, "--every");
            }
        }
        if (arguments.has("--watch")) {
            arguments.refuse("with --watch", "--show", "--output");
        }
    }
}
