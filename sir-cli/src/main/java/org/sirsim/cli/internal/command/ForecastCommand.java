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
import org.sirsim.cli.internal.output.ForecastWriter;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.output.HubFile;
import org.sirsim.cli.internal.terminal.Progress;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.fit.ForecastResult;
import org.sirsim.fit.internal.Fits;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.picture.internal.export.PlotFile;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;

/** Forecasts the next counts with a particle filter, for one place or for many. */
final class ForecastCommand extends Command {
    private static final int PERCENT = 100;

    // A fit shares these keys, but has other defaults for them.
    private static final ParameterKey<Integer> DAYS = FitSetup.FORECAST.byDefault(FitSetup.FORECAST_DAYS);
    private static final ParameterKey<Integer> PARTICLES = FitSetup.PARTICLES.byDefault(FitSetup.FORECAST_PARTICLES);
    private static final ParameterKey<FitSetup.Likelihood> LIKELIHOOD =
            FitSetup.LIKELIHOOD.byDefault(FitSetup.Likelihood.NEGATIVE_BINOMIAL);

    private static final ParameterKey<Path> POPULATIONS = ParameterKey.file(
            "populations",
            "Each place's population: a table with the column that --by names, and a column named population.");

    /** The hub's column of places, and the name of a place that nothing names. */
    private static final String LOCATION = "location";

    private static final String UNNAMED = "all";

    ForecastCommand() {
        super("forecast", "Forecast the next counts, and say how well earlier forecasts did.");
    }

    @Override
    void declare(Flags flags) {
        flags.argument("FILE", 1, 1, "A scenario of the disease, or - for standard input.");
        flags.section("Forecast");
        flags.keys(FitSetup.DATA, FitSetup.OBSERVE, FitSetup.PRIOR, LIKELIHOOD, FitSetup.DISPERSION, DAYS, PARTICLES);
        flags.value("--seed", "N", "The seed of the particles' random draws. Default: the file's, or else 1.");
        flags.keys(FitSetup.ESTIMATE, FitSetup.SAMPLES);
        flags.value("--predictions", "FILE", "");
        flags.hide("--estimate", "--samples", "--predictions");
        flags.section("Many places, and forecast hubs");
        flags.value("--by", "COLUMN", "Forecast each place that this column of the data names.");
        flags.keys(POPULATIONS);
        flags.value(
                "--hub", "TARGET", "Write a forecast hub's file instead, for a target such as \"wk inc flu hosp\".");
        flags.value("--location", "CODE", "The location code to write in a hub's file, when there is no --by.");
        SeriesFlags.declare(flags);
        ScenarioFlags.declareAll(flags);
        Destination.declare(flags, false);
        PlotFlags.declareLog(flags);
        flags.section(Flags.RESULTS);
        flags.toggle("--summary", "Show only how well earlier forecasts did.");
    }

    @Override
    void run(Arguments arguments, Terminal terminal) throws IOException {
        refuseIdle(arguments);
        String file = arguments.positional().get(0);
        ScenarioBuilder stated = ScenarioFlags.read(file, arguments.without("--seed"), terminal);
        FitSetup setup = setupOf(arguments, stated);
        CheckedScenario scenario = stated.seed(setup.seed()).build();
        CaseFile cases = SeriesFlags.openData(setup, arguments, terminal);
        Format usual = arguments.has("--hub") ? Format.CSV : Format.TABLE;
        try (Destination destination = new Destination(arguments, terminal, List.of(scenario), usual, false).open()) {
            if (arguments.has("--hub")) {
                HubFile.check(setup, destination.format());
            }
            Plot plot = new Plot(
                    destination.plot(),
                    scenario.titleOr(ScenarioFlags.title(file)),
                    PlotFlags.isLogarithmic(arguments));
            ForecastWriter writer = new ForecastWriter(destination, scenario, setup, arguments.has("--summary"));
            Optional<String> by = arguments.value("--by");
            if (by.isPresent()) {
                Places places = new Places(
                        by.get().strip(),
                        SeriesFlags.withOptions(cases, setup),
                        setup,
                        scenario,
                        arguments.find(POPULATIONS));
                new PlaceForecasts(places, setup, arguments.value("--hub"), terminal, destination).run(writer, plot);
            } else {
                List<Map.Entry<String, Series>> counts = setup.read(cases);
                Optional<HubFile> hub = arguments
                        .value("--hub")
                        .map(target -> new HubFile(
                                target, HubFile.referenceDate(counts.get(0).getValue())));
                String location =
                        hub.isPresent() ? location(arguments, SeriesFlags.withOptions(cases, setup), destination) : "";
                counts.forEach(entry -> destination.note(entry.getValue().notes()));
                ForecastResult result;
                try (Progress progress = new Progress(terminal, "Forecasting", PERCENT, true)) {
                    result = Fits.forecast(scenario, setup, counts)
                            .run(destination.threads(), share -> progress.reach((long) (PERCENT * share)));
                }
                destination.note(result.notes());
                if (hub.isPresent()) {
                    writer.addHubRows(hub.get().rowsOf(location, result));
                } else {
                    writer.write(result);
                }
                destination.finish();
                destination.warn(result.warnings());
                plot.file()
                        .ifPresent(png -> Pictures.forecast(png, plot.title(), scenario, result, plot.logarithmic()));
            }
        }
    }

