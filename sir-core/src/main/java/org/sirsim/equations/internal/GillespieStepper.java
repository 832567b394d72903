package org.sirsim.equations.internal;

import org.sirsim.model.internal.Engine;
import org.sirsim.random.internal.Dice;

/** Gillespie's direct method (1977). Waiting times have no memory, so the wait can start afresh at each row. */
final class GillespieStepper implements Stepper {
    private final FlowRates flowRates;
    private final long seed;
    private final double[] rates;

    GillespieStepper(FlowRates flowRates, long seed) {
        this.flowRates = flowRates;
        this.seed = seed;
        rates = new double[flowRates.size()];
    }

    @Override
    public void advance(double[] people, Engine.Span span, double[] amounts) {
        Dice dice = new Dice(seed, span.day(), "events");

        double left = span.length();
        while (true) {
            flowRates.evaluate(people, rates);
            double total = 0;
            for (double rate : rates) {
                total += rate;
            }
            left -= dice.exponential() / total;
            if (!(left > 0)) {
                return;
            }
            int flow = choose(dice.uniform() * total);
            people[flowRates.from(flow)]--;
            people[flowRates.to(flow)]++;
            amounts[flow]++;
        }
    }

    /** Finds the flow that a point falls in, when their rates are laid end to end. */
    private int choose(double point) {
        int chosen = 0;
        double rest = point;
        for (int j = 0; j < rates.length && rest >= 0; j++) {
            if (rates[j] > 0) {
                chosen = j;
                rest -= rates[j];
            }
        }
        return chosen;
    }
}
