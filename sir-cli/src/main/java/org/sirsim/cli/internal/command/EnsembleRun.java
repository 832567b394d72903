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
import org.sirsim.cli.internal.output.Destination;
import org.sirsim.cli.internal.output.ResultWriter;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.experiment.Ensemble;
import org.sirsim.experiment.Spread;
import org.sirsim.internal.model.Outputs;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.tablewriter.Column;
import org.sirsim.internal.tablewriter.RunTable;
import org.sirsim.internal.text.Numbers;
import org.sirsim.picture.internal.chart.ChartOptions;
import org.sirsim.picture.internal.export.Pictures;
import org.sirsim.picture.internal.export.PlotFile;
import org.sirsim.scenario.internal.CheckedScenario;

/** Runs a scenario many times, and shows the mean and the quantiles of each day. */
record EnsembleRun(Arguments arguments, Destination destination) {

    void run(CheckedScenario scenario, String title) throws IOException {
        int runs = destination.runs(1);
        int every = arguments.get(Simulate.EVERY);
        if (scenario.seed().isEmpty() && !arguments.has("--draws")) {
            arguments.refuse(
                    "here, since every run would be the same. It applies only to a random model or method", "--runs");
        }
        Optional<PlotFile> plot = destination.plot();

        if (scenario.plan().units() == Units.FRACTIONS
                && (scenario.outputs().formulas().isOpen() || scenario.course().movesBetweenGroups())) {
            throw new InputException(
                    "An ensemble cannot show fractions where people come and go, since each run has its own N. Add a column such as --derive share=I/N instead.");
        }
        ChartOptions options = PlotFlags.read(arguments, scenario, true);
        boolean summaryOnly = arguments.has("--summary");
        boolean keepsRows = !summaryOnly || plot.isPresent();
        if (!keepsRows) {
            arguments.refuse("on an ensemble's summary", "--until-over");
        }

        Ensemble ensemble = destination.withProgress(
                runs,
                runs,
                effort -> keepsRows ? Ensemble.run(scenario, effort) : Ensemble.summarize(scenario, effort));
        double lastDay = arguments.has("--until-over") ? ensemble.overOn().orElse(scenario.days()) : scenario.days();
        int rows = (int) ensemble.days().stream().filter(day -> day <= lastDay).count();
        ResultWriter results = destination.results(scenario);
        if (!summaryOnly) {
            writeRows(scenario, ensemble, rows, every, results);
        }
        List<String> groups = scenario.outputs().groups();
        if (summaryOnly && !groups.isEmpty()) {
            results.byGroup(
                    groups, group -> summary(scenario, ensemble.group(group), sizeOf(scenario, groups.indexOf(group))));
        }
        results.summary(summary(scenario, ensemble, scenario.plan().population()));
        destination.finish();
        destination.warn(ensemble.warnings());
        plot.ifPresent(file -> Pictures.ensemble(file, title, scenario, ensemble, rows, options));
    }

    private static void writeRows(
            CheckedScenario scenario, Ensemble ensemble, int rows, int every, ResultWriter results) throws IOException {
        Plan plan = scenario.plan();
        Outputs outputs = scenario.outputs();
        List<String> names = Stream.concat(scenario.compartments().stream(), outputs.columns().stream())
                .toList();
        List<String> groups = outputs.groups();
        results.columns(columns(scenario));
        List<List<List<Spread>>> spreads = (groups.isEmpty()
                        ? Stream.of(ensemble)
                        : groups.stream().map(ensemble::group))
                .map(part -> names.stream().map(part::spread).toList())
                .toList();
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < spreads.size() * names.size() && (row % every == 0 || row == rows - 1); i++) {
                int part = i / names.size();
                int c = i % names.size();
                Spread s = spreads.get(part).get(c).get(row);
                double unit = c < scenario.compartments().size()
                        ? unit(plan, Compartments.only(c), sizeOf(scenario, part))
                        : 1;
                List<Object> cells = new ArrayList<>(List.of(scenario.dayOfRow(row)));
                if (outputs.startDate().isPresent()) {
                    cells.add(outputs.dateOf(scenario.dayOfRow(row)).toString());
                }
                cells.addAll(groups.isEmpty() ? List.of(names.get(c)) : List.of(groups.get(part), names.get(c)));
                Stream.of(s.mean(), s.q05(), s.q25(), s.q50(), s.q75(), s.q95())
                        .forEach(value -> cells.add(value / unit));
                results.row(cells);
            }
        }
    }

    private static List<Column> columns(CheckedScenario scenario) {
        Plan plan = scenario.plan();
        Outputs outputs = scenario.outputs();
        List<Column> columns = new ArrayList<>(List.of(RunTable.dayColumn(scenario)));
        Column amount = !outputs.columns().isEmpty()
                        || plan.compartments().hosts().notPeople() != 0
                ? Column.brief("")
                : plan.units() == Units.PEOPLE
                        ? new Column("", Numbers.fixed(plan.population(), 1).length(), 1)
                        : Column.people("", plan, plan.units());
        outputs.startDate().ifPresent(date -> columns.add(RunTable.DATE));
        if (!outputs.groups().isEmpty()) {
            columns.add(RunTable.groupColumn(outputs.groups()));
        }
        columns.add(new Column("compartment", 0, 0));
        Stream.of("mean", "q05", "q25", "q50", "q75", "q95")
                .forEach(name -> columns.add(new Column(name, amount.width(), amount.places())));
        return columns;
    }

    /** Returns the people in one of the groups that have rows of their own, or in all if none has. */
    static double sizeOf(CheckedScenario scenario, int group) {
        return scenario.outputs().groups().isEmpty()
                ? scenario.plan().population()
                : scenario.groups().orElseThrow().sizes().get(group);
    }

    private static Map<String, Object> summary(CheckedScenario scenario, Ensemble ensemble, double population) {
        Plan plan = scenario.plan();
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("runs", ensemble.runs());
        summary.put("population", population);
        put(summary, "peak_day", ensemble.peakDay(), 1);
        put(
                summary,
                "peak_infected",
                ensemble.peakInfected(),
                unit(plan, plan.compartments().cases(), population));
        put(summary, "total_infections", ensemble.totalInfections(), unit(plan, population));
        if (scenario.course().hasAttackRate()) {
            put(summary, "attack_rate", ensemble.attackRate(), 1);
        }
        summary.put("died_out_early", ensemble.diedOutEarly());
        long dead = plan.compartments().setOf(Role.DEAD);
        if (dead != 0) {
            put(summary, "deaths", ensemble.deaths(), unit(plan, dead, population));
        }
        return summary;
    }

    private static void put(Map<String, Object> summary, String name, Spread spread, double unit) {
        summary.put(name, spread.mean() / unit);
        summary.put(name + "_q05", spread.q05() / unit);
        summary.put(name + "_q95", spread.q95() / unit);
    }

    /** Returns what the count of some compartments is divided by. */
    private static double unit(Plan plan, long compartments, double population) {
        return plan.compartments().anyHoldsPeople(compartments) ? unit(plan, population) : 1;
    }

    private static double unit(Plan plan, double population) {
        return plan.units() == Units.FRACTIONS ? population : 1;
    }
}
