package org.sirsim.equations.internal.methods;

import java.util.Arrays;
import org.sirsim.equations.internal.flows.FlowAmounts;

/** Fixed steps in which whole people move at random, as {@link BinomialDraws} says. */
public final class BinomialStepper extends FixedStepper {
    private final long seed;
    private final BinomialDraws draws;
    private final double[] rates;

    public BinomialStepper(FlowAmounts flows, double step, long seed) {
        super(flows, step);
        this.seed = seed;
        draws = new BinomialDraws(flows.layout());
        rates = new double[flows.layout().flows()];
    }

    @Override
    void step(double[] people, double time, double h, double[] amounts) {
        flows.evaluate(time, people, rates);
        Arrays.fill(amounts, 0);
        boolean idle = true;
        for (double rate : rates) {
            idle &= rate == 0;
        }
        if (idle) {
            return;
        }
        long key = BinomialDraws.keyOf(seed, time);
        for (int flow : draws.entrances()) {
            amounts[flow] = draws.arrivals(flow, rates[flow] * h, key);
        }
        for (int place = 0; place < people.length; place++) {
            draws.leave(place, people[place], rates, key, h, amounts);
        }
        flows.layout().apply(amounts, people);
    }
}
