package org.sirsim.viewer.internal.experiments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.ScenarioCounts;
import org.sirsim.viewer.internal.session.Tunables;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Fits the scenario to its counts. Its [fit] table fills in the controls, and gives whatever they do not show. */
final class FitDialog {
    private static final int USUAL_FORECAST = 7;

    private final ExperimentDialog dialog;
    private final CountsControls counts;
    private final JComboBox<String> likelihood = Widgets.list(
            WindowWording.SCATTER,
            "How the counts scatter around the model.",
            Stream.of(FitSetup.Likelihood.values()).map(Words::of).toList());
    private final JTextField forecast = Widgets.field(WindowWording.DAYS, "", "none");
    private final Map<String, JCheckBox> estimated = new LinkedHashMap<>();

    FitDialog(Host host) {
        dialog = new ExperimentDialog(host, "Fit to data", "fit", this::fit);
        dialog.offerAdopt();
        counts = new CountsControls(host, dialog);
        FitSetup stated = counts.table();
        likelihood.setSelectedItem(Words.of(stated.likelihood()));
        // A fit with particles makes no forecast, and needs nothing to estimate.
        boolean particles = stated.has(FitSetup.PARTICLES);
        forecast.setText(
                particles
                        ? ""
                        : stated.find(FitSetup.FORECAST).orElse(USUAL_FORECAST).toString());
        dialog.addRow(likelihood);
        dialog.addRow(forecast);
        dialog.addHeading(WindowWording.ESTIMATE);
        // The table's values come first and in its order, on which the search and the draws depend.
        List<String> names = new ArrayList<>(stated.estimated());
        int ticked = names.isEmpty() && !particles ? 2 : names.size();
        Tunables.of(host.session().scenario()).keySet().stream()
                .filter(name -> Words.indexOf(name, stated.estimated()) < 0)
                .forEach(names::add);
        for (String name : names) {
            JCheckBox box = Widgets.name(
                    new JCheckBox(FitRun.labelOf(name), estimated.size() < ticked), "Estimate " + name, "");
            estimated.put(name, box);
            dialog.addAcross(box);
        }
        dialog.say("Choose the counts and the values to estimate, and press Run. The scenario gives the first guess.");
    }

    ExperimentDialog dialog() {
        return dialog;
    }

    private Function<DoubleConsumer, Outcome> fit(CheckedScenario scenario) {
        List<String> observed = counts.observed();
        List<String> boxes = List.copyOf(estimated.keySet());
        List<String> names = estimated.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
        FitSetup.Likelihood scatter = FitSetup.LIKELIHOOD.type().parse(Widgets.textOf(likelihood));
        String days = Widgets.textOf(forecast);
        return progress -> {
            FitSetup stated = ScenarioCounts.tableOf(scenario.toBuilder());
            boolean sameScatter = scatter == stated.likelihood();
            boolean drawn = stated.has(FitSetup.SAMPLES) || stated.has(FitSetup.PARTICLES);
            // A prior goes with its value's box, or else with the likelihood whose scatter it is for. So does a fixed
            // k.
            FitSetup chosen = (sameScatter
                            ? stated
                            : stated.without(FitSetup.DISPERSION).with(FitSetup.LIKELIHOOD, scatter))
                    .with(FitSetup.OBSERVE, observed)
                    .with(FitSetup.ESTIMATE, names)
                    .keepingPriors(name ->
                            Words.indexOf(name, boxes) >= 0 ? !drawn || Words.indexOf(name, names) >= 0 : sameScatter);
            OptionalInt ahead =
                    days.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Setting.typed(FitSetup.FORECAST, days));
            return FitRun.of(scenario, chosen, ahead, progress);
        };
    }
}
