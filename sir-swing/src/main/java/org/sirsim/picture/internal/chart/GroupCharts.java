package org.sirsim.picture.internal.chart;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.sirsim.disease.internal.Role;
import org.sirsim.experiment.Axis;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.text.Numbers;
import org.sirsim.picture.internal.colour.Palette;
import org.sirsim.picture.internal.colour.Theme;

/** The charts of a run with groups. */
public final class GroupCharts {

    /** Up to so many groups have colours of their own. More are shaded in their order. */
    private static final int FEW = 6;

    private static final int MOST_IN_LEGEND = 20;
    private static final int MOST_BLOCKS = 200;

    private GroupCharts() {}

    static void curves(History history, Curves curves, Theme theme) {
        List<String> names = groupsOf(history).names();
        int spacing = (names.size() + MOST_IN_LEGEND - 1) / MOST_IN_LEGEND;
        for (int i = 0; i < names.size(); i++) {
            int group = i;
            Color colour = theme.mark(
                    names.size() <= FEW
                            ? Palette.series(i)
                            : SweepChart.shade(0.9 * i / (names.size() - 1)).getRGB());
            LineStyle style =
                    names.size() <= FEW ? LineStyle.numbered(i) : new LineStyle(1.5f, spacing == 1 ? i % 3 : 0, 1);
            curves.add(
                    history.rows(),
                    SimulationRow::day,
                    row -> row.groups().get(group).cases()
                            / row.groups().get(group).population(),
                    colour,
                    style);
            if (i % spacing == 0) {
                curves.explain(names.get(i), colour, style);
            }
        }
    }

    private static CheckedGroups groupsOf(History history) {
        return history.scenario().groups().orElseThrow();
    }

    /** Draws each group's infections up to a row over its susceptible at the start, and its deaths if there is a D. */
    static JFreeChart attackRates(String title, History history, SimulationRow row, Theme theme) {
        List<String> names = groupsOf(history).names();
        long dead = history.scenario().plan().compartments().setOf(Role.DEAD);
        List<SimulationRow> first = history.rows().get(0).groups();
        List<Integer> groups = IntStream.range(0, names.size()).boxed().toList();
        Panels panels = new Panels(
                SweepChart.byPosition(Charts.across("Group", theme), Axis.of("", names.toArray(String[]::new))), theme);
        panels.add("Attack rate by day " + Numbers.brief(row.day()), Curves.LINEAR)
                .bars(
                        groups,
                        group -> group,
                        group -> row.groups().get(group).totalInfections()
                                / Math.max(Double.MIN_NORMAL, first.get(group).susceptible()),
                        1,
                        theme.mark(Palette.of(Role.INFECTIOUS)));
        if (dead != 0) {
            panels.add("Deaths (people)", Curves.LINEAR)
                    .bars(
                            groups,
                            group -> group,
                            group -> row.groups().get(group).sum(dead),
                            1,
                            theme.mark(Palette.of(Role.DEAD)));
        }
        return panels.chart(title, Charts.describe(history.scenario()));
    }

    /** Of very many groups, each block shows the largest entry among several. */
    public static JFreeChart matrix(String title, History history) {
        CheckedGroups groups = groupsOf(history);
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
                travel ? "Share of the time" : "Contacts a day",
                cells,
                Theme.LIGHT);
    }
}
