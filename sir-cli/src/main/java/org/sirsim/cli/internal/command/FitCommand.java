package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.flags.SeriesFlags;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.output.ResultWriter;
import org.sirsim.cli.internal.terminal.Progress;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.file.internal.ScenarioWriter;
import org.sirsim.fit.Fit;
import org.sirsim.fit.FitResult;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.Pictures;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;
import org.sirsim.table.internal.Column;
import org.sirsim.text.internal.OutputFile;

/** Estimates parameters of the equations from a case file. */
final class FitCommand implements Command {
    private static final int PERCENT = 100;
    private static final ParameterKey<Path> DATA =
            ParameterKey.file("data", "The case counts: a table with dates or day numbers, or - for standard input.");
    private static final ParameterKey<Path> SAVE = ParameterKey.file("save", "Write the fitted scenario, as TOML.");
    private static final ParameterKey<Fit.Likelihood> LIKELIHOOD = ParameterKey.choice(
                    "likelihood", Fit.Likelihood.values(), "How the data scatter around the model.")
            .byDefault(Fit.Likelihood.LEAST_SQUARES);

    @Override
    public String name() {
        return "fit";
    }

    @Override
    public String help() {
        return "Estimate parameters of the equations from case counts.";
    }

    @Override
    public void declare(Flags flags) {
        flags.argument(
                "FILE",
                1,
                1,
                "A scenario with the fixed values and a first guess at the others, or - for standard input.");
        flags.section("Fit");
        flags.key(DATA, false);
        flags.repeatable(
                "--observe",
                "WHAT=COLUMN",
                "Match a compartment, its arrivals (new_D), new_infections or total_infections to a column, or to a sum such as a+b.");
        flags.repeatable(
                "--estimate", "KEY,...", "The values to estimate, such as beta,gamma,infected,lockdown.reduction.");
        flags.key(LIKELIHOOD, false);
        flags.key(SAVE, false);
        SeriesFlags.declare(flags);
        ScenarioFlags.declareAll(flags);
        Destination.declare(flags, false);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws IOException {
        for (String needed : List.of("--data", "--observe", "--estimate")) {
            if (!arguments.has(needed)) {
                throw new InputException("sir fit needs " + needed
                        + ", as in sir fit flu.toml --data cases.csv --observe I=in_bed --estimate beta,gamma.");
            }
        }
        arguments.refuse(
                "on a fit, which runs the equations in real numbers", "--seed", "--units", "--rounding", "--error");
        arguments.refuse("on a fit. To observe one group, name it, as in --observe I.children=COLUMN", "--by-group");
        if (!arguments.has("--save")) {
            arguments.refuse("without --save. To fit fewer days, use --end", "--days");
        }
        String file = arguments.positional().get(0);
        CheckedScenario scenario = ScenarioFlags.read(file, arguments, terminal).build();
        String data = arguments.value("--data").orElseThrow();
        if (data.equals("-") && file.equals("-")) {
            throw new InputException("Standard input can hold the scenario or the data, but not both.");
        }
        List<Map.Entry<String, Series>> observed = observed(arguments, SeriesFlags.open(data, arguments, terminal));
        Fit fit = describe(arguments, scenario, observed);
        List<Path> inputs = Stream.concat(
                        ScenarioFlags.inputs(arguments, List.of(scenario)).stream(),
                        ScenarioFlags.files(List.of(data)).stream())
                .toList();
        try (Destination destination = new Destination(arguments, terminal, inputs, Format.TABLE, false).open()) {
            Optional<OutputFile> plot = destination.file(Destination.PLOT, ".png");
            Optional<OutputFile> save = destination.file(SAVE, "");
            observed.forEach(entry -> destination.note(entry.getValue().notes()));
            FitResult result;
            try (Progress progress = new Progress(terminal, "Fitting", PERCENT, true)) {
                result = fit.run(destination.threads(), share -> progress.reach((long) (PERCENT * share)));
            }
            write(result, destination);
            destination.warn(result.warnings());
            if (save.isPresent()) {
                ScenarioWriter.write(
                        CheckedScenario.of(result.scenario()),
                        arguments.find(SAVE).orElseThrow(),
                        save.get());
            }
            if (plot.isPresent()) {
                Pictures.fit(plot.get(), ScenarioFlags.title(file), result);
            }
        }
    }

    private static List<Map.Entry<String, Series>> observed(Arguments arguments, CaseFile cases) {
        // A line list has no column of counts to name.
        return arguments.values("--observe").stream()
                .map(text -> arguments.has("--line-list") && !text.contains("=") ? text + "=" : text)
                .map(text -> ScenarioFlags.pair(text, "--observe", "WHAT=COLUMN, such as I=in_bed"))
                .map(pair -> Map.entry(pair[0], cases.read(pair[1])))
                .toList();
    }

    private static Fit describe(
            Arguments arguments, CheckedScenario scenario, List<Map.Entry<String, Series>> observed) {
        Fit fit = Fit.of(scenario).likelihood(arguments.get(LIKELIHOOD));
        for (Map.Entry<String, Series> entry : observed) {
            fit = fit.observe(entry.getKey(), entry.getValue());
        }
        return fit.estimate(
                String.join(",", arguments.values("--estimate")).strip().split("\\s*,\\s*", 0));
    }

    private static void write(FitResult result, Destination destination) throws IOException {
        List<String> columns = List.of("value", "low", "high", "standard_error");
        Map<String, List<Object>> rows = new LinkedHashMap<>();
        result.estimates()
                .forEach((name, found) ->
                        rows.put(name, List.of(found.value(), found.low(), found.high(), found.standardError())));
        Map<String, Object> quality = new LinkedHashMap<>();
        quality.put(
                result.logLikelihood().isPresent() ? "log_likelihood" : "sse",
                result.logLikelihood().orElse(result.sse()));
        result.dispersion().ifPresent(k -> quality.put("dispersion", k));
        quality.put("observations", result.matches().size());
        result.firstDate().ifPresent(date -> quality.put("row_0", date.toString()));
        quality.put("converged", result.converged());

        CheckedScenario fitted = CheckedScenario.of(result.scenario());
        Map<String, Object> header = new LinkedHashMap<>(Map.of("scenario", fitted.plain()));
        Map<String, Object> estimates = new LinkedHashMap<>();
        rows.forEach((name, cells) -> estimates.put(
                name,
                IntStream.range(0, cells.size())
                        .boxed()
                        .collect(Collectors.toMap(columns::get, cells::get, (a, b) -> a, LinkedHashMap::new))));
        header.put("estimates", estimates);
        header.putAll(quality);
        ResultWriter results = destination.results(
                header, OptionalLong.empty(), false, fitted.plan().compartments());
        if (destination.format() != Format.JSON) {
            Column names = new Column(
                    "parameter",
                    rows.keySet().stream().mapToInt(String::length).max().orElse(0),
                    0);
            results.columns(Stream.concat(Stream.of(names), columns.stream().map(Column::brief))
                    .toList());
            for (Map.Entry<String, List<Object>> row : rows.entrySet()) {
                results.row(Stream.concat(Stream.of(row.getKey()), row.getValue().stream())
                        .toList());
            }
        }
        results.summary(destination.format() == Format.JSON ? Map.of() : quality);
        destination.finish();
    }
}
