package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.output.ResultWriter;
import org.sirsim.cli.internal.terminal.Progress;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.experiment.Comparison;
import org.sirsim.experiment.Interval;
import org.sirsim.model.internal.Model;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.Pictures;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.table.internal.Column;
import org.sirsim.text.internal.OutputFile;

/** Runs scenarios side by side on paired seeds. */
final class CompareCommand implements Command {
    private static final int USUAL_RUNS = 100;
    private static final List<String> COLUMNS = List.of(
            "scenario",
            "model",
            "population",
            "peak_day",
            "peak_infected",
            "total_infections",
            "attack_rate",
            "infections_averted",
            "infections_averted_low",
            "infections_averted_high",
            "peak_change",
            "peak_change_low",
            "peak_change_high");

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String help() {
        return "Compare scenarios with the first one, on paired seeds.";
    }

    @Override
    public void declare(Flags flags) {
        flags.argument("FILE", 2, Integer.MAX_VALUE, "Two or more scenarios. The first is the baseline.");
        flags.section(ParameterKey.Subject.RUN);
        flags.key(Destination.RUNS.byDefault(USUAL_RUNS), false);
        ScenarioFlags.declareAll(flags);
        Destination.declare(flags, false);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws IOException {
        List<CheckedScenario> checked = read(arguments, terminal);
        boolean random = checked.stream().anyMatch(scenario -> scenario.seed().isPresent());
        if (!random) {
            arguments.refuse("here, since none of the scenarios is random", "--seed");
        }
        int runs = arguments.find(Destination.RUNS).orElse(random ? USUAL_RUNS : 1);
        List<String> titles =
                arguments.positional().stream().map(ScenarioFlags::title).toList();
        List<String> names = Set.copyOf(titles).size() == titles.size() ? titles : arguments.positional();
        try (Destination destination = new Destination(
                        arguments, terminal, ScenarioFlags.inputs(arguments, checked), Format.TABLE, false)
                .open()) {
            Optional<OutputFile> plot = destination.file(Destination.PLOT, ".png");
            Comparison comparison;
            try (Progress progress = new Progress(terminal, "Runs", (long) runs * checked.size(), true)) {
                comparison = Comparison.run(checked, destination.effort(runs, progress));
            }
            write(comparison, names, checked, runs, destination);
            destination.warn(comparison.warnings());
            if (plot.isPresent()) {
                Pictures.comparison(plot.get(), names, checked, comparison, runs);
            }
        }
    }

    /** Reads the scenarios. Flags apply to all of them, but a seed only to the random ones. */
    private static List<CheckedScenario> read(Arguments arguments, Terminal terminal) {
        List<CheckedScenario> checked = new ArrayList<>();
        for (String file : arguments.positional()) {
            CheckedScenario scenario = readOne(file, arguments.without("--seed"), terminal);
            Optional<Long> seed =
                    arguments.find(Model.SEED).filter(stated -> scenario.seed().isPresent());
            checked.add(seed.isPresent() ? scenario.toBuilder().seed(seed.get()).build() : scenario);
        }
        return checked;
    }

    private static CheckedScenario readOne(String file, Arguments arguments, Terminal terminal) {
        try {
            return ScenarioFlags.read(file, arguments, terminal).build();
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.startsWith("--")
                    ? new InputException("For " + file + ", " + message + " Flags apply to every scenario.")
                    : e;
        }
    }

    private static void write(
            Comparison comparison, List<String> names, List<CheckedScenario> checked, int runs, Destination destination)
            throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        List<Object> scenarios = new ArrayList<>();
        for (int s = 0; s < checked.size(); s++) {
            CheckedScenario scenario = checked.get(s);
            Comparison.Entry entry = comparison.entries().get(s);
            Interval averted = entry.infectionsAverted();
            Interval change = entry.peakChange();
            rows.add(List.of(
                    names.get(s),
                    scenario.model(),
                    scenario.plan().population(),
                    entry.peakDay(),
                    entry.peakInfected(),
                    entry.totalInfections(),
                    scenario.course().hasAttackRate() ? entry.attackRate() : Double.NaN,
                    averted.value(),
                    averted.low(),
                    averted.high(),
                    change.value(),
                    change.low(),
                    change.high()));
            scenarios.add((scenario.seed().isPresent()
                            ? scenario.toBuilder()
                                    .seed(comparison.seed().orElseThrow())
                                    .build()
                            : scenario)
                    .plain());
        }
        boolean drawn = comparison.seed().isPresent()
                && checked.stream().allMatch(scenario -> scenario.seed().isEmpty() || scenario.drewSeed());
        ResultWriter results = destination.results(
                Map.of("scenarios", scenarios),
                comparison.seed(),
                drawn,
                checked.get(0).plan().compartments());
        if (destination.format() == Format.TABLE) {
            writeSideBySide(rows, names, comparison.seed().isPresent(), results);
        } else {
            results.columns(COLUMNS.stream().map(Column::brief).toList());
            for (List<Object> row : rows) {
                results.row(row);
            }
        }
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("runs", runs);
        summary.put("units", comparison.inShares() ? "fractions" : "people");
        results.summary(summary);
        destination.finish();
    }

    /** Turns the table on its side, with a column for each scenario. */
    private static void writeSideBySide(
            List<List<Object>> rows, List<String> names, boolean random, ResultWriter results) throws IOException {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("", COLUMNS.stream().mapToInt(String::length).max().orElseThrow(), 0)));
        names.forEach(name -> columns.add(new Column(name, 12, Column.BRIEF)));
        results.columns(columns);
        for (int figure = 1; figure < COLUMNS.size(); figure++) {
            List<Object> cells = new ArrayList<>(
                    List.of(String.format(Locale.ROOT, "%-" + columns.get(0).width() + "s", COLUMNS.get(figure))));
            for (List<Object> row : rows) {
                cells.add(row.get(figure));
            }
            if (random || !COLUMNS.get(figure).matches(".*_(low|high)")) {
                results.row(cells);
            }
        }
    }
}
