package org.sirsim.viewer.internal.experiments;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.sirsim.InputException;
import org.sirsim.disease.internal.Role;
import org.sirsim.experiment.Axis;
import org.sirsim.experiment.Effort;
import org.sirsim.experiment.Sweep;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.parameter.internal.ValueType;
import org.sirsim.picture.internal.chart.KeyLabels;
import org.sirsim.picture.internal.chart.SweepChart;
import org.sirsim.scenario.internal.Address;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Tunables;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Runs the scenario over a range of one or two values. */
final class SweepDialog {
    private static final String NONE = "nothing else";
    private static final int MOST_POINTS = 10_000;
    private static final String PEAK_DAY = "peak_day";
    private static final Comparator<Map<String, Object>> BY_FIGURE = Comparator.comparingDouble(SweepDialog::figureOf);

    /** The controls of one axis. */
    private final class Range {
        private final JComboBox<String> key;
        private final List<JTextField> ends;

        Range(String label, String suffix, Collection<String> keys) {
            key = Widgets.list(label, "", keys);
            ends = Stream.of("From", "To", "By")
                    .map(name -> Widgets.field(name + suffix, "", ""))
                    .toList();
            dialog.addRow(key);
            List<JLabel> labels =
                    ends.stream().map(field -> dialog.addRow(field)).toList();
            labels.forEach(each -> each.setText("  " + each.getText().split(" ", 0)[0]));
            key.addActionListener(event -> {
                Double value = values.get(Widgets.textOf(key));
                Stream.concat(ends.stream(), labels.stream()).forEach(part -> part.setVisible(value != null));
                if (value != null) {
                    suggest(value);
                }
            });
            key.setSelectedIndex(0);
        }

        /** Offers about half to one and a half times the value, within what its key allows. */
        private void suggest(double value) {
            ValueType<?> type = Address.find(Widgets.textOf(key), session.scenario().toBuilder(), Origin.NOWHERE)
                    .key()
                    .type();
            boolean whole = type instanceof NumberType<?> number
                    && (number.isWhole() || (value >= 10 && Numbers.isWhole(value)));
            double step =
                    Math.max(whole ? 1 : 0, Double.parseDouble(Numbers.significant(value > 0 ? value / 20 : 0.05, 1)));
            double most = Math.min(
                    type instanceof NumberType<?> number ? number.most() : Double.MAX_VALUE,
                    value > 0 ? 1.5 * value : 20 * step);
            List<Double> numbers =
                    List.of(step * Math.ceil(value / 2 / step), step * Math.floor(most / step + 1e-9), step);
            IntStream.range(0, 3).forEach(i -> ends.get(i).setText(Numbers.brief(numbers.get(i))));
        }

        /** Reads the controls now, and returns what makes the axis, if there is one. */
        Supplier<Stream<Axis>> read() {
            String name = Widgets.textOf(key);
            List<String> texts = ends.stream().map(Widgets::textOf).toList();
            IntToDoubleFunction number =
                    i -> Setting.typed(ParameterKey.number(ends.get(i).getName(), -1e15, 1e15, ""), texts.get(i));
            return () -> name.equals(NONE)
                    ? Stream.empty()
                    : Stream.of(Axis.range(
                            name, number.applyAsDouble(0), number.applyAsDouble(1), number.applyAsDouble(2)));
        }
    }

    private final Session session;

    private final Map<String, Double> values;
    private final ExperimentDialog dialog;
    private final List<Range> ranges;
    private final JComboBox<String> figure;
    private final JTextField runs = Widgets.field("Runs of each", "5", "");
    private final JComboBox<String> point =
            Widgets.list("To adopt", "The values that Adopt puts into the scenario.", List.of());

