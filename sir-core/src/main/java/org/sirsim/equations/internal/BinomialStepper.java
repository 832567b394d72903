package org.sirsim.equations.internal;

import java.util.Arrays;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.random.internal.Binomial;
import org.sirsim.random.internal.Dice;

/** Each person leaves their compartment with chance 1 − exp(−total rate × step), by a flow chosen in proportion to its rate. */
final class BinomialStepper extends FixedStepper {
    private final long seed;
    private final double[] rates;
    private final double[] later;

    BinomialStepper(FlowRates flowRates, double step, long seed) {
        super(flowRates, step);
        this.seed = seed;
        rates = new double[flowRates.size()];
        later = new double[flowRates.size()];
    }

    @Override
    void step(double[] people, double time, double h, double[] amounts) {
        flowRates.evaluate(time, people, rates);
        Arrays.fill(amounts, 0);
        for (int j = 0; j < rates.length; j++) {
            if (flowRates.from(j) == CheckedFlow.OUTSIDE) {
                amounts[j] = (double) Binomial.poisson(
                        rates[j] * h,
                        new Dice(
                                seed,
                                Double.doubleToLongBits(time),
                                flowRates.disease().flows().get(j).name()));
            }
        }
        for (int c = 0; c < people.length; c++) {
            double total = 0;
            for (int j = rates.length - 1; j >= 0; j--) {
                total += flowRates.from(j) == c ? rates[j] : 0;
                later[j] = total;
            }
            if (total > 0) {
                Dice dice = new Dice(
                        seed,
                        Double.doubleToLongBits(time),
                        flowRates.disease().compartments().names().get(c));
                share(
                        Binomial.draw((long) people[c], -StrictMath.expm1(-total / people[c] * h), dice),
                        c,
                        dice,
                        amounts);
            }
        }
        flowRates.apply(amounts, people);
    }

    /** Shares out those who leave: each flow takes its part of what the flows before it left. */
    private void share(long leaving, int compartment, Dice dice, double[] amounts) {
        long left = leaving;
        for (int j = 0; j < rates.length && left > 0; j++) {
            if (flowRates.from(j) == compartment) {
                long taken = Binomial.draw(left, rates[j] / later[j], dice);
                amounts[j] = (double) taken;
                left -= taken;
            }
        }
    }
}
