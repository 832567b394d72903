package org.sirsim.equations.internal.methods;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.internal.math.random.Binomial;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;

/** Each person leaves their compartment with chance 1 − exp(−total rate × step), by a flow chosen in proportion to its rate. */
final class BinomialDraws {
    private final StateLayout layout;

    private final double[] later;

    /** For each place in the state, its name and the flows out of it. The last is the outside. */
    private final String[] names;

    private final int[][] exits;
    private final RecentChances[] chances;

    /** Remembers the chances under the last few hazards. A constant rate gives only a few, which differ by rounding. */
    private static final class RecentChances implements DoubleUnaryOperator {
        private final double[] hazards = new double[4];
        private final double[] chances = new double[hazards.length];

        @Override
        public double applyAsDouble(double hazard) {
            int slot = (int) (Double.doubleToRawLongBits(hazard) & (hazards.length - 1));
            if (hazards[slot] != hazard) {
                hazards[slot] = hazard;
                chances[slot] = Binomial.chanceUnder(hazard);
            }
            return chances[slot];
        }
    }

    BinomialDraws(StateLayout layout) {
        this.layout = layout;
        later = new double[layout.flows()];
        names = new String[layout.size()];
        exits = new int[layout.size() + 1][0];
        chances = new RecentChances[layout.size()];
        for (int place = 0; place < names.length; place++) {
            names[place] = layout.nameOf(place);
            chances[place] = new RecentChances();
        }
        for (int j = 0; j < later.length; j++) {
            int place = layout.from(j) < 0 ? names.length : layout.from(j);
            exits[place] = Arrays.copyOf(exits[place], exits[place].length + 1);
            exits[place][exits[place].length - 1] = j;
        }
    }

    /** Returns the key that all the draws of a step share. */
    static long keyOf(long seed, double time) {
        return Hash.day(seed, Double.doubleToLongBits(time));
    }

    /** Returns the flows out of a place. */
    int[] exitsOf(int place) {
        return exits[place];
    }

    /** Returns the flows that come from outside. */
    int[] entrances() {
        return exits[names.length];
    }

    /** Draws those who come from outside in a step, given how many are expected. */
    double arrivals(int flow, double expected, long key) {
        return (double) Binomial.poisson(
                expected,
                new Dice(Hash.at(
                        Hash.purpose(key, layout.stageFlowOf(flow).flow().name()),
                        flow / layout.stageFlows().size())));
    }

    /** Draws those who leave a place in a step of length h, given each flow's people a day, and notes them among the amounts. */
    void leave(int place, double people, double[] rates, long key, double h, double[] amounts) {
        double total = 0;
        for (int k = exits[place].length - 1; k >= 0; k--) {
            total += rates[exits[place][k]];
            later[exits[place][k]] = total;
        }
        if (total > 0) {
            Dice dice = diceOf(place, key);
            share(leaving(place, people, total, h, dice), exits[place], rates, dice, amounts);
        }
    }

    /** Does the same for a place with only one way out, and returns them. */
    double leaveByOneFlow(int place, double people, double rate, long key, double h) {
        return rate > 0 ? (double) leaving(place, people, rate, h, diceOf(place, key)) : 0;
    }

    private Dice diceOf(int place, long key) {
        return new Dice(Hash.purpose(key, names[place]));
    }

    private long leaving(int place, double people, double peopleADay, double h, Dice dice) {
        return Binomial.underHazard((long) people, peopleADay / people * h, dice, chances[place]);
    }

    /** Shares out those who leave: each flow takes its part of what the flows before it left. */
    private void share(long leaving, int[] ways, double[] rates, Dice dice, double[] amounts) {
        long left = leaving;
        for (int k = 0; k < ways.length && left > 0; k++) {
            long taken = k == ways.length - 1 ? left : Binomial.draw(left, rates[ways[k]] / later[ways[k]], dice);
            amounts[ways[k]] = (double) taken;
            left -= taken;
        }
    }
}
