package org.sirsim.cli.internal.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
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
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.disease.internal.Role;
import org.sirsim.experiment.Comparison;
import org.sirsim.experiment.Interval;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.picture.internal.export.PlotFile;
import org.sirsim.scenario.internal.CheckedScenario;

/** Runs scenarios side by side on paired seeds. */
final class CompareCommand extends Command {
    private static final int USUAL_RUNS = 100;

    CompareCommand() {
        super("compare", "Compare scenarios with the first one, using the same seeds for each.");
    }

    @Override
    void declare(Flags flags) {
        flags.argument("FILE", 2, Integer.MAX_VALUE, "Two or more scenarios. The first is the baseline.");
        flags.section(ParameterKey.Subject.RUN);
        flags.keys(Destination.RUNS.byDefault(USUAL_RUNS), Destination.DRAWS);
        ScenarioFlags.declareAll(flags);
        Destination.declare(flags, false);
        PlotFlags.declareLog(flags);
    }

    @Override
    void run(Arguments arguments, Terminal terminal) throws IOException {
        boolean logarithmic = PlotFlags.isLogarithmic(arguments);
        List<CheckedScenario> checked = read(arguments, terminal);
        boolean random = checked.stream().anyMatch(scenario -> scenario.seed().isPresent());
        if (!random
                && (arguments.has("--seed")
                        || checked.stream()
                                .anyMatch(scenario -> !scenario.notes().isEmpty()))) {
            terminal.note(Model.IDLE_SEED);
        }

        List<String> titles =
                arguments.positional().stream().map(ScenarioFlags::title).toList();
        List<String> names = Set.copyOf(titles).size() == titles.size() ? titles : arguments.positional();
        try (Destination destination = Destination.forTable(arguments, terminal, checked)) {
            Optional<PlotFile> plot = destination.plot();
            int runs = destination.runs(random ? USUAL_RUNS : 1);
            Comparison comparison = destination.withProgress(
                    runs, (long) runs * checked.size(), effort -> Comparison.run(checked, effort));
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
        List<Map<String, Object>> rows = rowsOf(comparison, names, checked);
        Column figures = Column.fitting("", List.copyOf(rows.get(0).keySet()));
        if (destination.format() == Format.TABLE && comparison.seed().isEmpty() && runs == 1) {
            rows.forEach(row -> row.keySet().removeIf(name -> name.matches(".*_(low|high)")));
        }
        if (destination.format() == Format.TABLE
                && checked.get(0).outputs().groups().isEmpty()) {
            writeSideBySide(rows, names, figures, results);
        } else {
            results.table(rows);
        }
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("runs", runs);
        summary.put("units", comparison.inShares() ? "fractions" : "people");
        results.summary(summary);
        destination.finish();
    }

    /** Returns a row for each scenario, or for each of its groups. */
    private static List<Map<String, Object>> rowsOf(
            Comparison comparison, List<String> names, List<CheckedScenario> checked) {
        List<String> groups = checked.get(0).outputs().groups();
        boolean deaths = checked.stream()
                .anyMatch(scenario -> scenario.plan().compartments().has(Role.DEAD));
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int s = 0; s < checked.size(); s++) {
            CheckedScenario scenario = checked.get(s);
            for (int g = 0; g < Math.max(1, groups.size()); g++) {
                Comparison.Entry entry =
                        (groups.isEmpty() ? comparison.entries() : comparison.entries(groups.get(g))).get(s);
                Map<String, Object> row = new LinkedHashMap<>(Map.of("scenario", names.get(s)));
                if (!groups.isEmpty()) {
                    row.put(Outputs.GROUP, groups.get(g));
                }
                row.put("model", scenario.model());
                row.put("population", EnsembleRun.sizeOf(scenario, g));
                row.put("peak_day", entry.peakDay());
                row.put("peak_infected", entry.peakInfected());
                row.put("total_infections", entry.totalInfections());
                row.put("attack_rate", scenario.course().hasAttackRate() ? entry.attackRate() : Double.NaN);
                put(row, "infections_averted", entry.infectionsAverted());
                put(row, "peak_change", entry.peakChange());
                if (deaths) {
                    row.put("deaths", entry.deaths());
                }
                rows.add(row);
            }
        }
        return rows;
    }

    private static void put(Map<String, Object> row, String name, Interval interval) {
        row.put(name, interval.value());
        row.put(name + "_low", interval.low());
        row.put(name + "_high", interval.high());
    }

    /** Turns the table on its side, with a column of the figures' names and one for each scenario. */
    private static void writeSideBySide(
            List<Map<String, Object>> rows, List<String> names, Column figures, ResultWriter results)
            throws IOException {
        List<Column> columns = new ArrayList<>(List.of(figures));
        names.forEach(name -> columns.add(new Column(name, 12, Column.BRIEF)));
        results.columns(columns);
        for (String figure : rows.get(0).keySet().stream().skip(1).toList()) {
            List<Object> cells = new ArrayList<>(List.of(figure + " ".repeat(figures.width() - figure.length())));
            rows.forEach(row -> cells.add(row.get(figure)));
            results.row(cells);
        }
    }
}
