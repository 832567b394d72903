package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.flags.SeriesFlags;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.output.ResultWriter;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.rt.RtEstimate;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/** Estimates Rt from daily counts. */
final class RtCommand implements Command {
    private static final ParameterKey<Double> MEAN =
            ParameterKey.number("serial_interval", 0, 1000, "Mean days from one case's onset to the next one's.");
    private static final ParameterKey<Double> SD =
            ParameterKey.number("serial_sd", 0, 1000, "Their standard deviation.");
    private static final ParameterKey<Integer> WINDOW = ParameterKey.whole(
                    "window", 1, 1000, "Days over which Rt is taken as constant.")
            .byDefault(7);

    @Override
    public String name() {
        return "rt";
    }

    @Override
    public String help() {
        return "Estimate Rt from daily counts, with no model.";
    }

    @Override
    public void declare(Flags flags) {
        flags.argument("FILE", 1, 1, "A table of daily counts, or - for standard input.");
        flags.value("--column", "NAME", "The column of new cases, or a sum such as a+b.");
        flags.key(MEAN, false);
        flags.key(SD, false);
        flags.key(WINDOW, false);
        SeriesFlags.declare(flags);
        Destination.declare(flags, false);
        flags.hide("--threads");
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.refuse("here", "--threads");
        if (!(arguments.has("--column") || arguments.has("--line-list"))
                || arguments.find(MEAN).isEmpty()
                || arguments.find(SD).isEmpty()) {
            throw new InputException(
                    "sir rt needs a column and a serial interval, as in sir rt cases.csv --column cases --serial-interval 2.6 --serial-sd 1.5.");
        }
        String file = arguments.positional().get(0);
        try (Destination destination =
                new Destination(arguments, terminal, ScenarioFlags.files(List.of(file)), Format.TABLE, false).open()) {
            Optional<OutputFile> plot = destination.plot();
            Series series = SeriesFlags.open(file, arguments, terminal)
                    .read(arguments.value("--column").orElse(""));
            destination.note(series.notes());
            RtEstimate estimate = RtEstimate.of(
                    series,
                    arguments.find(MEAN).orElseThrow(),
                    arguments.find(SD).orElseThrow(),
                    arguments.get(WINDOW));
            ResultWriter results =
                    destination.results(Map.of("column", series.name()), OptionalLong.empty(), false, null);
            results.columns(Stream.concat(
                            Stream.of(
                                    new Column("day", 5, 0),
                                    new Column(Outputs.DATE, series.firstDate().isPresent() ? 10 : 0, 0)),
                            Stream.of("mean", "sd", "q025", "q50", "q975").map(name -> new Column(name, 7, 3)))
                    .toList());
            for (RtEstimate.Window window : estimate.windows()) {
                results.row(List.of(
                        window.day() + SeriesOptions.firstRow(series),
                        series.firstDate()
                                .<Object>map(date -> date.plusDays(window.day()).toString())
                                .orElse(Double.NaN),
                        window.mean(),
                        window.sd(),
                        window.q025(),
                        window.q50(),
                        window.q975()));
            }
            results.summary(Map.of());
            destination.finish();
            destination.warn(estimate.warnings());
            plot.ifPresent(png -> Pictures.rt(png, ScenarioFlags.title(file), series, estimate));
        }
    }
}
