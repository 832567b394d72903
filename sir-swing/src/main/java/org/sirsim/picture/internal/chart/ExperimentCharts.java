package org.sirsim.picture.internal.chart;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.experiment.Comparison;
import org.sirsim.experiment.Ensemble;
import org.sirsim.experiment.Spread;
import org.sirsim.fit.FitResult;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.Quantity;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.simulation.Trace;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.internal.CheckedScenario;

/** The charts of ensembles, comparisons and fits. */
public final class ExperimentCharts {
    private static final Theme THEME = Theme.LIGHT;
    private static final int MOST_POINTS = 2000;

    private ExperimentCharts() {}

    public static JFreeChart ensemble(
            String title, CheckedScenario scenario, Ensemble ensemble, int rows, ChartOptions options) {
        Plan plan = scenario.plan();
        Panels panels = new Panels(Charts.dayAxis(scenario, THEME), THEME);
        Palette palette = new Palette(plan.compartments());
        double scale = Charts.scale(plan);
        List<List<Spread>> spreads = scenario.compartments().stream()
                .map(name -> ensemble.spread(name).subList(0, rows))
                .toList();
        IntFunction<Curves> panelOf = panels.addFor(
                plan.compartments(),
                options.shown(),
                Panels.infectedStayBelow(
                        Panels.READABLE,
                        plan.compartments(),
                        options.shown(),
                        c -> spreads.get(c).stream()
                                .mapToDouble(Spread::q95)
                                .max()
                                .orElse(0)),
                Charts.amountLabel(plan),
                Curves.floor(options.logarithmic(), plan, scale));
        for (int c = 0; c < palette.size(); c++) {
            if (options.shows(c)) {
                List<Spread> own = spreads.get(c);
                double factor = Charts.scale(plan, c);
                Curves curves = panelOf.apply(c).smooth(Smoothing.suits(scenario));
                Color colour = THEME.mark(palette.of(c));
                curves.spread(thinned(rows), scenario::dayOfRow, own::get, factor, colour);
                ToDoubleFunction<Integer> mean = row -> own.get(row).mean() * factor;
                curves.add(thinned(rows), scenario::dayOfRow, mean, colour, LineStyle.of(palette, c));
                curves.name(
                        palette.label(c), thinned(rows), scenario::dayOfRow, mean, colour, LineStyle.of(palette, c));
            }
        }
        panels.addBars(History.planned(scenario));
        return panels.chart(
                title,
                "Mean of " + Numbers.grouped(ensemble.runs()) + " runs, with the middle 50% and 90%" + Charts.DOT
                        + Charts.describe(scenario));
    }

    /** Draws the cases, or else the compartments that were asked for, in each of the first runs. */
    public static JFreeChart runs(
            String title, CheckedScenario scenario, Ensemble ensemble, int rows, ChartOptions options) {
        Plan plan = scenario.plan();
        Panels panels = new Panels(Charts.dayAxis(scenario, THEME), THEME);
        Palette palette = new Palette(plan.compartments());
        double scale = Charts.scale(plan);
        double floor = Curves.floor(options.logarithmic(), plan, scale);
        long shown = options.shown() == -1 ? plan.compartments().cases() : options.shown();
        IntFunction<Curves> panelOf = panels.addFor(plan.compartments(), shown, false, Charts.amountLabel(plan), floor);
        int drawn = 0;
        for (int c = 0; c < palette.size(); c++) {
            if (Compartments.contains(shown, c)) {
                Color colour = THEME.mark(palette.of(c));
                double factor = Charts.scale(plan, c);
                Curves curves = panelOf.apply(c);
                List<List<Double>> runs =
                        ensemble.firstRuns(scenario.compartments().get(c));
                runs.forEach(run -> curves.add(
                        thinned(rows), scenario::dayOfRow, row -> run.get(row) * factor, colour, LineStyle.HAIR));
                curves.explain(palette.label(c), colour, LineStyle.THIN);
                drawn = runs.size();
            }
        }
        panels.addBars(History.planned(scenario));
        return panels.chart(title, drawn + " single runs" + Charts.DOT + Charts.describe(scenario));
    }

    public static JFreeChart sizes(CheckedScenario scenario, Ensemble ensemble) {
        double scale = Charts.scale(scenario.plan());
        JFreeChart chart = Charts.chart(
                "Sizes",
                Charts.histogram(
                        "Infections in a run" + (scale == 1 ? "" : " (" + KeyLabels.SHARE + ")"),
                        "Runs",
                        ensemble.infectionsByRun().stream()
                                .mapToDouble(size -> size * scale)
                                .toArray(),
                        THEME),
                THEME);
        chart.removeLegend();
        Charts.subtitle(
                chart,
                "All " + Numbers.grouped(ensemble.runs()) + " runs" + Charts.DOT
                        + Math.round(100 * ensemble.diedOutEarly()) + "% died out early",
                THEME);
        return chart;
    }

