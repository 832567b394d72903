package org.sirsim.picture.internal;

import java.awt.Color;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.model.internal.Plan;
import org.sirsim.simulation.internal.SimulationRow;
import org.sirsim.text.internal.Numbers;

/** The compartments of one run against the days, as lines or as a panel of bars for each. */
public final class RunChart {
    private RunChart() {}

    public static JFreeChart lines(String title, History history) {
        Theme theme = Theme.LIGHT;
        Plan plan = history.scenario().plan();
        XYPlot plot = Charts.plot(
                Charts.dayAxis(history.scenario(), theme), Charts.axis(Charts.amountLabel(plan), theme), theme);
        Curves curves = new Curves();
        draw(history, -1L, plot, curves, theme);
        curves.drawOn(plot);
        JFreeChart chart = Charts.chart(title, plot, theme);
        Charts.subtitle(chart, Charts.describe(history.scenario()), theme);
        return chart;
    }

    /** Adds a line for each of a set of compartments, with any reference dashed, any capacity, and the interventions. */
    static void draw(History history, long shown, XYPlot plot, Curves curves, Theme theme) {
        Plan plan = history.scenario().plan();
        Palette palette = new Palette(plan.compartments());

        List<SimulationRow> reference =
                history.rows().stream().flatMap(row -> row.reference().stream()).toList();
        for (int c = 0; c < palette.size(); c++) {
            int compartment = c;
            Color colour = theme.mark(palette.of(c));
            if (Compartments.contains(shown, c)) {
                curves.add(
                        history.rows(),
                        SimulationRow::day,
                        row -> row.count(compartment) * Charts.scale(plan, row),
                        colour,
                        Curves.Pen.SOLID);
                curves.add(
                        reference,
                        SimulationRow::day,
                        row -> row.count(compartment) * Charts.scale(plan, row),
                        colour,
                        Curves.Pen.DASHED);
                curves.explain(palette.label(c), colour, Curves.Pen.SOLID);
            }
        }
        if (!reference.isEmpty()) {
            curves.explain("adaptive", theme.ink(), Curves.Pen.DASHED);
        }
        history.scenario().course().capacities().forEach(capacity -> drawCapacity(capacity, history, curves, theme));
        Charts.shade(plot, history.interventions(), curves.legend(), theme);
    }

    private static void drawCapacity(Plan.Capacity capacity, History history, Curves curves, Theme theme) {
        curves.add(
                List.of(0, history.scenario().days()),
                day -> day,
                day -> capacity.people() * Charts.scale(history.scenario().plan()),
                theme.ink(),
                Curves.Pen.DASHED);
        curves.explain(Numbers.full(capacity.people()) + " " + capacity.name(), theme.ink(), Curves.Pen.DASHED);
    }

    public static JFreeChart panels(String title, History history) {
        Theme theme = Theme.LIGHT;
        Plan plan = history.scenario().plan();
        Palette palette = new Palette(plan.compartments());
        CombinedDomainXYPlot all =
                Charts.style(new CombinedDomainXYPlot(Charts.dayAxis(history.scenario(), theme)), theme);
        all.setGap(18);
        for (int c = 0; c < palette.size(); c++) {
            XYPlot panel = panel(history, c, palette, theme);
            all.add(panel);
            // Every panel lists the same interventions, so one legend serves.
            if (c == 0
                    || panel.getFixedLegendItems().getItemCount()
                            > all.getFixedLegendItems().getItemCount()) {
                all.setFixedLegendItems(panel.getFixedLegendItems());
            }
        }
        JFreeChart chart = Charts.chart(title, all, theme);
        Charts.subtitle(chart, Charts.amountLabel(plan) + Charts.DOT + Charts.describe(history.scenario()), theme);
        return chart;
    }

    private static XYPlot panel(History history, int compartment, Palette palette, Theme theme) {
        Plan plan = history.scenario().plan();

        String name = plan.compartments().names().get(compartment);
        XYPlot panel =
                Charts.plot(null, Charts.axis(palette.size() > 6 ? name : palette.label(compartment), theme), theme);
        Curves curves = new Curves();
        List<SimulationRow> reference =
                history.rows().stream().flatMap(row -> row.reference().stream()).toList();
        if (!reference.isEmpty()) {
            curves.add(
                    reference,
                    SimulationRow::day,
                    row -> row.count(compartment) * Charts.scale(plan, row),
                    theme.ink(),
                    Curves.Pen.DASHED);
            curves.explain("adaptive", theme.ink(), Curves.Pen.DASHED);
        }
        history.scenario().course().capacities().stream()
                .filter(capacity -> capacity.compartment().equals(name))
                .forEach(capacity -> drawCapacity(capacity, history, curves, theme));
        Charts.shade(panel, history.interventions(), curves.legend(), theme);
        curves.drawOn(panel);

        XYSeries heights = new XYSeries(name);
        history.rows().forEach(row -> heights.add(row.day(), row.count(compartment) * Charts.scale(plan, row), false));
        double spacing = history.rows().size() < 2 ? 1 : history.rows().get(1).day();

        panel.setDataset(0, new XYBarDataset(new XYSeriesCollection(heights), spacing));
        panel.setRenderer(0, Charts.bars(history.rows().size(), theme.mark(palette.of(compartment))));
        return panel;
    }
}
