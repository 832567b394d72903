package org.sirsim.cli.internal.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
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
import org.sirsim.cli.internal.output.FitTables;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.terminal.Progress;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.file.internal.ScenarioWriter;
import org.sirsim.fit.Fit;
import org.sirsim.fit.FitResult;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.model.Model;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;

/** Estimates parameters of the equations from a case file. */
final class FitCommand implements Command {
    private static final int PERCENT = 100;
    private static final ParameterKey<Path> DATA =
            ParameterKey.file("data", "The case counts: a table with dates or day numbers, or - for standard input.");
    private static final ParameterKey<Path> SAVE = ParameterKey.file("save", "Write the fitted scenario, as TOML.");
    private static final ParameterKey<Fit.Likelihood> LIKELIHOOD = ParameterKey.choice(
                    "likelihood", Fit.Likelihood.values(), "How the data scatter around the model.")
            .byDefault(Fit.Likelihood.LEAST_SQUARES);

    private static final ParameterKey<Integer> SAMPLES =
            ParameterKey.whole("samples", 100, ParameterKey.MOST_RUNS, "Draws from the posterior, over four chains.");
    private static final ParameterKey<Integer> FORECAST = ParameterKey.whole(
                    "forecast", 0, ParameterKey.MOST_DAYS, "Days to predict beyond the data.")
            .unit("days");
    private static final ParameterKey<Path> SAVE_DRAWS = ParameterKey.file("save_draws", "Write the draws, as CSV.");
    private static final ParameterKey<Path> PREDICTIONS =
            ParameterKey.file("predictions", "Write the predicted counts, as CSV.");

    private enum Style {
        FIT,
        PAIRS
    }

