package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.flags.SeriesFlags;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.FitWriter;
import org.sirsim.cli.internal.terminal.Progress;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.file.internal.ScenarioWriter;
import org.sirsim.fit.Fit;
import org.sirsim.fit.FitResult;
import org.sirsim.fit.internal.Fits;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.model.Model;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.picture.internal.export.PlotFile;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** Estimates parameters of the equations from a case file. */
final class FitCommand extends Command {
    private static final int PERCENT = 100;
    private static final ParameterKey<Path> SAVE = ParameterKey.file("save", "Write the fitted scenario, as TOML.");
    private static final ParameterKey<Path> SAVE_DRAWS =
            ParameterKey.file("save_draws", "Write the draws from the posterior, as CSV. Needs --samples.");
    private static final ParameterKey<Path> PREDICTIONS =
            ParameterKey.file("predictions", "Write the predicted counts, as CSV.");

    private enum Style {
        FIT,
        PAIRS
    }

    private static final ParameterKey<Style> STYLE = ParameterKey.choice(
                    "plot_style", Style.values(), "The fit beside the data, or the posterior of each pair of values.")
            .byDefault(Style.FIT);

    FitCommand() {
        super("fit", "Estimate parameters of the equations from case counts.");
    }

    @Override
    void declare(Flags flags) {
        flags.argument(
                "FILE",
                1,
                1,
                "A scenario with the fixed values and a first guess at the others, or - for standard input.");
        flags.section("Fit");
        FitSetup.OWN_KEYS.forEach(flags::keys);
        flags.keys(SAVE, SAVE_DRAWS, PREDICTIONS);
        SeriesFlags.declare(flags);
        ScenarioFlags.declareAll(flags);
        Destination.declare(flags, false);
        flags.keys(STYLE);
        PlotFlags.declareLog(flags);
    }

    @Override
    void run(Arguments arguments, Terminal terminal) throws IOException {
        String file = arguments.positional().get(0);
        refuseIdle(arguments);
        CheckedScenario scenario =
                ScenarioFlags.read(file, arguments.without("--seed"), terminal).build();
        FitSetup setup = new FitSetup(arguments.settings(FitSetup.keys()))
                .over(scenario.toBuilder().settings());
        if (setup.has(FitSetup.PARTICLES)) {
            arguments.refuse(
                    "on a fit with --particles. To forecast with a random model, use sir forecast",
                    "--forecast",
                    "--predictions");
            if (setup.has(FitSetup.FORECAST)) {
                terminal.note(
                        "A fit with --particles leaves out the forecast that [fit] asks for. For that, use sir forecast.");
                setup = setup.without(FitSetup.FORECAST);
            }
        }
        if (arguments.has("--predictions") && !setup.has(FitSetup.FORECAST)) {
            setup = setup.with(FitSetup.FORECAST, 0);
        }
        check(setup, arguments);
        noteIdleSeed(setup, scenario, terminal);
        List<Map.Entry<String, Series>> counts = setup.read(SeriesFlags.openData(setup, arguments, terminal));
        try (Destination destination = Destination.forTable(arguments, terminal, List.of(scenario))) {
            counts.forEach(entry -> destination.note(entry.getValue().notes()));
            fit(Fits.of(scenario, setup, counts), setup, arguments, terminal, destination);
        }
    }

    private static void fit(Fit fit, FitSetup setup, Arguments arguments, Terminal terminal, Destination destination)
            throws IOException {
        Optional<PlotFile> plot = destination.plot();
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
        FitWriter.write(result, setup, destination);
        noteDrawnScatter(setup, destination);
        destination.warn(result.warnings());
        draws.ifPresent(
                csv -> FitWriter.writeDraws(result.posterior().orElseThrow().draws(), csv));
        predictions.ifPresent(csv -> FitWriter.writePredictions(result, csv));
        CheckedScenario fitted = CheckedScenario.of(result.scenario());
        save.ifPresent(toml -> ScenarioWriter.write(fitted, arguments.find(SAVE).orElseThrow(), toml));
        String title = fitted.titleOr(ScenarioFlags.title(arguments.positional().get(0)));
        if (plot.isPresent() && pairs) {
            Pictures.pairs(
                    plot.get(), title, fitted, result.posterior().orElseThrow().draws());
        } else if (plot.isPresent()) {
            Pictures.fit(plot.get(), title, result, logarithmic);
        }
    }

    private static void check(FitSetup setup, Arguments arguments) {
        for (ParameterKey<?> needed : List.of(FitSetup.DATA, FitSetup.OBSERVE, FitSetup.ESTIMATE)) {
            if (!setup.has(needed) && !(needed.equals(FitSetup.ESTIMATE) && setup.has(FitSetup.PARTICLES))) {
                throw new InputException("sir fit needs " + Flags.flag(needed.name())
                        + ", as in sir fit flu.toml --data cases.csv --observe I=in_bed --estimate beta,gamma.");
            }
        }
        if (!setup.has(FitSetup.SAMPLES)) {
            arguments.refuse("without --samples", "--save-draws");
            if (arguments.get(STYLE) == Style.PAIRS) {
                arguments.refuse("as pairs, without --samples", "--plot-style");
            }
        }
        if (!arguments.has("--plot")) {
            arguments.refuse("without --plot", "--plot-style");
        }
    }

    private static void noteDrawnScatter(FitSetup setup, Destination destination) {
        if (!setup.estimated().isEmpty() || setup.has(FitSetup.DISPERSION)) {
            return;
        }
        if (setup.likelihood() == FitSetup.Likelihood.NEGATIVE_BINOMIAL) {
            destination.note(
                    List.of(
                            "Each particle draws its own k from the prior of overdispersion, so the likelihood is an average over k. To fix k, give --dispersion."));
        } else if (setup.likelihood() == FitSetup.Likelihood.LEAST_SQUARES) {
            destination.note(
                    List.of(
                            "Each particle draws its own noise_sd from a prior, so the likelihood is an average over that. To choose the prior, give --prior."));
        }
    }

    private static void noteIdleSeed(FitSetup setup, CheckedScenario scenario, Terminal terminal) {
        boolean draws = setup.has(FitSetup.SAMPLES) || setup.has(FitSetup.FORECAST) || setup.has(FitSetup.PARTICLES);
        boolean idleInScenario = !scenario.notes().isEmpty()
                || (setup.has(FitSetup.PARTICLES)
                        && scenario.toBuilder().settings().has(Model.SEED.name()));
        if (!draws && (setup.has(Model.SEED) || idleInScenario)) {
            terminal.note(Model.IDLE_SEED);
        } else if (idleInScenario && !setup.has(Model.SEED)) {
            terminal.note(
                    "The scenario's seed has no effect on the fit's draws. For those, use --seed, or seed in [fit].");
        }
    }

    private static void refuseIdle(Arguments arguments) {
        arguments.refuse("on a fit, which runs the equations in real numbers", "--rounding", "--error");
        arguments.refuse("on a fit. To observe one group, name it, as in --observe I.children=COLUMN", "--by-group");
        if (!arguments.has("--save")) {
            arguments.refuse("without --save. To fit fewer days, use --end", "--days");
        }
    }
}
