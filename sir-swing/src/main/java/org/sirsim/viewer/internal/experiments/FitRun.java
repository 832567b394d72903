package org.sirsim.viewer.internal.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.fit.FitResult;
import org.sirsim.fit.internal.Fits;
import org.sirsim.fit.internal.PredictionRows;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Numbers;
import org.sirsim.picture.internal.chart.ExperimentCharts;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;

/** A fit as the window makes it. The scenario that it offers has a [fit] table with which sir fit finds the same values. */
final class FitRun {
    private FitRun() {}

    /** Takes the whole [fit] table with the user's choices in it, and the days to forecast, which hold for this run alone. */
    static Outcome of(CheckedScenario scenario, FitSetup table, OptionalInt days, DoubleConsumer progress) {
        List<Map.Entry<String, Series>> counts = CountsControls.read(table);
        boolean particles = table.has(FitSetup.PARTICLES);
        if (table.estimated().isEmpty() && !particles) {
            throw new InputException("Tick at least one value to estimate.");
        }
        // A table that was written for a forecast has priors, which a search for the best values does not use.
        boolean idlePriors = !table.priors().isEmpty() && !table.has(FitSetup.SAMPLES) && !particles;
        FitSetup used = idlePriors ? table.without(FitSetup.PRIOR) : table;
        FitSetup setup =
                days.isPresent() ? used.with(FitSetup.FORECAST, days.getAsInt()) : used.without(FitSetup.FORECAST);
        FitResult result = Fits.of(withTable(scenario, setup), setup, counts).run(Workers.spareCores(), progress);

        List<String> report = new ArrayList<>();
        result.estimates().forEach((name, found) -> report.add(lineOf(name, found)));
        result.logLikelihoodError()
                .ifPresent(error -> report.add("By particle filters, the log-likelihood is "
                        + Numbers.significant(result.logLikelihood().orElseThrow(), 5) + " ± "
                        + Numbers.significant(error, 2)));
        result.warnings().forEach(warning -> report.add("Warning: " + warning));
        if (idlePriors) {
            report.add("The scenario's priors are not used. A fit uses them only with `samples`.");
        }
        CheckedScenario fitted = WholePeople.keep(scenario, withTable(CheckedScenario.of(result.scenario()), table));
        return new Outcome(
                (title, theme) -> ExperimentCharts.fit(title, result, false, theme),
                WindowWording.withoutFolder(report, table),
                PredictionRows.of(result.predictions(), result.firstDate()),
                Optional.of(() -> fitted));
    }

    private static CheckedScenario withTable(CheckedScenario scenario, FitSetup table) {
        return scenario.toBuilder().set(Model.FIT, table.table()).build();
    }

    private static String lineOf(String name, FitResult.Estimate found) {
        String interval = Double.isFinite(found.low())
                ? "with 95% from " + Numbers.significant(found.low(), 3) + " to " + Numbers.significant(found.high(), 3)
                : "which the counts cannot pin down";
        return labelOf(name) + " = " + Numbers.significant(found.value(), 4) + ", " + interval;
    }

    static String labelOf(String name) {
        return name.equals(Disease.R0.name()) ? "R₀" : Notation.forScreen(name).replace('_', ' ');
    }
}
