package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.flags.SeriesFlags;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.ResultWriter;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.rt.RtEstimate;
import org.sirsim.series.Series;

/** Estimates Rt from daily counts. */
final class RtCommand extends Command {
    private static final ParameterKey<Double> MEAN =
            ParameterKey.number("serial_interval", 0, 1000, "Mean days from one case's onset to the next one's.");
    private static final ParameterKey<Double> SD =
            ParameterKey.number("serial_sd", 0, 1000, "Their standard deviation.");
    private static final ParameterKey<Integer> WINDOW = ParameterKey.whole(
                    "window", 1, 1000, "Days over which Rt is taken as constant.")
            .byDefault(7);

    RtCommand() {
        super("rt", "Estimate Rt from daily counts, with no model.");
    }

    @Override
    void declare(Flags flags) {
        flags.argument("FILE", 1, 1, "A table of daily counts, or - for standard input.");
        flags.value("--column", "NAME", "The column of new cases, or a sum such as a+b.");
        flags.keys(MEAN, SD, WINDOW);
        SeriesFlags.declare(flags);
        Destination.declare(flags, false);
        flags.hide("--threads");
    }

    @Override
    void run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.refuse("here", "--threads");
        if (!(arguments.has("--column") || arguments.has("--line-list"))
                || arguments.find(MEAN).isEmpty()
                || arguments.find(SD).isEmpty()) {
            throw new InputException(
                    "sir rt needs a column and a serial interval, as in sir rt cases.csv --column cases --serial-interval 2.6 --serial-sd 1.5.");
        }
        String file = arguments.positional().get(0);
        try (Destination destination = Destination.forTable(arguments, terminal, List.of())) {
            Optional<OutputFile> plot = destination.plot();
            Series series = SeriesFlags.open(file, arguments, terminal)
                    .read(arguments.value("--column").orElse(""));
            destination.note(series.notes());
            RtEstimate estimate = RtEstimate.of(
                    series,
                    arguments.find(MEAN).orElseThrow(),
                    arguments.find(SD).orElseThrow(),
                    arguments.get(WINDOW));
            ResultWriter results = destination.results(Map.of("column", series.name()));
            Stream<String> names = Stream.of("mean", "sd", "q025", "q50", "q975");
            results.columns(DataCommand.columns(series, names.map(name -> new Column(name, 7, 3))));
            for (RtEstimate.Window rt : estimate.windows()) {
                results.row(DataCommand.row(series, rt.day(), rt.mean(), rt.sd(), rt.q025(), rt.q50(), rt.q975()));
            }
            results.summary(Map.of());
            destination.finish();
            destination.warn(estimate.warnings());
            plot.ifPresent(png -> Pictures.rt(png, ScenarioFlags.title(file), series, estimate));
        }
    }
}
