package org.sirsim.fit;

import org.sirsim.InputException;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.Quantity;

/** Starts an outbreak in a run that has no cases, at about the pace of infections that would give a count. */
final class StartFromCount {
    /** The pace is at most this share of N a day. */
    private static final double FASTEST = 0.02;

    /** A pace, as a share of N a day, at which the count is tried out. */
    private static final double TRIAL = 1e-3;

    /** What stands for one person where the population is only a sum of shares. */
    private static final double SHARE_OF_ONE_PERSON = 1e-6;

    private StartFromCount() {}

    /** For reports, infections then run at (y + 1)·exp(z/2) / (days × reporting) a day, where y is the count and z is normal. */
    static void start(EngineSimulation run, Observations.Datum count, Observations observations, Dice dice) {
        Quantity quantity = observations.quantities().get(count.series());
        double population = run.peek().population();
        run.startAtPace(TRIAL * population);
        double countAtTrial = quantity.valueIn(observations.units(), run.peek()) * count.days();
        if (!(countAtTrial > 0) || !(run.peek().newInfections() > 0) || hasNoPace(quantity, run)) {
            throw new InputException("The runs cannot start from the first count, since " + quantity.name()
                    + " does not show how many people are being infected each day. State the first cases in the scenario,"
                    + " or observe new_infections, reported, an infected compartment or the arrivals from one.");
        }
        // One person more than the count lets an outbreak start from a count of 0.
        double one = run.plan().countsShares()
                ? SHARE_OF_ONE_PERSON
                : quantity.isFractionIn(observations.units()) ? 1 / population : 1;
        double wanted = (Math.max(0, count.value()) + one) * StrictMath.exp(dice.normal() / 2);
        run.startAtPace(population * Math.min(FASTEST, TRIAL * wanted / countAtTrial));
    }

    /** The people in a compartment such as S or R tell what has happened so far, and not how fast it is happening. */
    private static boolean hasNoPace(Quantity quantity, EngineSimulation run) {
        Compartments compartments = run.plan().compartments();
        long observed = compartments.setOf(quantity.name().split("\\.", -1)[0]);
        return observed != 0 && (observed & compartments.infected()) == 0;
    }
}
