package org.sirsim.internal.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.NamedValues;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Stated;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.CheckedIntervention;
import org.sirsim.intervention.internal.Strength;

/**
 * Warns of a table that gives people a day, and so may hold counts, but does not say whether it does. Its values would be
 * repeated on each day until the next row, and after the last.
 *
 * @param daily whether it has a row for each day
 * @param lastDay the last day of the run that its last row covers
 * @param lastValue the value that holds from then on
 */
record TableUse(String name, boolean daily, long lastDay, double lastValue) {
    void check(
            CheckedDisease disease,
            List<CheckedIntervention> interventions,
            NamedValues values,
            int days,
            Set<String> warnings) {
        Map<String, Stated> names = new HashMap<>(values.derived());
        names.putAll(disease.formulas().keys());
        names.putAll(values.parameters());
        for (CheckedFlow flow : disease.flows()) {
            if (flow.rate().isAmount() && feeds(flow.rate().stated().formula(), names)) {
                warn("the people a day of a flow", days, warnings);
            }
        }
        for (CheckedIntervention intervention : interventions) {
            for (Strength strength : intervention.strengths()) {
                String key = strength.range().name();
                if ((key.equals(Intervention.DOSES.name()) || key.equals(Intervention.PEOPLE.name()))
                        && feeds(strength.stated().formula(), names)) {
                    int end = intervention.timing().repeat() > 0
                            ? days
                            : Math.min(days, intervention.timing().to());
                    warn("the " + key + " of each day", end, warnings);
                }
            }
        }
    }

    /** Tells whether a formula uses the table, itself or through other names. */
    private boolean feeds(Formula formula, Map<String, Stated> names) {
        Map<String, Stated> unseen = new HashMap<>(names);
        Deque<Formula> waiting = new ArrayDeque<>(List.of(formula));
        while (!waiting.isEmpty()) {
            Formula next = waiting.pop();
            if (next.uses(name)) {
                return true;
            }
            unseen.forEach((other, stated) -> {
                if (next.uses(other)) {
                    waiting.push(stated.formula());
                }
            });
            unseen.keySet().removeIf(next::uses);
        }
        return false;
    }

    private void warn(String use, int lastDayOfUse, Set<String> warnings) {
        boolean endsEarly = lastDay < lastDayOfUse && lastValue != 0;
        if (daily && !endsEarly) {
            return;
        }
        String repeats = "its rows are not daily, so each value is used again on every day until the next";
        String goesOn = "it ends on day " + lastDay + ", so its last value is used on every day after that";
        warnings.add("The table " + name + " gives " + use + ", but "
                + (daily ? goesOn : endsEarly ? repeats + ". Also, " + goesOn : repeats)
                + ". If its values are counts, such as a week's doses, put amounts = true in [tables." + name
                + "]. If each value should hold until the next, put amounts = false.");
    }
}
