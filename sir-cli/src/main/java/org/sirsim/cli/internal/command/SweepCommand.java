package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.output.PartialSweep;
import org.sirsim.cli.internal.output.ResultWriter;
import org.sirsim.cli.internal.output.SweepIdentity;
import org.sirsim.cli.internal.output.SweepPlot;
import org.sirsim.cli.internal.output.SweepTable;
import org.sirsim.cli.internal.terminal.Progress;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.experiment.Axis;
import org.sirsim.experiment.Effort;
import org.sirsim.experiment.Sweep;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Assignment;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.scenario.internal.CheckedScenario;

/** Runs a scenario at many values of its keys. */
final class SweepCommand extends Command {
    private static final String FORM = "KEY=FROM:TO:STEP or KEY=A,B,C";

    SweepCommand() {
        super("sweep", "Vary a scenario's keys, with a summary row for each point and run.");
    }

    @Override
    void declare(Flags flags) {
        flags.argument("FILE", 1, 1, "A scenario in TOML, an example's name, or - for standard input.");
        flags.section("Sweep");
        flags.repeatable(
                "--vary",
                "KEY=VALUES",
                "A key to vary, and its values: " + FORM
                        + ". The key may be an intervention's, such as lockdown.from.");
        flags.keys(Destination.RUNS);
        flags.value("--part", "K/N", "Split the sweep into N parts and run only part K, as in 2/10.");
        flags.toggle(
                "--resume",
                "Continue an interrupted sweep from its finished rows, which --output FILE keeps in FILE.partial.");
        ScenarioFlags.declareAll(flags);
        Destination.declare(flags, false);
        SweepPlot.declare(flags);
    }

    @Override
    void run(Arguments arguments, Terminal terminal) throws IOException {
        if (!arguments.has("--vary")) {
            throw new InputException("sir sweep needs --vary " + FORM + ".");
        }
        arguments.refuse("on a sweep, whose rows are totals", "--by-group");
        String file = arguments.positional().get(0);
        CheckedScenario scenario = ScenarioFlags.read(file, arguments, terminal).build();
        try (Destination destination = new Destination(arguments, terminal, List.of(scenario), Format.TABLE, false);
                PartialSweep partial = PartialSweep.of(destination, terminal).orElse(null)) {
            if (partial == null) {
                arguments.refuse("without a file for --output", "--resume");
            }
            // A seed that was drawn for the interrupted sweep holds for the rest of it.
            if (partial != null
                    && arguments.has("--resume")
                    && !arguments.has("--part")
                    && scenario.drewSeed()
                    && partial.seed().isPresent()) {
                String seed = partial.seed().orElseThrow();
                scenario = scenario.toBuilder()
                        .set(Model.SEED.name(), seed, Origin.NOWHERE)
                        .build();
            }
            sweep(scenario, arguments, terminal, destination, partial);
        }
    }

    private static void sweep(
            CheckedScenario scenario,
            Arguments arguments,
            Terminal terminal,
            Destination destination,
            @Nullable PartialSweep partial)
            throws IOException {
        List<Axis> axes =
                arguments.values("--vary").stream().map(SweepCommand::axis).toList();
        int readBefore = terminal.files().inputs().size();
        Sweep sweep = Sweep.of(scenario, axes);
        // Checking the points has opened any files that the axes name.
        List<Path> dataFiles = Stream.concat(
                        scenario.inputs().stream(),
                        terminal.files().inputs().stream().skip(readBefore))
                .toList();
        sweep.keys().forEach(key -> arguments.refuse("because --vary sets " + key, Flags.flag(key)));
        int runs = arguments.find(Destination.RUNS).orElse(1);
        int[] part = part(arguments.value("--part").orElse("1/1"));
        Sweep share = arguments.has("--part") ? sweep.part(part[0], part[1]) : sweep;
        long size = share.size(Effort.runs(runs));
        SweepTable table = new SweepTable(sweep, axes);
        SweepPlot plot = new SweepPlot(arguments, destination, sweep, axes, table.figures());
        long done = 0;
        if (partial == null) {
            destination.open();
        } else {
            done = partial.open(
                    SweepIdentity.of(scenario, dataFiles, sweep, arguments, destination.format()),
                    arguments.has("--resume"),
                    size,
                    plot);
        }
        ResultWriter results = destination.results(
                Map.of("scenario", scenario.plain()),
                scenario.seed(),
                false,
                scenario.plan().compartments());
        results.columns(table.columns());
        AtomicBoolean random = new AtomicBoolean(scenario.seed().isPresent());
        try (Progress progress = new Progress(terminal, "Runs", size - done, true)) {
            share.after(done).run(destination.effort(runs, progress), entry -> {
                try {
                    results.row(table.cells(entry));
                    if (partial == null) {
                        destination.flushNowAndThen();
                    } else {
                        partial.keep(entry);
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                destination.warn(entry.warnings());
                plot.add(entry);
                random.compareAndSet(false, entry.seed().isPresent());
            });
        }
        if (!random.get() && (!scenario.notes().isEmpty() || sweep.keys().contains(Model.SEED.name()))) {
            terminal.note(Model.IDLE_SEED);
        }
        results.summary(Map.of());
        destination.finish();
        plot.draw(scenario.titleOr(ScenarioFlags.title(arguments.positional().get(0))));
    }

    private static Axis axis(String text) {
        Assignment pair = Assignment.parse(text, "--vary", FORM);
        String[] range = pair.value().split(":", -1);
        if (range.length == 1) {
            // Semicolons let the values have decimal commas.
            String[] values = (pair.value().contains(";")
                            ? Arrays.stream(pair.value().split(";", -1))
                            : ScenarioFlags.splitAtCommas(pair.value(), ",").stream())
                    .map(String::strip)
                    .toArray(String[]::new);
            if (Arrays.stream(values).distinct().count() < values.length
                    || Arrays.stream(values).anyMatch(value -> value.matches("0\\d+"))) {
                throw new InputException(
                        "--vary has " + Words.quote(text)
                                + ", in which commas set the values apart. Write each value once, with a decimal point and no thousands separator.");
            }
            return Axis.of(pair.name(), values);
        }
        try {
            if (range.length != 3) {
                throw new InvalidValue("it takes " + FORM);
            }
            return Axis.range(
                    pair.name(), NumberText.parse(range[0]), NumberText.parse(range[1]), NumberText.parse(range[2]));
        } catch (InvalidValue invalid) {
            throw new InputException("--vary has " + Words.quote(text) + ", but "
                    + invalid.reason().replace("it must be a number", "FROM, TO and STEP must be numbers") + ".");
        }
    }

    private static int[] part(String text) {
        if (!text.matches("\\d{1,9}/\\d{1,9}")) {
            throw new InputException("--part is " + Words.quote(text) + ", but it must be K/N, such as 2/10.");
        }
        return Arrays.stream(text.split("/", 2)).mapToInt(Integer::parseInt).toArray();
    }
}
