package org.sirsim.viewer.internal.experiments;

import java.awt.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.sirsim.InputException;
import org.sirsim.disease.internal.Role;
import org.sirsim.fit.FitResult;
import org.sirsim.fit.internal.Fits;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.simulation.Quantity;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.picture.internal.chart.ExperimentCharts;
import org.sirsim.picture.internal.colour.Theme;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.session.Overlays;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Tunables;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Fits the scenario to the counts that lie over its chart. Its [fit] table fills in the controls, and gives whatever they do not show. */
public final class FitDialog {
    private static final int USUAL_FORECAST = 7;

    private final Session session;
    private final Overlays overlays;
    private final Theme theme;

    private final ExperimentDialog dialog;
    private FitSetup stated = FitSetup.EMPTY;
    private final JComboBox<String> observed;
    private final JComboBox<String> likelihood = Widgets.list(
            "Scatter",
            "How the counts scatter around the model.",
            Stream.of(FitSetup.Likelihood.values()).map(Words::of).toList());
    private final JTextField forecast = Widgets.field("Days to forecast", "", "none");
    private final Map<String, JCheckBox> estimated = new LinkedHashMap<>();

    /** Takes what lets the user choose counts, and lays them over the chart. */
    public FitDialog(Window owner, Session session, Overlays overlays, Jobs jobs, Theme theme, Runnable chooseData) {
        this.session = session;
        this.overlays = overlays;
        this.theme = theme;
        CheckedScenario scenario = session.scenario();
        observed = Widgets.list(
                "They count",
                "What the counts are matched to.",
                Quantity.all(scenario.course()).stream().map(Quantity::name).toList());
        observed.setEditable(true);
        dialog = new ExperimentDialog(owner, "Fit to data", jobs, this::fit);
        boolean events = overlays.chartOverlays()
                        .data()
                        .filter(data -> data.days(0).orElse(1) > 1)
                        .isPresent()
                || !scenario.plan().compartments().has(Role.INFECTIOUS);
        observed.setSelectedItem(events ? "new_infections" : Role.INFECTIOUS.letter());
        try {
            stated = FitSetup.EMPTY.over(scenario.toBuilder().settings());
            stated.observed().stream().findFirst().ifPresent(first -> observed.setSelectedItem(first.name()));
        } catch (InputException badTable) {
            stated = FitSetup.EMPTY;
            dialog.failed(String.valueOf(badTable.getMessage()));
        }
        likelihood.setSelectedItem(Words.of(stated.likelihood()));
        // A fit with particles makes no forecast, and needs nothing to estimate.
        boolean particles = stated.has(FitSetup.PARTICLES);
        forecast.setText(
                particles
                        ? ""
                        : stated.find(FitSetup.FORECAST).orElse(USUAL_FORECAST).toString());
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
        // The table's values come first and in its order, on which the search and the draws depend.
        List<String> names = new ArrayList<>(stated.estimated());
        int ticked = names.isEmpty() && !particles ? 2 : names.size();
        Tunables.of(scenario).keySet().stream()
                .filter(name -> Words.indexOf(name, stated.estimated()) < 0)
                .forEach(names::add);
        for (String name : names) {
            JCheckBox box = Widgets.name(
                    new JCheckBox(Notation.forScreen(name).replace('_', ' '), estimated.size() < ticked),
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
        CheckedScenario scenario = session.scenario();
        List<String> names = estimated.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
        FitSetup.Likelihood scatter = FitSetup.LIKELIHOOD.type().parse(Widgets.textOf(likelihood));
        // A prior goes with its value's box, or else with the likelihood whose scatter it is for. So does a fixed k.
        List<String> boxes = List.copyOf(estimated.keySet());
        FitSetup chosen = (scatter == stated.likelihood() ? stated : stated.without(FitSetup.DISPERSION))
                .with(FitSetup.ESTIMATE, names)
                .with(FitSetup.LIKELIHOOD, scatter)
                .keepingPriors(name -> Words.indexOf(name, boxes) >= 0
                        ? Words.indexOf(name, names) >= 0
                        : scatter == stated.likelihood());
        Optional<Series> data = overlays.chartOverlays().data();
        String quantity = Widgets.textOf(observed);
        String days = Widgets.textOf(forecast);
        return progress -> {
            Series series = data.orElseThrow(() -> new InputException("Choose the counts to fit first."));
            FitSetup setup = days.isEmpty()
                    ? chosen.without(FitSetup.FORECAST)
                    : chosen.with(FitSetup.FORECAST, Setting.typed(FitSetup.FORECAST, days));
            FitResult result =
                    Fits.of(scenario, setup, counts(quantity, series)).run(Workers.spareCores(), progress);
            return new ExperimentDialog.Outcome(
                    ExperimentCharts.fit("", result, false, theme),
                    () -> reportOf(result),
                    () -> session.adopt(result.scenario()));
        };
    }

    /** Returns the counts over the chart. If they are the first that the [fit] table observes, its others come with them. */
    private List<Map.Entry<String, Series>> counts(String quantity, Series shown) {
        List<Map.Entry<String, Series>> own = stated.observed().size() > 1 ? stated.read() : List.of();
        boolean showsOwn = !own.isEmpty() && own.get(0).getValue().points().equals(shown.points());
        return Stream.concat(
                        Stream.of(Map.entry(quantity, shown)),
                        own.stream().skip(1).filter(other -> showsOwn))
                .toList();
    }

    private static String reportOf(FitResult result) {
        Stream<String> estimates =
                result.estimates().entrySet().stream().map(entry -> lineOf(entry.getKey(), entry.getValue()));
        Stream<String> likelihood = result.logLikelihoodError().stream()
                .mapToObj(error -> "By particle filters, the log-likelihood is "
                        + Numbers.significant(result.logLikelihood().orElseThrow(), 5) + " ± "
                        + Numbers.significant(error, 2));
        return Stream.of(estimates, likelihood, result.warnings().stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    private static String lineOf(String name, FitResult.Estimate found) {
        String interval = Double.isFinite(found.low())
                ? "with 95% from " + Numbers.significant(found.low(), 3) + " to " + Numbers.significant(found.high(), 3)
                : "which the counts cannot pin down";
        return Notation.forScreen(name.replace("r0", "R₀")) + " = " + Numbers.significant(found.value(), 4) + ", "
                + interval;
    }
}
