package org.sirsim.equations.internal.methods;

import java.util.Arrays;
import org.sirsim.equations.internal.flows.BlockFlows;

/** The steps of {@link BinomialStepper}, for a block of runs: the rates are worked out together, and the draws made run by run. */
public final class BinomialBlock extends BlockStepper {
    private final BinomialDraws draws;
    private final double[] own;
    private final double[] rates;
    private final double[] moved;
    private final double[][] along;

    public BinomialBlock(BlockFlows flows, double step) {
        super(flows, step);
        draws = new BinomialDraws(layout);
        own = new double[layout.size()];
        rates = new double[layout.flows()];
        moved = new double[layout.flows()];
        along = new double[layout.flows()][];
        Arrays.setAll(along, flows::along);
    }

    @Override
    void step(double[][] people, long[] seeds, double time, double h, double[][] amounts) {
        load(people);
        flows.evaluate(time);
        for (int run = 0; run < seeds.length; run++) {
            for (int place = 0; place < own.length; place++) {
                own[place] = people[place][run];
            }
            for (int j = 0; j < rates.length; j++) {
                rates[j] = along[j][run];
            }
            draws.move(own, rates, seeds[run], time, h, moved);
            for (int place = 0; place < own.length; place++) {
                people[place][run] = own[place];
            }
            for (int j = 0; j < rates.length; j++) {
                amounts[j][run] = moved[j];
            }
        }
    }
}
