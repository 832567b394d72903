package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.flags.SeriesFlags;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.ResultWriter;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.picture.internal.export.PlotFile;
import org.sirsim.rt.RtEstimate;
import org.sirsim.rt.SerialInterval;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;

/** Estimates Rt from daily or weekly counts. */
final class RtCommand extends Command {
    private static final String EXAMPLE = "sir rt cases.csv --column cases --serial-interval 2.6 --serial-sd 1.5";
    private static final ParameterKey<Double> MEAN = ParameterKey.number(
            "serial_interval",
            0,
            1000,
            "Mean days from one case's onset to the next one's. Or the chances of 0, 1, 2... days, as in 0,0.3,0.5,0.2.");
    private static final ParameterKey<Double> CHANCE = ParameterKey.share("serial_interval", "One day's chance.");
    private static final ParameterKey<Double> SD = ParameterKey.number(
            "serial_sd",
            0,
            1000,
            "The serial interval's standard deviation, in days. Needed when --serial-interval is a mean.");
    private static final ParameterKey<Integer> WINDOW = ParameterKey.whole(
                    "window",
                    1,
                    1000,
                    "Days over which Rt is taken as constant, rounded up to whole weeks for weekly counts.")
            .byDefault(7);

    RtCommand() {
        super("rt", "Estimate Rt from daily or weekly counts, with no model.");
    }

    @Override
    void declare(Flags flags) {
        flags.argument("FILE", 1, 1, "A table of daily or weekly counts, or - for standard input.");
        flags.value("--column", "NAME", "The column of new cases, or a sum such as a+b.");
        flags.value("--imported", "COLUMN", "The cases infected elsewhere. --column then holds only the local ones.");
        flags.keys(MEAN, SD, WINDOW);
        SeriesFlags.declare(flags);
        Destination.declare(flags, false);
        flags.hide("--threads");
    }

    @Override
    void run(Arguments arguments, Terminal terminal) throws IOException {
        arguments.refuse("here", "--threads");
        if (!(arguments.has("--column") || arguments.has("--line-list")) || !arguments.has("--serial-interval")) {
            throw new InputException("sir rt needs a column and a serial interval, as in " + EXAMPLE + ".");
        }
        SerialInterval serial = serialInterval(arguments);
        String column = arguments.value("--column").orElse("");
        arguments.value("--imported").ifPresent(imported -> requireApart(column, imported, arguments));
        String file = arguments.positional().get(0);
        try (Destination destination = Destination.forTable(arguments, terminal, List.of())) {
            Optional<PlotFile> plot = destination.plot();
            CaseFile cases = SeriesFlags.open(file, arguments, terminal);
            Series series = cases.read(column);
            Optional<Series> imported = arguments.value("--imported").map(cases::read);
            Set<String> notes = new LinkedHashSet<>(series.notes());
            imported.ifPresent(other -> {
                notes.addAll(other.notes());
                notes.add(Words.quote(series.name()) + " is taken as the local cases alone, without those in "
                        + Words.quote(other.name()) + ".");
            });
            destination.note(List.copyOf(notes));
            int window = arguments.get(WINDOW);
            RtEstimate estimate = imported.map(other -> RtEstimate.of(series, other, serial, window))
                    .orElseGet(() -> RtEstimate.of(series, serial, window));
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

    /** Reads a mean with its standard deviation, or a list of chances. */
    private static SerialInterval serialInterval(Arguments arguments) {
        String text = arguments.value("--serial-interval").orElseThrow().strip();
        if (!text.contains(",")) {
            return SerialInterval.gamma(
                    arguments.find(MEAN).orElseThrow(),
                    arguments
                            .find(SD)
                            .orElseThrow(() -> new InputException(
                                    "A mean serial interval needs --serial-sd too, as in " + EXAMPLE + ".")));
        }
        if (text.matches("[1-9]\\d*,\\d+")) {
            throw new InputException("--serial-interval is " + Words.quote(text) + ". Write a mean with a point, as in "
                    + text.replace(',', '.') + ".");
        }
        arguments.refuse("with a list of chances", "--serial-sd");
        return SerialInterval.ofChances(Stream.of(text.replaceAll("^\\[|]$", "").split(",", -1))
                .mapToDouble(chance -> Setting.parse(CHANCE, chance.strip(), Origin.at("--serial-interval"))
                        .value())
                .toArray());
    }

    /** Refuses flags that would count a case as both local and imported. */
    private static void requireApart(String local, String imported, Arguments arguments) {
        if (arguments.has("--line-list")) {
            throw new InputException(
                    "--imported needs a column of counts, which a line list lacks."
                            + " Give each row a 1 or a 0 in a column of local cases and in one of imported cases, and use --sum.");
        }
        List<String> terms = List.of(local.split("\\+", 0));
        for (String term : imported.split("\\+", 0)) {
            if (Words.indexOf(term, terms) >= 0) {
                throw new InputException(Words.quote(term.strip())
                        + " is in both --column and --imported. Give --column only the local cases.");
            }
        }
    }
}
