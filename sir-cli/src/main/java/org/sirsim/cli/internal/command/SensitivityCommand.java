package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.output.ResultWriter;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.experiment.Interval;
import org.sirsim.experiment.Sensitivity;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Assignment;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.TextType;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.picture.internal.export.PlotFile;
import org.sirsim.scenario.internal.CheckedScenario;

/** Says which of some uncertain values a figure depends on. */
final class SensitivityCommand extends Command {
    private static final String FORM = "KEY=LOW:HIGH";

    private static final ParameterKey<Integer> SAMPLES = ParameterKey.whole(
                    "samples",
                    1,
                    ParameterKey.MOST_RUNS,
                    "Random samples of the varied values. Each takes two runs, plus one for each varied key.")
            .byDefault(1024);
    private static final ParameterKey<String> FIGURE = new ParameterKey<>(
                    "figure",
                    new TextType("a figure of the summary", false),
                    "The result to study: any figure of the summary, such as peak_infected.")
            .byDefault("total_infections");

    SensitivityCommand() {
        super("sensitivity", "Find which uncertain values matter most to a result.");
    }

    @Override
    void declare(Flags flags) {
        flags.argument("FILE", 1, 1, "A scenario in TOML, an example's name, or - for standard input.");
        flags.section("Sensitivity");
        flags.repeatable("--vary", FORM, "A key to vary, and its range. Every value in the range is equally likely.");
        flags.keys(FIGURE, SAMPLES);
        ScenarioFlags.declareAll(flags);
        Destination.declare(flags, false);
    }

    @Override
    void run(Arguments arguments, Terminal terminal) throws IOException {
        if (!arguments.has("--vary")) {
            throw new InputException("sir sensitivity needs --vary " + FORM + ".");
        }
        arguments.refuse("here, since the figures are totals", "--by-group");
        String file = arguments.positional().get(0);
        CheckedScenario scenario = ScenarioFlags.read(file, arguments, terminal).build();
        List<Sensitivity.Range> ranges = arguments.values("--vary").stream()
                .map(SensitivityCommand::range)
                .toList();
        ranges.forEach(range -> arguments.refuse("because --vary sets " + range.key(), Flags.flag(range.key())));
        try (Destination destination = Destination.forTable(arguments, terminal, List.of(scenario))) {
            Optional<PlotFile> plot = destination.plot();
            int samples = arguments.get(SAMPLES);
            String figure = arguments.get(FIGURE);
            long runs = (long) samples * (ranges.size() + (scenario.seed().isPresent() ? 3 : 2));
            Sensitivity found = destination.withProgress(
                    samples, runs, effort -> Sensitivity.run(scenario, ranges, figure, effort));
            write(found, figure, runs, destination.results(scenario));
            destination.finish();
            destination.warn(found.warnings());
            if (destination.format() == Format.CSV && found.chance().isPresent()) {
                terminal.tell("chance: " + Numbers.brief(found.chance().getAsDouble()) + " of the variance");
            }
            plot.ifPresent(png ->
                    Pictures.sensitivity(png, scenario.titleOr(ScenarioFlags.title(file)), scenario, figure, found));
        }
    }

    private static void write(Sensitivity found, String figure, long runs, ResultWriter results) throws IOException {
        List<String> keys = found.indices().stream().map(Sensitivity.Index::key).toList();
        List<Column> columns = new ArrayList<>(List.of(Column.fitting("key", keys)));
        Stream.of(
                        "first",
                        "total",
                        "prcc",
                        "first_low",
                        "first_high",
                        "total_low",
                        "total_high",
                        "prcc_low",
                        "prcc_high")
                .forEach(name -> columns.add(new Column(name, 6, 3)));
        results.columns(columns);
        for (Sensitivity.Index i : found.indices()) {
            List<Interval> indices = List.of(i.first(), i.total(), i.prcc());
            List<Object> cells = new ArrayList<>(List.of(i.key()));
            indices.forEach(index -> cells.add(index.value()));
            indices.forEach(index -> cells.addAll(List.of(index.low(), index.high())));
            results.row(cells);
        }
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("figure", figure);
        summary.put("runs", runs);
        summary.put("mean", found.mean());
        summary.put("sd", found.sd());
        found.chance().ifPresent(share -> summary.put("chance", share));
        results.summary(summary);
    }

    private static Sensitivity.Range range(String text) {
        Assignment pair = Assignment.parse(text, "--vary", FORM);
        String[] ends = pair.value().split(":", -1);
        try {
            if (ends.length != 2) {
                throw new InvalidValue("here it takes " + FORM);
            }
            return new Sensitivity.Range(pair.name(), NumberText.parse(ends[0]), NumberText.parse(ends[1]));
        } catch (InvalidValue invalid) {
            throw new InputException("--vary has " + Words.quote(text) + ", but " + invalid.reason() + ".");
        }
    }
}
