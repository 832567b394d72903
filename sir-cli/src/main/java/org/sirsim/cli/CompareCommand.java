package org.sirsim.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.experiment.Comparison;
import org.sirsim.experiment.Interval;
import org.sirsim.picture.internal.Pictures;
import org.sirsim.scenario.internal.Model;
import org.sirsim.scenario.internal.Setup;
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
        flags.key(Destination.RUNS.byDefault(USUAL_RUNS), false);
        ScenarioFlags.declareAll(flags);
        Destination.declare(flags);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws IOException {
        List<Setup> setups = read(arguments, terminal);
        boolean random = setups.stream().anyMatch(setup -> setup.seed().isPresent());
        if (!random) {
            arguments.refuse("here, since none of the scenarios is random", "--seed");
        }
        int runs = arguments.find(Destination.RUNS).orElse(random ? USUAL_RUNS : 1);
        List<String> titles =
                arguments.positional().stream().map(ScenarioFlags::title).toList();
        List<String> names = Set.copyOf(titles).size() == titles.size() ? titles : arguments.positional();
        try (Destination destination =
                new Destination(arguments, terminal, ScenarioFlags.inputs(arguments, setups), Format.TABLE, false)) {
            Optional<OutputFile> plot = destination.file(Destination.PLOT, ".png");
            Comparison comparison;
            try (Progress progress = new Progress(terminal, "Runs", (long) runs * setups.size(), true)) {
                comparison = Comparison.run(setups, destination.effort(runs, progress));
            }
            write(comparison, names, setups, runs, destination);
            destination.warn(comparison.warnings());
            if (plot.isPresent()) {
                Pictures.comparison(plot.get(), names, setups, comparison, runs);
            }
        }
    }

    /** Reads the scenarios. Flags apply to all of them, but a seed only to the random ones. */
    private static List<Setup> read(Arguments arguments, Terminal terminal) {
        List<Setup> setups = new ArrayList<>();
        for (String file : arguments.positional()) {
            Setup setup = readOne(file, arguments.without("--seed"), terminal);
            Optional<Long> seed =
                    arguments.find(Model.SEED).filter(stated -> setup.seed().isPresent());
            setups.add(seed.isPresent() ? setup.toBuilder().seed(seed.get()).build() : setup);
        }
        return setups;
    }

    private static Setup readOne(String file, Arguments arguments, Terminal terminal) {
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
            Comparison comparison, List<String> names, List<Setup> setups, int runs, Destination destination)
            throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        List<Object> scenarios = new ArrayList<>();
        for (int s = 0; s < setups.size(); s++) {
            Setup setup = setups.get(s);
            Comparison.Entry entry = comparison.entries().get(s);
            Interval averted = entry.infectionsAverted();
            Interval change = entry.peakChange();
            rows.add(List.of(
                    names.get(s),
                    setup.model(),
                    setup.plan().population(),
                    entry.peakDay(),
                    entry.peakInfected(),
                    entry.totalInfections(),
                    entry.attackRate(),
                    averted.value(),
                    averted.low(),
                    averted.high(),
                    change.value(),
                    change.low(),
                    change.high()));
            scenarios.add((setup.seed().isPresent()
                            ? setup.toBuilder()
                                    .seed(comparison.seed().orElseThrow())
                                    .build()
                            : setup)
                    .plain());
        }
        boolean drawn = comparison.seed().isPresent()
                && setups.stream().allMatch(setup -> setup.seed().isEmpty() || setup.drewSeed());
        Sheet sheet = destination.sheet(
                Map.of("scenarios", scenarios),
                comparison.seed(),
                drawn,
                setups.get(0).plan().compartments());
        if (destination.format() == Format.TABLE) {
            writeSideBySide(rows, names, comparison.seed().isPresent(), sheet);
        } else {
            sheet.columns(COLUMNS.stream().map(Column::brief).toList());
            for (List<Object> row : rows) {
                sheet.row(row);
            }
        }
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("runs", runs);
        summary.put("units", comparison.inShares() ? "fractions" : "people");
        sheet.summary(summary);
        destination.finish();
    }

    /** Turns the table on its side, with a column for each scenario. */
    private static void writeSideBySide(List<List<Object>> rows, List<String> names, boolean random, Sheet sheet)
            throws IOException {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("", COLUMNS.stream().mapToInt(String::length).max().orElseThrow(), 0)));
        names.forEach(name -> columns.add(new Column(name, 12, Column.BRIEF)));
        sheet.columns(columns);
        for (int figure = 1; figure < COLUMNS.size(); figure++) {
            List<Object> cells = new ArrayList<>(
                    List.of(String.format(Locale.ROOT, "%-" + columns.get(0).width() + "s", COLUMNS.get(figure))));
            for (List<Object> row : rows) {
                cells.add(row.get(figure));
            }
            if (random || !COLUMNS.get(figure).matches(".*_(low|high)")) {
                sheet.row(cells);
            }
        }
    }
}
