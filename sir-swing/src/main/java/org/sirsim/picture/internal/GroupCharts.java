package org.sirsim.picture.internal;

import java.awt.Color;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.sirsim.disease.internal.Role;
import org.sirsim.experiment.Axis;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.simulation.internal.SimulationRow;

/** The charts of a run with groups. */
final class GroupCharts {
    private static final Theme THEME = Theme.LIGHT;

    /** Up to so many groups have colours of their own. More are shaded in their order. */
    private static final int FEW = 6;

    private static final int MOST_IN_LEGEND = 20;
    private static final int MOST_BLOCKS = 200;

    private GroupCharts() {}

    static JFreeChart curves(String title, History history) {
        List<String> names = history.scenario().course().outputs().groups();
        XYPlot plot = Charts.plot(
                Charts.dayAxis(history.scenario(), THEME),
                Charts.axis("Infectious, as a share of the group", THEME),
                THEME);
        Curves curves = new Curves();
        int spacing = (names.size() + MOST_IN_LEGEND - 1) / MOST_IN_LEGEND;
        for (int i = 0; i < names.size(); i++) {
            int group = i;
            Color colour =
                    names.size() <= FEW ? new Color(Palette.series(i)) : SweepChart.shade(0.9 * i / (names.size() - 1));
            curves.add(
                    history.rows(),
                    SimulationRow::day,
                    row -> row.groups().get(group).cases()
                            / row.groups().get(group).population(),
                    colour,
                    names.size() <= FEW ? Curves.Pen.SOLID : Curves.Pen.THIN);
            if (i % spacing == 0) {
                curves.explain(names.get(i), colour, Curves.Pen.SOLID);
            }
        }
        Charts.shade(plot, history.interventions(), curves.legend(), THEME);
        return ExperimentCharts.finish(title, Charts.describe(history.scenario()), plot, curves);
    }

    /** Draws each group's infections over its starting size, and its deaths if there is a D. */
    static JFreeChart attackRates(String title, History history) {
        List<String> names = history.scenario().course().outputs().groups();
        long dead = history.scenario().plan().compartments().setOf(Role.DEAD);
        List<SimulationRow> first = history.rows().get(0).groups();
        List<SimulationRow> last = history.rows().get(history.rows().size() - 1).groups();
        long susceptible = history.scenario().plan().compartments().susceptible();
        CombinedDomainXYPlot all = Charts.style(
                new CombinedDomainXYPlot(SweepChart.byPosition(
                        Charts.across("Group", THEME), Axis.of("", names.toArray(String[]::new)))),
                THEME);
        all.setGap(18);
        all.add(bars(
                "Attack rate",
                names.size(),
                group -> last.get(group).totalInfections() / first.get(group).sum(susceptible),
                Role.INFECTIOUS));
        if (dead != 0) {
            all.add(bars("Deaths", names.size(), group -> last.get(group).sum(dead), Role.DEAD));
        }
        JFreeChart chart = Charts.chart(title, all, THEME);
        chart.removeLegend();
        Charts.subtitle(chart, Charts.describe(history.scenario()), THEME);
        return chart;
    }

    private static XYPlot bars(String label, int count, IntToDoubleFunction height, Role role) {
        XYPlot panel = Charts.plot(null, Charts.axis(label, THEME), THEME);
        XYSeries heights = new XYSeries(label);
        for (int group = 0; group < count; group++) {
            heights.add(group, Double.isFinite(height.applyAsDouble(group)) ? height.applyAsDouble(group) : 0, false);
        }
        panel.setDataset(new XYBarDataset(new XYSeriesCollection(heights), 1));
        panel.setRenderer(Charts.bars(count, THEME.mark(Palette.of(role))));
        return panel;
    }

    /** Of very many groups, each block shows the largest entry among several. */
    static JFreeChart matrix(String title, CheckedGroups groups) {
        int each = (groups.count() + MOST_BLOCKS - 1) / MOST_BLOCKS;
        int side = (groups.count() + each - 1) / each;
        double[] cells = new double[side * side];
        boolean travel = groups.travel().isPresent();
        groups.matrix()
                .forEach((row, column, value) -> cells[column / each * side + row / each] =
                        Math.max(cells[column / each * side + row / each], value));
        Axis axis = Axis.of(
                "",
                IntStream.range(0, side)
                        .mapToObj(i -> groups.names().get(i * each))
                        .toArray(String[]::new));
        return SweepChart.heatMap(
                title,
                travel ? List.of("spends time in", "A resident of") : List.of("has contacts with", "One person of"),
                List.of(axis, axis),
                travel ? "share of the time" : "contacts a day",
                cells);
    }
}
