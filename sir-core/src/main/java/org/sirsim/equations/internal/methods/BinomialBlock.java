package org.sirsim.equations.internal.methods;

import java.util.Arrays;
import org.sirsim.equations.internal.flows.BlockFlows;

/** The steps of {@link BinomialStepper}, for a block of runs: the rates are worked out together, and the draws made run by run. */
public final class BinomialBlock extends BlockStepper {
    private final BinomialDraws draws;
    private final long[] keys;

    /** One run's people a day along each flow, and those who take it. */
    private final double[] rates;

    private final double[] moved;

    public BinomialBlock(BlockFlows flows, double step) {
        super(flows, step);
        draws = new BinomialDraws(layout);
        keys = new long[flows.runs()];
        rates = new double[layout.flows()];
        moved = new double[layout.flows()];
    }

    @Override
    void step(double[][] people, long[] seeds, double time, double h, double[][] amounts) {
        load(people);
        flows.evaluate(time);
        Arrays.setAll(keys, run -> BinomialDraws.keyOf(seeds[run], time));
        for (int flow : draws.entrances()) {
            Arrays.setAll(amounts[flow], run -> draws.arrivals(flow, flows.along(flow)[run] * h, keys[run]));
        }
        for (int place = 0; place < people.length; place++) {
            int[] exits = draws.exitsOf(place);
            if (exits.length == 1) {
                leaveByOneFlow(place, people[place], flows.along(exits[0]), h, amounts[exits[0]]);
            } else if (exits.length > 1) {
                leave(place, people[place], h, amounts);
            }
        }
        move(1, amounts, people);
    }

    private void leaveByOneFlow(int place, double[] people, double[] peopleADay, double h, double[] amounts) {
        for (int run = 0; run < keys.length; run++) {
            amounts[run] = draws.leaveByOneFlow(place, people[run], peopleADay[run], keys[run], h);
        }
    }

    private void leave(int place, double[] people, double h, double[][] amounts) {
        for (int run = 0; run < keys.length; run++) {
            for (int flow : draws.exitsOf(place)) {
                rates[flow] = flows.along(flow)[run];
                moved[flow] = 0;
            }
            draws.leave(place, people[run], rates, keys[run], h, moved);
            for (int flow : draws.exitsOf(place)) {
                amounts[flow][run] = moved[flow];
            }
        }
    }
}
