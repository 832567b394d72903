package org.sirsim.equations.internal;

import java.util.Set;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.equations.Equations;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.internal.Aim;

/** The difference equations with Δt = 1, in whole people. */
final class DiscreteStepper implements Stepper {
    private final FlowRates flowRates;
    private final Equations.Rounding rounding;
    private final Set<String> warnings;
    private final WholePeople[] rounders;

    private boolean warned;

    DiscreteStepper(FlowRates flowRates, Equations.Rounding rounding, Set<String> warnings) {
        this.flowRates = flowRates;
        this.rounding = rounding;
        this.warnings = warnings;

        rounders = new WholePeople[flowRates.size()];
        for (int j = 0; j < rounders.length; j++) {
            rounders[j] = new WholePeople(rounding);
        }
    }

    @Override
    public void advance(double[] people, Engine.Span span, double[] amounts) {
        flowRates.evaluate(span.from(), people, amounts);
        StateLayout layout = flowRates.layout();
        double[] available = people.clone();
        long infected = layout.disease().compartments().infected();
        boolean shouldChange = false;
        boolean changes = false;
        for (int j = 0; j < amounts.length; j++) {
            int from = layout.from(j);
            boolean ends = Compartments.contains(infected, layout.columnOf(from));
            shouldChange |= amounts[j] > 0 && ends;
            amounts[j] = rounders[j].round(
                    amounts[j], from == CheckedFlow.OUTSIDE ? Double.POSITIVE_INFINITY : available[from]);
            if (from != CheckedFlow.OUTSIDE) {
                available[from] -= amounts[j];
            }
            changes |= amounts[j] > 0 && (ends || Compartments.contains(infected, layout.columnOf(layout.to(j))));
        }
        if (rounding == Equations.Rounding.NEAREST && shouldChange && !changes && !warned) {
            warned = true;
            warnings.add(
                    "From day " + span.day() + " the last cases ("
                            + Numbers.full(StateLayout.sum(layout.placesOf(infected, Aim.EVERYBODY), people))
                            + ") can stay ill for ever, because their recoveries round to 0. Use rounding = \"carry\" to let them recover.");
        }
        layout.apply(amounts, people);
    }
}
