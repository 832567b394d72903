package org.sirsim.picture.internal.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.internal.model.Plan;
import org.sirsim.internal.simulation.Quantity;
import org.sirsim.internal.simulation.RowZero;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.text.Words;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.series.Series;

/** Draws real counts as dots, on the rows that a fit matches them to, and always beside the curve of what they count. */
final class CountsLayer {
    private final History history;
    private final Plan plan;
    private final List<Map.Entry<String, Series>> observed;
    private final List<Optional<Quantity>> quantities;
    private final RowZero rowZero;
    private final Theme theme;

    CountsLayer(ObservedCounts counts, History history, Theme theme) {
        this.history = history;
        this.theme = theme;
        plan = history.scenario().plan();
        observed = counts.observed();
        quantities = observed.stream().map(each -> find(each.getKey())).toList();
        rowZero = RowZero.of(
                history.scenario().course(),
                IntStream.range(0, observed.size()).mapToObj(this::kindOf).toList(),
                observed.stream().map(Map.Entry::getValue).toList());
    }

    /** An edit may have taken the quantity out of the scenario. Its counts then have no curve. */
    private Optional<Quantity> find(String name) {
        try {
            return Optional.of(Quantity.find(name, history.scenario().course(), "observe"));
        } catch (InputException notInTheScenario) {
            return Optional.empty();
        }
    }

    private Quantity.Kind kindOf(int series) {
        return quantities.get(series).map(Quantity::kind).orElse(Quantity.Kind.LEVEL);
    }

    /**
     * Draws each series on the panel that has its quantity, or else on a new one.
     *
     * @param panelWith finds the panel that has the curve of a quantity, which for events is of those in one day
     * @param scale what those panels multiply numbers of people by
     * @param newPanel adds a panel with a label
     */
    void draw(Function<String, Optional<Curves>> panelWith, double scale, Function<String, Curves> newPanel) {
        for (int i = 0; i < observed.size(); i++) {
            Series series = observed.get(i).getValue();
            Optional<Quantity> quantity = quantities.get(i);
            boolean events = kindOf(i) == Quantity.Kind.EVENTS;
            Optional<Curves> shared = quantity.map(Quantity::name).flatMap(panelWith);
            double toUnits = quantity.map(found -> factorToUnits(found, series)).orElse(1.0);
            if (shared.isPresent()) {
                boolean people = events || quantity.orElseThrow().ofPeople();
                boolean scaled = people && !quantity.orElseThrow().isFractionIn(plan.units());
                addDots(shared.get(), series, events ? 1 : 0, scaled ? scale : toUnits);
            } else {
                int days = events ? usualDays(series) : 0;
                String words = observed.get(i).getKey().replace('_', ' ');
                Curves own = newPanel.apply(Words.capitalised(words) + perInterval(days));
                quantity.ifPresent(found -> addCurve(own, found, days, words));
                addDots(own, series, days, toUnits);
            }
        }
    }

    /** Counts are in the scenario's units, as they are for a fit. But no share is above 1, so such counts are people. */
    private double factorToUnits(Quantity quantity, Series series) {
        boolean people = series.points().stream().anyMatch(point -> point.value() > 1);
        return people && quantity.isFractionIn(plan.units()) ? 1 / plan.population() : 1;
    }

    private static int usualDays(Series series) {
        int[] lengths = IntStream.range(0, series.points().size())
                .map(i -> series.days(i).orElse(1))
                .sorted()
                .toArray();
        return lengths.length == 0 ? 1 : lengths[lengths.length / 2];
    }

    private static String perInterval(int days) {
        return days == 0 ? "" : days == 1 ? " a day" : days == 7 ? " a week" : " in " + days + " days";
    }

    /** Counts of events are drawn as those in so many days. For any other counts that is 0. */
    private void addDots(Curves curves, Series series, int days, double scale) {
        IntToDoubleFunction row = i -> series.points().get(i).day() + rowZero.shiftOf(series);
        List<Integer> inTheRun = IntStream.range(0, series.points().size())
                .filter(i -> row.applyAsDouble(i) >= 0
                        && row.applyAsDouble(i) <= history.scenario().days())
                .boxed()
                .toList();
        curves.add(
                inTheRun,
                row::applyAsDouble,
                i -> scale
                        * series.points().get(i).value()
                        * (days == 0 ? 1 : (double) days / series.days(i).orElse(1)),
                theme.ink(),
                LineStyle.DOTS);
        curves.explain(
                series.name().replace('_', ' ') + (days == usualDays(series) ? "" : perInterval(days)),
                theme.ink(),
                LineStyle.DOTS);
    }

    /** Draws the run's value on each row, or for events their sum over the days up to it. */
    private void addCurve(Curves curves, Quantity quantity, int days, String label) {
        List<SimulationRow> rows = history.rows();
        double[] times = rows.stream().mapToDouble(SimulationRow::day).toArray();
        double[] values = rows.stream()
                .mapToDouble(row -> quantity.valueIn(plan.units(), row))
                .toArray();
        double[] totals = new double[times.length];
        for (int i = 1; i < totals.length; i++) {
            // A long run keeps only some of its rows, and each stands for the days since the one before.
            totals[i] = totals[i - 1] + values[i] * (times[i] - times[i - 1]) / plan.stride();
        }
        Color colour = theme.faintInk();
        curves.add(
                IntStream.range(0, times.length)
                        .filter(i -> times[i] >= days)
                        .boxed()
                        .toList(),
                i -> times[i],
                i -> days == 0 ? values[i] : totals[i] - interpolate(times, totals, times[i] - days),
                colour,
                LineStyle.SOLID);
        curves.explain(label, colour, LineStyle.SOLID);
    }

    private static double interpolate(double[] times, double[] values, double time) {
        int found = Arrays.binarySearch(times, time);
        if (found >= 0) {
            return values[found];
        }
        int next = -found - 1;
        double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return values[next - 1] + share * (values[next] - values[next - 1]);
    }
}
