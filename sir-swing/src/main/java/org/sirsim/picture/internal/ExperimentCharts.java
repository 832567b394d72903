package org.sirsim.picture.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.sirsim.experiment.Comparison;
import org.sirsim.experiment.Ensemble;
import org.sirsim.experiment.Spread;
import org.sirsim.fit.FitResult;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.simulation.internal.EngineSimulation;
import org.sirsim.simulation.internal.SimulationRow;
import org.sirsim.simulation.internal.Trace;
import org.sirsim.text.internal.Numbers;

/** The charts of ensembles, comparisons and fits. */
final class ExperimentCharts {
    private static final Theme THEME = Theme.LIGHT;
    private static final int MOST_POINTS = 2000;

    private ExperimentCharts() {}

    static JFreeChart ensemble(String title, CheckedScenario scenario, Ensemble ensemble, int rows) {
        XYPlot plot =
                Charts.plot(Charts.dayAxis(THEME), Charts.axis(Charts.amountLabel(scenario.plan()), THEME), THEME);
        Curves curves = new Curves();
        Palette palette = new Palette(scenario.plan().compartments());
        double scale = Charts.scale(scenario.plan());
        for (int c = 0; c < palette.size(); c++) {
            List<Spread> spreads =
                    ensemble.spread(scenario.compartments().get(c)).subList(0, rows);
            Color colour = THEME.mark(palette.of(c));
            drawBands(scenario, spreads, colour, curves);
            curves.add(
                    thinned(rows),
                    scenario::dayOfRow,
                    row -> spreads.get(row).mean() * scale,
                    colour,
                    Curves.Pen.SOLID);
            curves.explain(palette.label(c), colour, Curves.Pen.SOLID);
        }
        // Only an intervention with fixed days is the same in every run.
        List<ActiveDays> timed = scenario.checkedInterventions().stream()
                .filter(intervention -> intervention.timing().when().isEmpty()
                        && intervention.timing().until().isEmpty())
                .map(intervention -> new ActiveDays(
                        intervention.type(), intervention.timing().windows(scenario.days())))
                .toList();
        Charts.shade(plot, timed, curves.legend(), THEME);
        return finish(
                title,
                "Mean of " + Numbers.grouped(ensemble.runs()) + " runs, with the middle 50% and 90%" + Charts.DOT
                        + Charts.describe(scenario),
                plot,
                curves);
    }

    static void drawBands(CheckedScenario scenario, List<Spread> spreads, Color colour, Curves curves) {
        double scale = Charts.scale(scenario.plan());
        curves.band(
                thinned(spreads.size()),
                scenario::dayOfRow,
                row -> spreads.get(row).q05() * scale,
                row -> spreads.get(row).q95() * scale,
                colour);
        curves.band(
                thinned(spreads.size()),
                scenario::dayOfRow,
                row -> spreads.get(row).q25() * scale,
                row -> spreads.get(row).q75() * scale,
                colour);
    }

    static JFreeChart comparison(List<String> names, List<CheckedScenario> checked, Comparison comparison, int runs) {
        XYPlot plot = Charts.plot(
                Charts.dayAxis(THEME),
                Charts.axis(
                        comparison.inShares() ? "Infectious, as a share of the population" : "Infectious people",
                        THEME),
                THEME);
        Curves curves = new Curves();
        for (int s = 0; s < names.size(); s++) {
            List<Double> curve = comparison.entries().get(s).curve();
            curves.add(
                    thinned(curve.size()),
                    checked.get(s)::dayOfRow,
                    curve::get,
                    new Color(Palette.series(s)),
                    Curves.Pen.SOLID);
            curves.explain(names.get(s), new Color(Palette.series(s)), Curves.Pen.SOLID);
        }
        return finish("Comparison", runs > 1 ? "Means of " + Numbers.grouped(runs) + " paired runs" : "", plot, curves);
    }

    static JFreeChart fit(String title, FitResult fit) {
        String days = fit.firstDate().map(date -> "Days since " + date).orElse("Day");
        NumberAxis across = Charts.dayAxis(THEME);
        across.setLabel(days);
        across.setLowerMargin(0.01);
        across.setUpperMargin(0.01);
        CombinedDomainXYPlot all = Charts.style(new CombinedDomainXYPlot(across), THEME);
        all.setGap(18);
        Map<String, List<FitResult.Match>> byQuantity = fit.matches().stream()
                .collect(Collectors.groupingBy(FitResult.Match::quantity, LinkedHashMap::new, Collectors.toList()));
        EngineSimulation run = CheckedScenario.of(fit.scenario().toBuilder()
                        .days(
                                fit.predictions().isEmpty()
                                        ? fit.matches()
                                                .get(fit.matches().size() - 1)
                                                .row()
                                        : fit.predictions()
                                                .get(fit.predictions().size() - 1)
                                                .row())
                        .build())
                .start();
        List<SimulationRow> rows = Trace.of(run);
        byQuantity.forEach((quantity, matches) -> {
            XYPlot panel = Charts.plot(null, Charts.axis(quantity.replace('_', ' '), THEME), THEME);
            Curves curves = new Curves();
            Color colour = new Color(Palette.series(0));
            List<FitResult.Prediction> fan = fit.predictions().stream()
                    .filter(prediction -> prediction.quantity().equals(quantity))
                    .toList();
            if (!fan.isEmpty()) {
                drawFan(fan, matches.get(matches.size() - 1).row(), panel, curves);
            } else if (run.plan().compartments().names().contains(quantity)) {
                curves.add(rows, SimulationRow::day, row -> row.get(quantity), colour, Curves.Pen.SOLID);
            } else {
                curves.add(matches, FitResult.Match::row, FitResult.Match::fitted, colour, Curves.Pen.SOLID);
            }
            curves.add(matches, FitResult.Match::row, FitResult.Match::observed, THEME.ink(), Curves.Pen.DOTS);
            curves.explain("data", THEME.ink(), Curves.Pen.DOTS);
            curves.explain(
                    fan.isEmpty() ? "fit" : "median, with the middle 50% and 90% of counts", colour, Curves.Pen.SOLID);
            Charts.shade(panel, run.activeDays(), curves.legend(), THEME);
            curves.drawOn(panel);
            all.add(panel);
            all.setFixedLegendItems(curves.legend());
        });
        JFreeChart chart = Charts.chart(title, all, THEME);
        Charts.subtitle(
                chart,
                fit.estimates().entrySet().stream()
                        .map(entry -> entry.getKey() + " "
                                + Numbers.significant(entry.getValue().value(), 4))
                        .collect(Collectors.joining(Charts.DOT)),
                THEME);
        return chart;
    }

    private static void drawFan(List<FitResult.Prediction> fan, int lastCount, XYPlot panel, Curves curves) {
        Color colour = new Color(Palette.series(0));
        curves.band(
                fan,
                FitResult.Prediction::row,
                each -> each.count().q05(),
                each -> each.count().q95(),
                colour);
        curves.band(
                fan,
                FitResult.Prediction::row,
                each -> each.count().q25(),
                each -> each.count().q75(),
                colour);
        curves.add(fan, FitResult.Prediction::row, each -> each.count().q50(), colour, Curves.Pen.SOLID);
        panel.addDomainMarker(new ValueMarker(lastCount + 0.5, THEME.faintInk(), new BasicStroke(1.2f)));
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
