package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.Prompts;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** What sir run and the models' commands share: the flags for a run, and the checks that they all have an effect. */
record Simulate(Arguments arguments, Terminal terminal, String title) {

    static final ParameterKey<Integer> EVERY = ParameterKey.whole(
                    "every", 1, ParameterKey.MOST_DAYS, "Show every Nth row, and the last.")
            .byDefault(1);

    static final ParameterKey<Path> ANIMATE = ParameterKey.file("animate", "Draw the model day by day, as GIF.");
    static final ParameterKey<Path> SNAPSHOT = ParameterKey.file("snapshot", "Draw the model on its last day, as PNG.");
    static final ParameterKey<Path> TRANSMISSIONS =
            ParameterKey.file("transmissions", "On a network, write day,from,to for every infection, as CSV.");
    static final ParameterKey<Integer> DELAY = ParameterKey.whole(
                    "delay", 0, 60_000, "Time for each frame of an animation.")
            .unit("ms")
            .byDefault(80);

    static void declare(Flags flags, boolean hasReport) {
        flags.section(ParameterKey.Subject.RUN);
        flags.toggle("--ask", "Ask for the main values one by one, in the terminal.");
        flags.toggle("--until-over", "Stop at the first row with nobody infected.");
        flags.keys(Destination.RUNS, Destination.DRAWS);
        flags.section(Flags.RESULTS);
        flags.toggle("--summary", "Show only the summary.");
        flags.keys(EVERY);
        flags.toggle(
                "--estimates",
                "Estimate beta, gamma and R0 from the run's own rows, as the columns beta_hat, gamma_hat and r0_hat.");
        flags.keys(TRANSMISSIONS);
        Destination.declare(flags, hasReport);
        PlotFlags.declare(flags);
        flags.keys(ANIMATE, SNAPSHOT);
        flags.toggle("--show", "Print the grid and its counts for every day.");
        flags.toggle("--watch", "Animate the grid in the terminal.");
        flags.keys(DELAY);
    }

    void run(ScenarioBuilder builder, Format usual) throws IOException {
        CheckedScenario scenario = arguments.has("--ask") ? new Prompts(terminal).ask(builder) : builder.build();
        try (Destination destination = new Destination(
                        arguments,
                        terminal,
                        List.of(scenario),
                        usual,
                        builder.model().hasReport())
                .open()) {
            refuseIdleFlags(destination.format());
            if (isEnsemble()) {
                new EnsembleRun(arguments, destination).run(scenario, scenario.titleOr(title));
            } else {
                new SingleRun(arguments, terminal, destination).run(scenario, scenario.titleOr(title));
            }
        }
    }

    private boolean isEnsemble() {
        return arguments.has("--runs") || arguments.has("--draws");
    }

    private void refuseIdleFlags(Format format) {
        if (isEnsemble()) {
            arguments.refuse(
                    "on an ensemble, which has no single run to show",
                    "--estimates",
                    "--show",
                    "--watch",
                    "--animate",
                    "--snapshot",
                    "--transmissions");
        }
        if (!arguments.has("--plot")) {
            arguments.refuse("without --plot", "--plot-style", PlotFlags.LOG, "--plot-only");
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
