package org.sirsim.viewer.internal.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.model.Reporting;
import org.sirsim.internal.simulation.Quantity;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.picture.internal.chart.ObservedCounts;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/**
 * A scenario's counts are those that its [fit] table observes. Laying a file over the chart writes that table, so the
 * counts are saved, undone and fitted along with the rest of the scenario.
 */
public final class ScenarioCounts {
    private ScenarioCounts() {}

    /** Returns the scenario's [fit] table, or refuses a faulty one. */
    public static FitSetup tableOf(ScenarioBuilder scenario) {
        return FitSetup.EMPTY.over(scenario.settings());
    }

    static Optional<ObservedCounts> read(CheckedScenario scenario) {
        List<Map.Entry<String, Series>> observed = tableOf(scenario.toBuilder()).read();
        return observed.isEmpty() ? Optional.empty() : Optional.of(new ObservedCounts(observed));
    }

    /** Tells whether an edit has left the table alone. */
    static boolean areAlike(CheckedScenario before, CheckedScenario after) {
        return before.get(Model.FIT).equals(after.get(Model.FIT));
    }

    /** Replaces the file, its options and what is observed with those of a set-up. The rest of the table stays. */
    public static void replace(ScenarioBuilder scenario, FitSetup counts) {
        FitSetup rest = tableOf(scenario);
        for (ParameterKey<?> option : SeriesOptions.keys()) {
            rest = rest.without(option);
        }
        scenario.set(Model.FIT, rest.table());
        scenario.set(Model.FIT, counts.over(scenario.settings()).table());
    }

    /** Lists what counts can be of. */
    public static List<String> quantities(CheckedScenario scenario) {
        return Quantity.all(scenario.course()).stream().map(Quantity::name).toList();
    }

    /** Guesses what a series counts: the reported cases if the scenario has any, the ill if it is daily, or else new infections. */
    public static String guessQuantity(CheckedScenario scenario, Series series) {
        if (scenario.outputs().reporting().isPresent()) {
            return Reporting.COLUMN;
        }
        boolean events = series.isFromRunningTotal() || series.days(0).orElse(1) > 1;
        return events || !scenario.plan().compartments().has(Role.INFECTIOUS)
                ? "new_infections"
                : Role.INFECTIOUS.letter();
    }
}
