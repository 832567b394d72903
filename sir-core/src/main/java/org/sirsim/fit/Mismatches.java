package org.sirsim.fit;

import java.util.List;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.internal.simulation.Quantity;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.Series;
import org.sirsim.series.internal.RunningTotals;

/** The signs that a column is not the kind of thing that it is matched to. */
final class Mismatches {
    private Mismatches() {}

    static List<String> between(Quantity quantity, Series series, CheckedScenario scenario) {
        boolean falls = RunningTotals.everFalls(series);
        CheckedDisease disease = scenario.disease().orElseThrow();
        int compartment = disease.compartments().indexOf(quantity.name());
        String name = quantity.name();
        if (series.isFromRunningTotal() && quantity.kind() == Quantity.Kind.RUNNING_TOTAL) {
            return List.of("`cumulative` turns " + series.name() + " into new cases, but " + name
                    + " is a running total. Observe new_infections, or leave out `cumulative`.");
        }
        if (falls && quantity.kind() == Quantity.Kind.RUNNING_TOTAL) {
            return List.of(
                    series.name()
                            + " falls at times, though it is a running total, which cannot fall. That is usually a negative correction. If it counts new cases, observe new_infections.");
        }
        if (falls
                && compartment >= 0
                && compartment != disease.compartments().unvaccinated()
                && disease.flows().stream().noneMatch(flow -> flow.from() == compartment)) {
            return List.of(series.name() + " falls at times, but " + name
                    + " cannot fall, since nobody leaves it. If the column counts those who enter " + name
                    + " each day, observe new_" + name + ".");
        }
        if (quantity.kind() == Quantity.Kind.EVENTS
                && series.points().size() > 3
                && RunningTotals.looksLikeOne(series)) {
            return List.of(RunningTotals.warning(series) + " As it is, it does not match " + name
                    + ", which counts only what is new. Or else observe "
                    + (name.equals("new_infections") ? "total_infections." : "a compartment that nobody leaves."));
        }
        return List.of();
    }
}
