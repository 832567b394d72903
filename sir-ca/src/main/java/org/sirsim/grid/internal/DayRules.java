package org.sirsim.grid.internal;

import java.util.List;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.individuals.internal.DailyChances;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.model.Rates;

/** One day's chances and random keys, worked out once and read by all the workers. */
final class DayRules {
    /**
     * A flow's draw. An infection has a chance for each binary digit of k: since (1 − β)ᵏ is the product of
     * (1 − β)^(2ʲ) over the digits j that are set, a person is infected if any of those digits hits.
     */
    static final class Draw {
        final CheckedFlow flow;
        final long key;
        final double[] chances;

        Draw(DailyChances.Chance chance, long key, int digits) {
            flow = chance.flow();
            this.key = key;
            chances = new double[digits];
            for (int j = 0; j < digits; j++) {
                chances[j] = DailyChances.fromContacts(chance.chance(), 1 << j);
            }
        }
    }

    final DailyChances chances;
    final long clockKey;
    final long rivalsKey;
    final Draw[][] infections;
    final Draw[][] expiries;
    final Draw[][] exits;

    private final long seed;
    private final int day;

    DayRules(GridPlan plan, Rates rates, long seed, int day) {
        this.seed = seed;
        this.day = day;
        chances = new DailyChances(rates);
        clockKey = Hash.key(seed, day, "clock");
        rivalsKey = Hash.key(seed, day, "rivals");
        int size = plan.disease().size();
        infections = new Draw[size][];
        expiries = new Draw[size][];
        exits = new Draw[size][];
        for (int c = 0; c < size; c++) {
            infections[c] = draws(
                    chances.infections(c),
                    NeighborCount.digitsOf(plan.geometry().neighbors()));
            expiries[c] = draws(chances.expiries(c), 1);
            exits[c] = draws(chances.exits(c), 1);
        }
    }

    Draw draw(DailyChances.Chance chance, int digits) {
        return new Draw(chance, Hash.key(seed, day, chance.flow().name()), digits);
    }

    private Draw[] draws(List<DailyChances.Chance> chances, int digits) {
        Draw[] draws = new Draw[chances.size()];
        for (int i = 0; i < draws.length; i++) {
            draws[i] = draw(chances.get(i), digits);
        }
        return draws;
    }
}
