package org.sirsim.grid.internal;

import java.util.List;
import org.sirsim.disease.internal.Arrow;
import org.sirsim.individuals.internal.Fates;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.random.internal.Hash;

/** One day's chances and random keys, worked out once and read by all the workers. */
final class DayRules {
    /**
     * A flow's draw. An infection has a chance for each binary digit of k: since (1 − β)ᵏ is the product of
     * (1 − β)^(2ʲ) over the digits j that are set, a person is infected if any of those digits hits.
     */
    static final class Draw {
        final Arrow arrow;
        final long key;
        final double[] chances;

        Draw(Fates.Chance chance, long key, int digits) {
            arrow = chance.arrow();
            this.key = key;
            chances = new double[digits];
            for (int j = 0; j < digits; j++) {
                chances[j] = Fates.fromContacts(chance.chance(), 1 << j);
            }
        }
    }

    final Fates fates;
    final long clockKey;
    final long rivalsKey;
    final Draw[][] infections;
    final Draw[][] expiries;
    final Draw[][] exits;

    private final long seed;
    private final int day;

    DayRules(GridPlan plan, Effect effect, long seed, int day) {
        this.seed = seed;
        this.day = day;
        fates = new Fates(plan.chart(), effect);
        clockKey = Hash.key(seed, day, "clock");
        rivalsKey = Hash.key(seed, day, "rivals");
        int size = plan.chart().size();
        infections = new Draw[size][];
        expiries = new Draw[size][];
        exits = new Draw[size][];
        for (int c = 0; c < size; c++) {
            infections[c] = draws(
                    fates.infections(c), NeighborCount.digitsOf(plan.geometry().neighbors()));
            expiries[c] = draws(fates.expiries(c), 1);
            exits[c] = draws(fates.exits(c), 1);
        }
    }

    Draw draw(Fates.Chance chance, int digits) {
        return new Draw(chance, Hash.key(seed, day, chance.arrow().name()), digits);
    }

    private Draw[] draws(List<Fates.Chance> chances, int digits) {
        Draw[] draws = new Draw[chances.size()];
        for (int i = 0; i < draws.length; i++) {
            draws[i] = draw(chances.get(i), digits);
        }
        return draws;
    }
}
