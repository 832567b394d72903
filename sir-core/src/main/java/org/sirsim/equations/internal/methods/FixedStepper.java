package org.sirsim.equations.internal.methods;

import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.internal.model.Engine;

/** A method with a fixed step. The last step of a span is cut short, so that none crosses a row or an intervention's edge. */
abstract class FixedStepper implements Stepper {
    final FlowAmounts flows;
    private final double step;
    private final double[] inStep;

    FixedStepper(FlowAmounts flows, double step) {
        this.flows = flows;
        this.step = step;
        inStep = new double[flows.layout().flows()];
    }

    static int stepsIn(double days, double step) {
        return Math.max(1, (int) Math.ceil(days / step - 1e-9));
    }

    /** Takes one step of length h from {@code time}, and notes the amount that went along each flow. */
    abstract void step(double[] people, double time, double h, double[] amounts);

    @Override
    public final void advance(double[] people, Engine.Span span, double[] amounts) {
        int steps = stepsIn(span.length(), step);
        for (int i = 0; i < steps; i++) {
            step(people, span.from() + i * step, i < steps - 1 ? step : span.length() - i * step, inStep);
            for (int j = 0; j < amounts.length; j++) {
                amounts[j] += inStep[j];
            }
        }
    }
}
