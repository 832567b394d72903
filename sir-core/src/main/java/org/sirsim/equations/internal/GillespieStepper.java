package org.sirsim.equations.internal;

import org.sirsim.random.internal.Dice;
import org.sirsim.scenario.internal.Engine;

/** Gillespie's direct method (1977). Waiting times have no memory, so the wait can start afresh at each row. */
final class GillespieStepper implements Stepper {
    private final Flows flows;
    private final long seed;
    private final double[] rates;

    GillespieStepper(Flows flows, long seed) {
        this.flows = flows;
        this.seed = seed;
        rates = new double[flows.size()];
    }

    @Override
    public Engine.Change advance(double[] people, Engine.Span span) {
        Dice dice = new Dice(seed, span.day(), "events");
        double[] events = new double[rates.length];
        double left = span.length();
        while (true) {
            flows.evaluate(people, rates);
            double total = 0;
            for (double rate : rates) {
                total += rate;
            }
            left -= dice.exponential() / total;
            if (!(left > 0)) {
                return flows.changeOf(events);
            }
            int flow = choose(dice.uniform() * total);
            people[flows.from(flow)]--;
            people[flows.to(flow)]++;
            events[flow]++;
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