    /** The chart that is asked for, if one is. */
    record Plot(Optional<PlotFile> file, String title, boolean logarithmic) {}

    /** Lays the flags over the [fit] table, and both over the defaults. */
    private static FitSetup setupOf(Arguments arguments, ScenarioBuilder scenario) {
        FitSetup setup = new FitSetup(arguments.settings(FitSetup.keys())).overRandom(scenario.settings());
        for (ParameterKey<?> needed : List.of(FitSetup.DATA, FitSetup.OBSERVE)) {
            if (!setup.has(needed)) {
                throw new InputException("sir forecast needs " + Flags.flag(needed.name())
                        + ", as in sir forecast flu.toml --data cases.csv --observe reported=cases.");
            }
        }
        return orDefault(orDefault(setup, DAYS), PARTICLES);
    }

    private static <T> FitSetup orDefault(FitSetup setup, ParameterKey<T> key) {
        return setup.has(key) ? setup : setup.with(key, key.defaultValue().orElseThrow());
    }

    /** Names the only place in a hub's file: by the flag, or else by the data's own column of locations. */
    private static String location(Arguments arguments, CaseFile cases, Destination destination) {
        Optional<String> named = arguments
                .value("--location")
                .or(() -> cases.columns().stream()
                        .filter(column -> Words.fold(column.name()).equals(LOCATION)
                                && column.values().size() == 1)
                        .map(column -> column.values().get(0))
                        .findFirst());
        if (named.isEmpty()) {
            destination.warn(List.of("The data name no single location, so the hub's file has " + Words.quote(UNNAMED)
                    + ". Give the hub's own code for the place, as in --location US."));
        }
        return named.orElse(UNNAMED);
    }

    private static void refuseIdle(Arguments arguments) {
        arguments.refuse("on a forecast, which learns each value that has a --prior", "--estimate");
        arguments.refuse("on a forecast", "--rounding", "--error");
        arguments.refuse("on a forecast. For more random runs, use --particles", "--samples");
        arguments.refuse("on a forecast, whose rows are its predictions. Use --output", "--predictions");
        arguments.refuse("on a forecast. To look further ahead, use --forecast", "--days");
        arguments.refuse(
                "on a forecast. To observe one group, name it, as in --observe I.children=COLUMN", "--by-group");
        if (arguments.has("--by")) {
            arguments.refuse("with --by, which names the places", "--location");
        } else {
            arguments.refuse("without --by. For one place, use --population", "--populations");
        }
        if (arguments.has("--populations")) {
            arguments.refuse("with --populations, which gives each place its own", "--population", "--susceptible");
        }
        if (arguments.has("--hub")) {
            arguments.refuse("on a hub's file, which has no summary", "--summary");
        } else {
            arguments.refuse("without --hub. To forecast one place of many, use --where", "--location");
        }
        for (String flag : List.of("--by", "--hub", "--location")) {
            if (arguments.value(flag).filter(String::isBlank).isPresent()) {
                throw new InputException(flag + " is empty, but it needs a name. See sir forecast --help.");
            }
        }
    }
}
