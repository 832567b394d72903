package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.output.ResultWriter;
import org.sirsim.cli.internal.terminal.Progress;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.disease.internal.Role;
import org.sirsim.experiment.Comparison;
import org.sirsim.experiment.Interval;
import org.sirsim.groups.Groups;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.scenario.internal.CheckedScenario;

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
        flags.key(Destination.DRAWS, false);
        ScenarioFlags.declareAll(flags);
        Destination.declare(flags, false);
        PlotFlags.declareLog(flags);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws IOException {
        boolean logarithmic = PlotFlags.isLogarithmic(arguments);
        List<CheckedScenario> checked = read(arguments, terminal);
        boolean random = checked.stream().anyMatch(scenario -> scenario.seed().isPresent());
        if (!random) {
            arguments.refuse("here, since none of the scenarios is random", "--seed");
        }

        List<String> titles =
                arguments.positional().stream().map(ScenarioFlags::title).toList();
        List<String> names = Set.copyOf(titles).size() == titles.size() ? titles : arguments.positional();
        try (Destination destination = new Destination(
                        arguments, terminal, ScenarioFlags.inputs(arguments, checked), Format.TABLE, false)
                .open()) {
            Optional<OutputFile> plot = destination.plot();
            int runs = destination.runs(random ? USUAL_RUNS : 1);
            Comparison comparison;
            try (Progress progress = new Progress(terminal, "Runs", (long) runs * checked.size(), true)) {
                comparison = Comparison.run(checked, destination.effort(runs, progress));
            }
            write(comparison, names, checked, runs, destination);
            destination.warn(comparison.warnings());
            plot.ifPresent(file -> Pictures.comparison(file, names, checked, comparison, runs, logarithmic));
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
        List<String> groups = checked.get(0).course().outputs().groups();
        List<String> columns = new ArrayList<>(COLUMNS);
        List<List<Object>> rows = new ArrayList<>();
        // Programs read these columns, so a scenario without groups gets no new one.
        boolean deaths = checked.stream()
                .anyMatch(scenario -> scenario.plan().compartments().has(Role.DEAD)
                        && scenario.get(Groups.KEY).isPresent());
        for (int s = 0; s < checked.size(); s++) {
            CheckedScenario scenario = checked.get(s);
            for (int g = 0; g < Math.max(1, groups.size()); g++) {
                Comparison.Entry entry =
                        (groups.isEmpty() ? comparison.entries() : comparison.entries(groups.get(g))).get(s);
                Interval averted = entry.infectionsAverted();
                Interval change = entry.peakChange();
                List<Object> row = new ArrayList<>(List.of(
                        names.get(s),
                        scenario.model(),
                        EnsembleRun.sizeOf(scenario, g),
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
                row.addAll(deaths ? List.of(entry.deaths()) : List.of());
                row.addAll(1, groups.isEmpty() ? List.of() : List.of(groups.get(g)));
                rows.add(row);
            }
        }
        columns.addAll(deaths ? List.of("deaths") : List.of());
        columns.addAll(1, groups.isEmpty() ? List.of() : List.of(Outputs.GROUP));
        List<Object> scenarios = checked.stream()
                .<Object>map(scenario -> (scenario.seed().isPresent()
                                ? scenario.toBuilder()
                                        .seed(comparison.seed().orElseThrow())
                                        .build()
                                : scenario)
                        .plain())
                .toList();
        boolean drawn = comparison.seed().isPresent()
                && checked.stream().allMatch(scenario -> scenario.seed().isEmpty() || scenario.drewSeed());
        ResultWriter results = destination.results(
                Map.of("scenarios", scenarios),
                comparison.seed(),
                drawn,
                checked.get(0).plan().compartments());
        List<Integer> shown = IntStream.range(0, columns.size())
                .filter(i -> destination.format() != Format.TABLE
                        || comparison.seed().isPresent()
                        || runs > 1
                        || !columns.get(i).matches(".*_(low|high)"))
                .boxed()
                .toList();
        if (destination.format() == Format.TABLE && groups.isEmpty()) {
            writeSideBySide(rows, names, columns, shown, results);
        } else {
            results.columns(shown.stream()
                    .map(i -> Column.fitting(
                            columns.get(i), rows.stream().map(row -> row.get(i)).toList()))
                    .toList());
            for (List<Object> row : rows) {
                results.row(shown.stream().map(row::get).toList());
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
            List<List<Object>> rows,
            List<String> names,
            List<String> figures,
            List<Integer> shown,
            ResultWriter results)
            throws IOException {
        List<Column> columns = new ArrayList<>(List.of(Column.fitting("", COLUMNS)));
        names.forEach(name -> columns.add(new Column(name, 12, Column.BRIEF)));
        results.columns(columns);
        for (int figure : shown.subList(1, shown.size())) {
            List<Object> cells = new ArrayList<>(
                    List.of(String.format(Locale.ROOT, "%-" + columns.get(0).width() + "s", figures.get(figure))));
            rows.forEach(row -> cells.add(row.get(figure)));
            results.row(cells);
        }
    }
}