    SweepDialog(Host host) {
        session = host.session();
        CheckedScenario scenario = session.scenario();
        values = Tunables.of(scenario);
        dialog = new ExperimentDialog(host, "Sweep", "sweep", this::sweep);
        dialog.offerAdopt();
        dialog.onRows(this::offerPoints);
        ranges = List.of(
                new Range("Vary", "", values.isEmpty() ? List.of(NONE) : values.keySet()),
                new Range(
                        "And vary",
                        " too",
                        Stream.concat(Stream.of(NONE), values.keySet().stream()).toList()));
        figure = Widgets.list(
                "Figure",
                "What the chart shows.",
                Stream.of("peak_infected", "total_infections", PEAK_DAY, "deaths")
                        .limit(scenario.plan().compartments().has(Role.DEAD) ? 4 : 3)
                        .toList());
        dialog.addRow(figure);
        if (scenario.seed().isPresent()) {
            dialog.addRow(runs);
        }
        dialog.addRow(point);
        dialog.say("Choose what to vary, and press Run. Then choose a point to adopt.");
    }

    ExperimentDialog dialog() {
        return dialog;
    }

    private Function<DoubleConsumer, Outcome> sweep(CheckedScenario scenario) {
        List<Supplier<Stream<Axis>>> makers = ranges.stream().map(Range::read).toList();
        String name = Widgets.textOf(figure);
        String repeats = scenario.seed().isPresent() ? Widgets.textOf(runs) : "1";
        return progress -> {
            List<Axis> axes = makers.stream().flatMap(Supplier::get).toList();
            Sweep sweep = Sweep.of(scenario, axes);
            if (axes.isEmpty() || sweep.points() > MOST_POINTS) {
                throw new InputException("The window sweeps from 1 to " + Numbers.grouped(MOST_POINTS)
                        + " points. Choose larger steps, or a shorter range.");
            }
            int each = Setting.typed(ParameterKey.whole("Runs of each", 1, ParameterKey.MOST_RUNS, ""), repeats);
            List<List<String>> points = new ArrayList<>();
            double[] means = new double[(int) sweep.points()];
            sweep.run(Effort.runs(each).threads(Workers.spareCores()), entry -> {
                if (entry.run() == 1) {
                    points.add(entry.values());
                    progress.accept((double) points.size() / means.length);
                }
                means[points.size() - 1] += entry.summary().figures().getOrDefault(name, Double.NaN) / each;
            });

            List<Map<String, Object>> rows = rowsOf(sweep.keys(), points, name, means);
            boolean whole = scenario.plan().units() == Units.PEOPLE && !name.equals(PEAK_DAY);
            String label = KeyLabels.figure(name, scenario.plan().countsShares());
            return new Outcome(
                    (title, theme) -> SweepChart.of(title, sweep, axes, label, means, theme),
                    List.of(
                            "The least " + name.replace('_', ' ') + " is "
                                    + wordsFor(Collections.min(rows, BY_FIGURE), whole),
                            "The most is " + wordsFor(Collections.max(rows, BY_FIGURE), whole)),
                    rows,
                    Optional.of(() -> WholePeople.keep(
                            scenario, CheckedScenario.of(sweep.scenarioAt(point.getSelectedIndex())))));
        };
    }

    /** Returns a row for each point: its values, and last its figure. */
    private static List<Map<String, Object>> rowsOf(
            List<String> keys, List<List<String>> points, String figure, double[] means) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int i = 0; i < means.length; i++) {
            Map<String, Object> cells = new LinkedHashMap<>();
            for (int k = 0; k < keys.size(); k++) {
                cells.put(keys.get(k), Double.valueOf(points.get(i).get(k)));
            }
            cells.put(figure, means[i]);
            rows.add(cells);
        }
        return rows;
    }

    private static double figureOf(Map<String, Object> row) {
        return (Double) List.copyOf(row.values()).get(row.size() - 1);
    }

    private static String valuesOf(Map<String, Object> row) {
        return row.values().stream()
                .limit(row.size() - 1)
                .map(value -> Numbers.full((Double) value))
                .collect(Collectors.joining(", "));
    }

    private static String wordsFor(Map<String, Object> row, boolean wholePeople) {
        double figure = figureOf(row);
        return (wholePeople ? Numbers.grouped(Math.round(figure)) : Numbers.brief(figure)) + ", with "
                + row.keySet().stream().limit(row.size() - 1).collect(Collectors.joining(", ")) + " at " + valuesOf(row)
                + ".";
    }

    private void offerPoints(List<Map<String, Object>> rows) {
        Widgets.offer(point, rows.stream().map(SweepDialog::valuesOf));
        point.setSelectedIndex(rows.indexOf(Collections.min(rows, BY_FIGURE)));
    }
}
