package org.sirsim.equations.internal.methods;

import java.util.Arrays;
import java.util.Set;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.equations.Equations;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.internal.Aim;

/** The difference equations with Δt = 1, in whole people. */
public final class DiscreteStepper implements Stepper {
    private final FlowAmounts flows;
    private final StateLayout layout;
    private final Equations.Rounding rounding;
    private final Set<String> warnings;
    private final WholePeople[] rounders;
    private boolean warned;

    public DiscreteStepper(FlowAmounts flows, Equations.Rounding rounding, Set<String> warnings) {
        this.flows = flows;
        this.rounding = rounding;
        this.warnings = warnings;
        layout = flows.layout();
        rounders = new WholePeople[layout.flows()];
        Arrays.setAll(rounders, flow -> new WholePeople(rounding));
    }

    /** One day. For SIR: S loses βSI/N, I gains those and loses γI, and R gains γI. */
    @Override
    public void advance(double[] people, Engine.Span day, double[] amounts) {
        // Every flow is worked out from yesterday's counts, so nobody moves twice in a day.
        flows.evaluate(day.from(), people, amounts);
        boolean someShouldRecover = anyFlowOfInfected(amounts, false);
        roundToWholePeople(amounts, people);
        if (someShouldRecover && !anyFlowOfInfected(amounts, true)) {
            warnOfEndlessIllness(day, people);
        }
        // Each amount leaves the compartment that its flow comes from, and enters the one that it goes to.
        layout.apply(amounts, people);
    }

    /** No flow takes more people than the flows before it have left in its source. */
    private void roundToWholePeople(double[] amounts, double[] people) {
        double[] left = people.clone();
        for (int flow = 0; flow < amounts.length; flow++) {
            int from = layout.from(flow);
            if (from == CheckedFlow.OUTSIDE) {
                amounts[flow] = rounders[flow].round(amounts[flow], Double.POSITIVE_INFINITY);
            } else {
                amounts[flow] = rounders[flow].round(amounts[flow], left[from]);
                left[from] -= amounts[flow];
            }
        }
    }

    /** Tells whether anybody leaves an infected compartment, or with {@code orInto} enters one. */
    private boolean anyFlowOfInfected(double[] amounts, boolean orInto) {
        for (int flow = 0; flow < amounts.length; flow++) {
            if (amounts[flow] > 0
                    && (layout.isInfected(layout.from(flow)) || (orInto && layout.isInfected(layout.to(flow))))) {
                return true;
            }
        }
        return false;
    }

    private void warnOfEndlessIllness(Engine.Span day, double[] people) {
        if (rounding == Equations.Rounding.NEAREST && !warned) {
            warned = true;
            int[] infected = layout.placesOf(layout.compartments().infected(), Aim.EVERYBODY);
            warnings.add(
                    "From day " + day.day() + " the last cases (" + Numbers.full(StateLayout.sum(infected, people))
                            + ") can stay ill for ever, because their recoveries round to 0. Use rounding = \"carry\" to let them recover.");
        }
    }
}
