package org.sirsim.equations.internal.methods;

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
        draws.move(people, rates, seed, time, h, amounts);
    }
}