    private static final ParameterKey<Style> STYLE = ParameterKey.choice(
                    "plot_style", Style.values(), "The fit beside the data, or the posterior of each pair of values.")
            .byDefault(Style.FIT);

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
                "Match a compartment, its arrivals (new_D), new_infections, total_infections, reported or a derived column to a column, or to a sum such as a+b.");
        flags.repeatable(
                "--estimate", "KEY,...", "The values to estimate, such as beta,gamma,infected,lockdown.reduction.");
        flags.key(LIKELIHOOD, false);
        flags.key(SAMPLES, false);
        flags.repeatable(
                "--prior",
                "KEY=PRIOR",
                "A prior, such as beta=normal(2,1). Also lognormal, uniform, exponential, gamma and beta.");
        flags.key(FORECAST, false);
        flags.key(SAVE, false);
        flags.key(SAVE_DRAWS, false);
        flags.key(PREDICTIONS, false);
        SeriesFlags.declare(flags);
        ScenarioFlags.declareAll(flags);
        Destination.declare(flags, false);
        flags.key(STYLE, false);
        PlotFlags.declareLog(flags);
    }

    @Override
    public void run(Arguments typed, Terminal terminal) throws IOException {
        String file = typed.positional().get(0);
        refuseIdle(typed);
        CheckedScenario scenario =
                ScenarioFlags.read(file, typed.without("--seed"), terminal).build();
        Map<String, Object> table = new HashMap<>(scenario.get(Model.FIT).orElse(Map.of()));
        Object stated = table.remove(DATA.name());
        Arguments arguments = typed.over(table);
        requireAll(arguments, stated != null);
        if (typed.has("--seed")
                && !arguments.has("--samples")
                && !arguments.has("--forecast")
                && !arguments.has("--predictions")) {
            typed.refuse("on a fit without --samples or --forecast", "--seed");
        }
        Optional<String> data = arguments.value("--data");
        if (data.equals(Optional.of("-")) && file.equals("-")) {
            throw new InputException("Standard input can hold the scenario or the data, but not both.");
        }
        List<Map.Entry<String, Series>> observed = observed(
                arguments,
                data.isPresent()
                        ? SeriesFlags.open(data.get(), arguments, terminal)
                        : SeriesFlags.withOptions(CaseFile.of(DATA.type().parse(requireNonNull(stated))), arguments));
        List<Path> inputs = Stream.concat(
                        ScenarioFlags.inputs(arguments, List.of(scenario)).stream(),
                        ScenarioFlags.files(data.stream().toList()).stream())
                .toList();
        try (Destination destination = new Destination(arguments, terminal, inputs, Format.TABLE, false).open()) {
            observed.forEach(entry -> destination.note(entry.getValue().notes()));
            fit(describe(arguments, scenario, observed), arguments, terminal, destination);
        }
    }

    private static void fit(Fit fit, Arguments arguments, Terminal terminal, Destination destination)
            throws IOException {
        Optional<OutputFile> plot = destination.plot();
        Optional<OutputFile> save = destination.file(SAVE, "");
        Optional<OutputFile> draws = destination.file(SAVE_DRAWS, ".csv");
        Optional<OutputFile> predictions = destination.file(PREDICTIONS, ".csv");
        boolean pairs = arguments.get(STYLE) == Style.PAIRS;
        boolean logarithmic = PlotFlags.isLogarithmic(arguments);
        if (pairs) {
            arguments.refuse("on pairs", PlotFlags.LOG);
        }
        FitResult result;
        try (Progress progress = new Progress(terminal, "Fitting", PERCENT, true)) {
            result = fit.run(destination.threads(), share -> progress.reach((long) (PERCENT * share)));
        }
        FitTables.write(result, arguments.find(Model.SEED).orElse(1L), destination);
        destination.warn(result.warnings());
        draws.ifPresent(
                csv -> FitTables.writeDraws(result.posterior().orElseThrow().draws(), csv));
        predictions.ifPresent(csv -> FitTables.writePredictions(result, csv));
        if (save.isPresent()) {
            ScenarioWriter.write(
                    CheckedScenario.of(result.scenario()), arguments.find(SAVE).orElseThrow(), save.get());
        }
        String title = CheckedScenario.of(result.scenario())
                .titleOr(ScenarioFlags.title(arguments.positional().get(0)));
        if (plot.isPresent() && pairs) {
            Pictures.pairs(plot.get(), title, result.posterior().orElseThrow().draws());
        } else if (plot.isPresent()) {
            Pictures.fit(plot.get(), title, result, logarithmic);
        }
    }

    private static void requireAll(Arguments arguments, boolean hasData) {
        for (String needed : List.of("--data", "--observe", "--estimate")) {
            if (!arguments.has(needed) && !(hasData && needed.equals("--data"))) {
                throw new InputException("sir fit needs " + needed
                        + ", as in sir fit flu.toml --data cases.csv --observe I=in_bed --estimate beta,gamma.");
            }
        }
        if (!arguments.has("--samples")) {
            arguments.refuse("without --samples", "--save-draws");
            arguments.refuse(
                    "as pairs, without --samples",
                    arguments.get(STYLE) == Style.PAIRS ? "--plot-style" : "--save-draws");
        }
        if (!arguments.has("--plot")) {
            arguments.refuse("without --plot", "--plot-style");
        }
    }

    private static void refuseIdle(Arguments arguments) {
        arguments.refuse("on a fit, which runs the equations in real numbers", "--units", "--rounding", "--error");
        arguments.refuse("on a fit. To observe one group, name it, as in --observe I.children=COLUMN", "--by-group");
        if (!arguments.has("--save")) {
            arguments.refuse("without --save. To fit fewer days, use --end", "--days");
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
        for (String text : arguments.values("--prior")) {
            String[] pair = ScenarioFlags.pair(text, "--prior", "KEY=PRIOR, such as beta=normal(2,1)");
            fit = fit.prior(pair[0], pair[1]);
        }
        fit = arguments.has("--samples") ? fit.samples(arguments.find(SAMPLES).orElseThrow()) : fit;
        fit = arguments.has("--forecast") || arguments.has("--predictions")
                ? fit.forecast(arguments.find(FORECAST).orElse(0))
                : fit;
        return fit.seed(arguments.find(Model.SEED).orElse(1L))
                .estimate(
                        String.join(",", arguments.values("--estimate")).strip().split("\\s*,\\s*", 0));
    }
}
