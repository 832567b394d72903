package org.sirsim.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sirsim.InputException;
import org.sirsim.experiment.Axis;
import org.sirsim.experiment.Effort;
import org.sirsim.experiment.Sweep;
import org.sirsim.parameter.internal.Key;
import org.sirsim.scenario.internal.Setup;
import org.sirsim.text.internal.NumberText;
import org.sirsim.text.internal.Unfit;
import org.sirsim.text.internal.Words;

/** Runs a scenario at many values of its keys. */
final class SweepCommand implements Command {
    private static final String FORM = "KEY=FROM:TO:STEP or KEY=A,B,C";

    @Override
    public String name() {
        return "sweep";
    }

    @Override
    public String help() {
        return "Vary a scenario's keys, with a summary row for each point and run.";
    }

    @Override
    public void declare(Flags flags) {
        flags.argument("FILE", 1, 1, "A scenario in TOML, or - for standard input.");
        flags.repeatable(
                "--vary",
                "KEY=VALUES",
                "An axis: " + FORM + ". The key may be an intervention's, such as lockdown.from.");
        flags.key(Destination.RUNS, false);
        flags.value("--part", "K/N", "Run only the Kth of N shares, from 1.");
        ScenarioFlags.declareAll(flags);
        Destination.declare(flags);
        SweepPlot.declare(flags);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws IOException {
        if (!arguments.has("--vary")) {
            throw new InputException("sir sweep needs --vary " + FORM + ".");
        }
        String file = arguments.positional().get(0);
        Setup setup = ScenarioFlags.read(file, arguments, terminal).build();
        List<Axis> axes =
                arguments.values("--vary").stream().map(SweepCommand::axis).toList();
        Sweep sweep = Sweep.of(setup, axes);
        sweep.keys().forEach(key -> arguments.refuse("because --vary sets " + key, Key.flag(key)));
        int runs = arguments.find(Destination.RUNS).orElse(1);
        int[] part = part(arguments.value("--part").orElse("1/1"));

        Sweep share = arguments.has("--part") ? sweep.part(part[0], part[1]) : sweep;
        long size = share.size(Effort.runs(runs));

        try (Destination destination = new Destination(
                        arguments, terminal, ScenarioFlags.inputs(arguments, List.of(setup)), Format.TABLE, false);
                Progress progress = new Progress(terminal, "Runs", size, true)) {
            SweepTable table = new SweepTable(sweep, axes);
            SweepPlot plot = new SweepPlot(arguments, destination, sweep, axes, table.figures());
            Sheet sheet = destination.sheet(
                    Map.of("scenario", setup.plain()),
                    setup.seed(),
                    false,
                    setup.plan().compartments());
            sheet.columns(table.columns());
            share.run(destination.effort(runs, progress), entry -> {
                write(table.cells(entry), sheet, destination);
                destination.warn(entry.warnings());
                plot.add(entry, runs);
            });
            sheet.summary(Map.of());
            destination.finish();
            plot.draw(ScenarioFlags.title(file));
        }
    }

    private static void write(List<Object> cells, Sheet sheet, Destination destination) {
        try {
            sheet.row(cells);
            destination.flushNowAndThen();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Axis axis(String text) {
        String[] pair = ScenarioFlags.pair(text, "--vary", FORM);
        String[] range = pair[1].split(":", -1);
        if (range.length == 1) {
            // Semicolons let the values have decimal commas.
            String[] values = Arrays.stream(pair[1].split(pair[1].contains(";") ? ";" : ",", -1))
                    .map(String::strip)
                    .toArray(String[]::new);
            if (Arrays.stream(values).distinct().count() < values.length
                    || Arrays.stream(values).anyMatch(value -> value.matches("0\\d+"))) {
                throw new InputException(
                        "--vary has " + Words.quote(text)
                                + ", in which commas set the values apart. Write each value once, with a decimal point and no thousands separator.");
            }
            return Axis.of(pair[0], values);
        }
        try {
            if (range.length != 3) {
                throw new Unfit("it takes " + FORM);
            }
            return Axis.range(
                    pair[0], NumberText.parse(range[0]), NumberText.parse(range[1]), NumberText.parse(range[2]));
        } catch (Unfit unfit) {
            throw new InputException("--vary has " + Words.quote(text) + ", but "
                    + unfit.reason().replace("it must be a number", "FROM, TO and STEP must be numbers") + ".");
        }
    }

    private static int[] part(String text) {
        if (!text.matches("\\d{1,9}/\\d{1,9}")) {
            throw new InputException("--part is " + Words.quote(text) + ", but it must be K/N, such as 2/10.");
        }
        return Arrays.stream(text.split("/", 2)).mapToInt(Integer::parseInt).toArray();
    }
}