    public static JFreeChart comparison(
            List<String> names, List<CheckedScenario> checked, Comparison comparison, int runs, boolean logarithmic) {
        Panels panels = new Panels(Charts.dayAxis(checked, THEME), THEME);
        Plan first = checked.get(0).plan();
        Curves curves = panels.add(
                comparison.inShares() ? "Infectious, as a share of the population" : "Infectious people",
                Curves.floor(logarithmic, first, comparison.inShares() ? 1 / first.population() : 1));
        boolean oneTitle =
                checked.stream().map(each -> each.titleOr("")).distinct().count() == 1;
        for (int s = 0; s < names.size(); s++) {
            CheckedScenario scenario = checked.get(s);
            List<Double> curve = comparison.entries().get(s).curve();
            Color colour = new Color(Palette.series(s));
            curves.smooth(Smoothing.suits(scenario))
                    .add(thinned(curve.size()), scenario::dayOfRow, curve::get, colour, LineStyle.numbered(s));
            String own = scenario.titleOr("");
            curves.explain(names.get(s) + (oneTitle || own.isEmpty() ? "" : ": " + own), colour, LineStyle.numbered(s));
            // A triggered intervention has days of its own in each of several runs.
            for (ActiveDays days :
                    runs > 1 || scenario.checkedInterventions().stream().allMatch(CheckedIntervention::isTimed)
                            ? History.planned(scenario)
                            : scenario.start().finish().activeDays()) {
                if (!days.periods().isEmpty()) {
                    panels.addBar(days, colour, " in " + names.get(s));
                }
            }
        }
        return panels.chart(
                oneTitle ? checked.get(0).titleOr("Comparison") : "Comparison",
                runs > 1 ? "Means of " + Numbers.grouped(runs) + " paired runs" : "");
    }

    public static JFreeChart fit(String title, FitResult fit, boolean logarithmic, Theme theme) {
        NumberAxis across = Charts.dayAxis(theme);
        fit.firstDate().ifPresent(date -> Charts.labelWithDates(across, date));
        across.setLowerMargin(0.01);
        across.setUpperMargin(0.01);
        Panels panels = new Panels(across, theme);
        Map<String, List<FitResult.Match>> byQuantity = fit.matches().stream()
                .collect(Collectors.groupingBy(FitResult.Match::quantity, LinkedHashMap::new, Collectors.toList()));
        List<FitResult.Prediction> predictions = fit.predictions();
        int lastObserved = fit.matches().get(fit.matches().size() - 1).row();
        int last = predictions.isEmpty()
                ? lastObserved
                : predictions.get(predictions.size() - 1).row();
        CheckedScenario scenario =
                CheckedScenario.of(fit.scenario().toBuilder().days(last).build());
        EngineSimulation run = scenario.start();
        double floor = Curves.floor(logarithmic, run.plan(), Charts.scale(run.plan()));
        List<SimulationRow> rows = Trace.of(run);
        // One run of a random scenario is not the fit, so only the fitted counts are drawn.
        boolean random = scenario.seed().isPresent();
        String line = fit.logLikelihoodError().isPresent() ? "mean of the particles, after each count" : "fit";
        byQuantity.forEach((quantity, matches) -> {
            List<FitResult.Prediction> fan = predictions.stream()
                    .filter(each -> each.quantity().equals(quantity))
                    .toList();
            Curves curves = panels.add(label(quantity, matches, run.plan()), floor)
                    .smooth(fan.isEmpty() && !random && Smoothing.suits(scenario));
            Color colour = new Color(Palette.series(0));
            if (!fan.isEmpty()) {
                curves.fan(fan, FitResult.Prediction::row, FitResult.Prediction::count, colour);
            } else if (!random && run.plan().compartments().names().contains(quantity)) {
                Quantity level = Quantity.find(quantity, scenario.course(), "observe");
                curves.add(
                        rows,
                        SimulationRow::day,
                        row -> level.valueIn(run.plan().units(), row),
                        colour,
                        LineStyle.SOLID);
            } else {
                curves.add(matches, FitResult.Match::row, FitResult.Match::fitted, colour, LineStyle.SOLID);
            }
            curves.add(matches, FitResult.Match::row, FitResult.Match::observed, theme.ink(), LineStyle.DOTS);
            curves.explain("data", theme.ink(), LineStyle.DOTS);
            curves.explain(
                    fan.isEmpty() ? line : "median, with the middle 50% and 90% of counts", colour, LineStyle.SOLID);
        });
        if (!random) {
            panels.addBars(run.activeDays());
        }
        if (!predictions.isEmpty()) {
            panels.mark(lastObserved + 0.5, theme.faintInk());
        }
        return panels.chart(
                title,
                fit.estimates().entrySet().stream()
                        .map(entry -> KeyLabels.of(entry.getKey(), scenario) + ": "
                                + Numbers.significant(entry.getValue().value(), 4))
                        .collect(Collectors.joining(Charts.DOT)));
    }

    private static String label(String quantity, List<FitResult.Match> matches, Plan plan) {
        int days = IntStream.range(1, matches.size())
                .map(i -> matches.get(i).row() - matches.get(i - 1).row())
                .min()
                .orElse(0);
        return KeyLabels.observed(
                quantity, plan.compartments(), days, Charts.amountLabel(plan).toLowerCase(Locale.ROOT));
    }

    static JFreeChart finish(String title, String subtitle, XYPlot plot, Curves curves) {
        curves.drawOn(plot);
        JFreeChart chart = Charts.chart(title, plot, THEME);
        Charts.subtitle(chart, subtitle, THEME);
        return chart;
    }

    /** Returns evenly spaced row numbers, few enough to draw, with the first and the last. */
    static List<Integer> thinned(int rows) {
        int points = Math.min(rows, MOST_POINTS);
        return IntStream.range(0, points)
                .mapToObj(i -> (int) ((long) i * (rows - 1) / Math.max(1, points - 1)))
                .toList();
    }
}
