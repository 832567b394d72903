package org.sirsim.picture.internal;

import java.awt.BasicStroke;
import java.awt.Font;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.model.internal.Plan;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.internal.SeriesOptions;
import org.sirsim.simulation.internal.SimulationRow;

/** The viewer's chart. It is refilled in place for each day, so that the user's zoom stays. */
public final class LiveChart {
    private final Theme theme;
    private final boolean logarithmic;
    private final XYPlot plot;
    private final JFreeChart chart;

    public LiveChart(Theme theme, boolean logarithmic) {
        this.theme = theme;
        this.logarithmic = logarithmic;
        plot = Charts.plot(Charts.dayAxis(theme), logarithmic ? logAxis(theme) : Charts.axis("", theme), theme);
        plot.setDomainPannable(true);
        plot.setRangePannable(true);
        chart = Charts.chart("", plot, theme);
    }

    private static ValueAxis logAxis(Theme theme) {
        LogAxis axis = Charts.style(new LogAxis(), "", theme);
        axis.setNumberFormatOverride(Charts.numberFormat());
        axis.setTickUnit(new NumberTickUnit(1, Charts.numberFormat(), 9));
        axis.setLowerMargin(0);
        return axis;
    }

    public JFreeChart chart() {
        return chart;
    }

    /** Shows a run with a marker on a day. {@code shown} is the set of compartments to draw. */
    public void show(History history, double day, long shown, Extras extras) {
        CheckedScenario scenario = history.scenario();
        Plan plan = scenario.plan();
        double scale = Charts.scale(plan);
        Curves curves = new Curves(
                !logarithmic ? Double.NEGATIVE_INFINITY : Math.min(1, Math.max(1e-9, plan.negligible())) * scale);
        chart.setNotify(false);
        plot.clearDomainMarkers();
        plot.getRangeAxis().setLabel(Charts.amountLabel(plan));
        Palette palette = new Palette(plan.compartments());
        for (int c = 0; c < palette.size() && extras.band().isPresent(); c++) {
            if (Compartments.contains(shown, c)) {
                ExperimentCharts.drawBands(
                        scenario,
                        extras.band().get().spread(scenario.compartments().get(c)),
                        theme.mark(palette.of(c)),
                        curves);
            }
        }
        extras.pinned().forEach(pinned -> drawOther(pinned, plan, shown, Curves.Pen.DASHED, curves));
        extras.ghost().ifPresent(ghost -> drawOther(ghost, plan, shown, Curves.Pen.FAINT, curves));
        RunChart.draw(
                new History(
                        scenario,
                        ExperimentCharts.thinned(history.rows().size()).stream()
                                .map(history.rows()::get)
                                .toList(),
                        history.interventions()),
                shown,
                plot,
                curves,
                theme);
        if (extras.ghost().isPresent()) {
            curves.explain("old future", theme.ink(), Curves.Pen.FAINT);
        }
        if (!extras.pinned().isEmpty()) {
            curves.explain("pinned", theme.ink(), Curves.Pen.DASHED);
        }
        extras.data().ifPresent(data -> {
            // Daily counts start on day 0. Longer intervals start after it, and each count stands on its last day.
            int days = data.days(0).orElse(1);
            int shift = days > 1 ? SeriesOptions.firstRow(data) : 0;
            curves.add(
                    data.points().stream()
                            .filter(point -> point.day() + shift <= scenario.days())
                            .toList(),
                    point -> point.day() + shift,
                    point -> point.value() * scale,
                    theme.ink(),
                    Curves.Pen.DOTS);
            curves.explain(data.name() + (days > 1 ? ", in " + days + " days" : ""), theme.ink(), Curves.Pen.DOTS);
        });
        // An unseen line holds the axis open for the days still to come.
        curves.add(
                List.of(0, Math.max(1, scenario.days())),
                end -> end,
                end -> Double.NaN,
                theme.paper(),
                Curves.Pen.THIN);
        curves.drawOn(plot);
        plot.addDomainMarker(new ValueMarker(day, theme.ink(), new BasicStroke(1.2f)));
        chart.setNotify(true);
    }

    /** Draws another run's curves for the compartments on show, scaled to this population. */
    private void drawOther(History other, Plan plan, long shown, Curves.Pen pen, Curves curves) {
        Compartments own = other.scenario().plan().compartments();
        Palette palette = new Palette(plan.compartments());
        double scale =
                Charts.scale(plan) * plan.population() / other.scenario().plan().population();
        for (int c = 0; c < palette.size(); c++) {
            int column = own.indexOf(plan.compartments().names().get(c));
            if (column >= 0 && Compartments.contains(shown, c)) {
                curves.add(
                        other.rows(),
                        SimulationRow::day,
                        row -> row.count(column) * scale,
                        theme.mark(palette.of(c)),
                        pen);
            }
        }
    }

    /** Returns a chart with a title, for a file. */
    public JFreeChart titled(String title, CheckedScenario scenario) {
        chart.setTitle(new TextTitle(title, Theme.font(Font.BOLD, 18)));
        Charts.subtitle(chart, Charts.describe(scenario), theme);
        return chart;
    }
}
