package org.sirsim.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sirsim.experiment.Effort;
import org.sirsim.experiment.Ensemble;
import org.sirsim.experiment.Spread;
import org.sirsim.picture.internal.Pictures;
import org.sirsim.scenario.internal.Plan;
import org.sirsim.scenario.internal.Setup;
import org.sirsim.scenario.internal.Units;
import org.sirsim.table.internal.Column;
import org.sirsim.table.internal.RunTable;
import org.sirsim.text.internal.Numbers;
import org.sirsim.text.internal.OutputFile;

/** Runs a scenario many times, and shows the mean and the quantiles of each day. */
final class EnsembleRun {
    private final Arguments arguments;
    private final Terminal terminal;
    private final Destination destination;

    EnsembleRun(Arguments arguments, Terminal terminal, Destination destination) {
        this.arguments = arguments;
        this.terminal = terminal;
        this.destination = destination;
    }

    void run(Setup setup, String title) throws IOException {
        int runs = arguments.find(Destination.RUNS).orElseThrow();
        int every = arguments.get(Simulate.EVERY);
        if (setup.seed().isEmpty()) {
            arguments.refuse(
                    "here, since every run would be the same. It applies only to a random model or method", "--runs");
        }
        Optional<OutputFile> plot = destination.file(Destination.PLOT, ".png");
        boolean summaryOnly = arguments.has("--summary");
        if (summaryOnly && plot.isEmpty()) {
            arguments.refuse("on an ensemble's summary", "--until-over");
        }
        Ensemble ensemble;
        try (Progress progress = new Progress(terminal, "Runs", runs, true)) {
            Effort effort = destination.effort(runs, progress);
            ensemble = summaryOnly && plot.isEmpty() ? Ensemble.summarize(setup, effort) : Ensemble.run(setup, effort);
        }
        double lastDay = arguments.has("--until-over") ? ensemble.overOn().orElse(setup.days()) : setup.days();
        int rows = (int) ensemble.days().stream().filter(day -> day <= lastDay).count();
        Sheet sheet = destination.sheet(setup);
        if (!summaryOnly) {
            writeRows(setup, ensemble, rows, every, sheet);
        }
        sheet.summary(summary(setup.plan(), ensemble));
        destination.finish();
        destination.warn(ensemble.warnings());
        if (plot.isPresent()) {
            Pictures.ensemble(plot.get(), title, setup, ensemble, rows);
        }
    }

    private static void writeRows(Setup setup, Ensemble ensemble, int rows, int every, Sheet sheet) throws IOException {
        Plan plan = setup.plan();
        Column amount = plan.units() == Units.PEOPLE
                ? new Column("", Numbers.fixed(plan.population(), 1).length(), 1)
                : Column.people("", plan, plan.units());
        List<Column> columns = new ArrayList<>(List.of(RunTable.dayColumn(setup), new Column("compartment", 0, 0)));
        Stream.of("mean", "q05", "q25", "q50", "q75", "q95")
                .forEach(name -> columns.add(new Column(name, amount.width(), amount.places())));
        sheet.columns(columns);
        List<List<Spread>> spreads =
                setup.compartments().stream().map(ensemble::spread).toList();
        double unit = unit(plan);
        for (int row = 0; row < rows; row++) {
            for (int c = 0; c < spreads.size() && (row % every == 0 || row == rows - 1); c++) {
                Spread s = spreads.get(c).get(row);
                sheet.row(List.of(
                        setup.dayOfRow(row),
                        setup.compartments().get(c),
                        s.mean() / unit,
                        s.q05() / unit,
                        s.q25() / unit,
                        s.q50() / unit,
                        s.q75() / unit,
                        s.q95() / unit));
            }
        }
    }

    private static Map<String, Object> summary(Plan plan, Ensemble ensemble) {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("runs", ensemble.runs());
        summary.put("population", plan.population());
        put(summary, "peak_day", ensemble.peakDay(), 1);
        put(summary, "peak_infected", ensemble.peakInfected(), unit(plan));
        put(summary, "total_infections", ensemble.totalInfections(), unit(plan));
        put(summary, "attack_rate", ensemble.attackRate(), 1);
        summary.put("died_out_early", ensemble.diedOutEarly());
        return summary;
    }

    private static void put(Map<String, Object> summary, String name, Spread spread, double unit) {
        summary.put(name, spread.mean() / unit);
        summary.put(name + "_q05", spread.q05() / unit);
        summary.put(name + "_q95", spread.q95() / unit);
    }

    private static double unit(Plan plan) {
        return plan.units() == Units.FRACTIONS ? plan.population() : 1;
    }
}
