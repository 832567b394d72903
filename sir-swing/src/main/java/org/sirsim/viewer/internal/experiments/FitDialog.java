package org.sirsim.viewer.internal.experiments;

import java.awt.Window;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jfree.chart.JFreeChart;
import org.sirsim.InputException;
import org.sirsim.disease.internal.Role;
import org.sirsim.fit.Fit;
import org.sirsim.fit.FitResult;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.simulation.Quantity;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.picture.internal.chart.ExperimentCharts;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.session.Overlays;
import org.sirsim.viewer.internal.session.ScenarioCounts;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Tunables;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Fits the scenario to the counts that lie over its chart. */
public final class FitDialog {
    private final Session session;
    private final Overlays overlays;
    private final Theme theme;
    private final Consumer<InputException> onRefusal;
    private final ExperimentDialog dialog;
    private final JComboBox<String> observed;
    private final JComboBox<String> likelihood = Widgets.list(
            "Scatter",
            "How the counts scatter around the model.",
            Stream.of(Fit.Likelihood.values()).map(Words::of).toList());
    private final JTextField forecast = Widgets.field("Days to forecast", "7", "none");
    private final Map<String, JCheckBox> estimated = new LinkedHashMap<>();

    /** Takes what lets the user choose counts, and lays them over the chart. */
    public FitDialog(
            Window owner,
            Session session,
            Overlays overlays,
            Jobs jobs,
            Theme theme,
            Runnable chooseData,
            Consumer<InputException> onRefusal) {
        this.session = session;
        this.overlays = overlays;
        this.theme = theme;
        this.onRefusal = onRefusal;
        CheckedScenario scenario = session.scenario();
        observed = Widgets.list(
                "They count",
                "What the counts are matched to.",
                Quantity.all(scenario.course()).stream().map(Quantity::name).toList());
        observed.setEditable(true);
        observed.setSelectedItem(ScenarioCounts.listed(scenario, "observe").stream()
                .findFirst()
                .map(pair -> pair.split("=", 2)[0])
                .orElse(
                        overlays.chartOverlays()
                                                .data()
                                                .filter(data -> data.days(0).orElse(1) > 1)
                                                .isPresent()
                                        || !scenario.plan().compartments().has(Role.INFECTIOUS)
                                ? "new_infections"
                                : Role.INFECTIOUS.letter()));
        likelihood.setSelectedItem(scenario.get(Model.FIT).orElse(Map.of()).get("likelihood"));
        likelihood.setSelectedIndex(Math.max(0, likelihood.getSelectedIndex()));
        dialog = new ExperimentDialog(owner, "Fit to data", jobs, this::fit);
        JButton data = Widgets.button("Counts", "Choose a case file, and a column of it.", () -> {});
        data.putClientProperty("html.disable", true);
        Runnable nameData = () ->
                data.setText(overlays.chartOverlays().data().map(Series::name).orElse("Choose…"));
        data.addActionListener(event -> {
            chooseData.run();
            SwingUtilities.invokeLater(nameData);
        });
        nameData.run();
        Stream.of(data, observed, likelihood, forecast).forEach(editor -> Widgets.addRow(dialog.controls(), editor));
        dialog.controls().add(Widgets.label("Estimate"), "span, gaptop 8");
        List<String> stated = ScenarioCounts.listed(scenario, "estimate");
        for (String name : Tunables.of(scenario).keySet()) {
            JCheckBox box = Widgets.name(
                    new JCheckBox(
                            Notation.forScreen(name).replace('_', ' '),
                            stated.isEmpty() ? estimated.size() < 2 : stated.contains(name)),
                    "Estimate " + name,
                    "");
            estimated.put(name, box);
            dialog.controls().add(box, "span");
        }
        dialog.say("Choose the counts and the values to estimate, and press Run. The scenario gives the first guess.");
    }

    public void open() {
        dialog.setVisible(true);
    }

    private Function<DoubleConsumer, ExperimentDialog.Outcome> fit() {
        Fit fit = Fit.of(session.scenario())
                .likelihood(ParameterKey.choice("likelihood", Fit.Likelihood.values(), "")
                        .type()
                        .parse(Widgets.textOf(likelihood)))
                .estimate(estimated.entrySet().stream()
                        .filter(box -> box.getValue().isSelected())
                        .map(Map.Entry::getKey)
                        .toArray(String[]::new));
        Optional<Series> data = overlays.chartOverlays().data();
        String quantity = Widgets.textOf(observed);
        String days = Widgets.textOf(forecast);
        return progress -> {
            Fit whole = fit.observe(
                    quantity, data.orElseThrow(() -> new InputException("Choose the counts to fit first.")));
            FitResult result = (days.isEmpty()
                            ? whole
                            : whole.forecast(Setting.parse(
                                            ParameterKey.whole("Days to forecast", 0, ParameterKey.MOST_DAYS, ""),
                                            days,
                                            Origin.NOWHERE)
                                    .value()))
                    .run(Workers.spareCores(), progress);
            JFreeChart chart = ExperimentCharts.fit("", result, false, theme);
            return new ExperimentDialog.Outcome() {
                @Override
                public JFreeChart chart() {
                    return chart;
                }

                @Override
                public String report() {
                    return reportOf(result);
                }

                @Override
                public void adopt() {
                    session.adopt(CheckedScenario.of(result.scenario()), onRefusal);
                }
            };
        };
    }

    private static String reportOf(FitResult result) {
        return Stream.concat(
                        result.estimates().entrySet().stream()
                                .map(entry -> Notation.forScreen(entry.getKey().replace("r0", "R₀")) + " = "
                                        + Numbers.significant(entry.getValue().value(), 4)
                                        + (Double.isFinite(entry.getValue().low())
                                                ? ", with 95% from "
                                                        + Numbers.significant(
                                                                entry.getValue().low(), 3) + " to "
                                                        + Numbers.significant(
                                                                entry.getValue().high(), 3)
                                                : ", which the counts cannot pin down")),
                        result.warnings().stream())
                .collect(Collectors.joining("\n"));
    }
}
