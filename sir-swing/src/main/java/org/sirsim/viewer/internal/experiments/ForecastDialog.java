package org.sirsim.viewer.internal.experiments;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javax.swing.JTextField;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.model.Model;
import org.sirsim.parameter.internal.Setting;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.widgets.Widgets;

/** Forecasts the scenario's next counts. Its [fit] table fills in the controls, and gives whatever they do not show. */
final class ForecastDialog {
    private final ExperimentDialog dialog;
    private final CountsControls counts;
    private final JTextField days;
    private final JTextField particles;
    private final JTextField seed;

    ForecastDialog(Host host) {
        dialog = new ExperimentDialog(host, "Forecast", "forecast", this::forecast);
        counts = new CountsControls(host, dialog);
        FitSetup stated = counts.table();
        days = addField(
                WindowWording.DAYS,
                stated.find(FitSetup.FORECAST).orElse(FitSetup.FORECAST_DAYS),
                "How far to look beyond the last count.");
        particles = addField(
                WindowWording.PARTICLES,
                stated.find(FitSetup.PARTICLES).orElse(FitSetup.FORECAST_PARTICLES),
                "The number of random runs. More give steadier bands, and take longer.");
        seed = addField(
                "Seed",
                stated.find(Model.SEED)
                        .or(() ->
                                host.session().scenario().toBuilder().settings().find(Model.SEED))
                        .orElse(stated.seed()),
                "The same seed gives the same forecast.");
        dialog.say("Press Run. Many random runs of the scenario follow the counts, and those that match them best go on"
                + " into the days ahead. The same is done at each earlier count, to show how well it would have done.");
    }

    private JTextField addField(String name, Number value, String tip) {
        JTextField field = Widgets.name(Widgets.field(name, value.toString(), ""), name, tip);
        dialog.addRow(field);
        return field;
    }

    ExperimentDialog dialog() {
        return dialog;
    }

    private Function<DoubleConsumer, Outcome> forecast(CheckedScenario scenario) {
        List<String> observed = counts.observed();
        String ahead = Widgets.textOf(days);
        String runs = Widgets.textOf(particles);
        String seeded = Widgets.textOf(seed);
        return progress -> ForecastRun.of(
                scenario,
                FitSetup.EMPTY
                        .with(FitSetup.OBSERVE, observed)
                        .with(FitSetup.FORECAST, Setting.typed(FitSetup.FORECAST, ahead))
                        .with(FitSetup.PARTICLES, Setting.typed(FitSetup.PARTICLES, runs))
                        .with(Model.SEED, Setting.typed(Model.SEED, seeded)),
                progress);
    }
}
