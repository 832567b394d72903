package org.sirsim.disease.internal;

import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;

/**
 * A value that is drawn from the seed. It holds for a period of {@code every} days, and then becomes
 * memory × itself + sd × a standard normal, as in an autoregressive process of order 1.
 *
 * @param key stands for its name in the draws, so that they do not change when another noise is added
 */
public record Noise(String name, double sd, double memory, int every, long key) {
    /** The name of the noise behind the key drift. It has a space in it, so no formula can use it. */
    public static final String DRIFT = "drift x";

    public Noise(String name, double sd, double memory, int every) {
        this(name, sd, memory, every, Hash.purpose(0, "noise " + name));
    }

    /** Tells whether a day has a new value. */
    public boolean changesOn(int day) {
        return (day - 1) % every == 0;
    }

    /** Returns the period that a day lies in. Days 1 to {@code every} are period 0, and so is row 0. */
    private int periodOf(int day) {
        return Math.max(0, day - 1) / every;
    }

    /** Returns the last day of the period that a day lies in. */
    public int holdsUntil(int day) {
        return (periodOf(day) + 1) * every;
    }

    /** Returns the value on a day, given that on the last day that was run. That is day 0 if the run has not begun. */
    public double on(int day, int lastDay, double lastValue, long seed) {
        double value = lastValue;
        for (int period = lastDay == 0 ? 0 : periodOf(lastDay) + 1; period <= periodOf(day); period++) {
            value = period == 0 ? afresh(0, seed) : memory * value + sd * normal(period, seed);
        }
        return value;
    }

    /** Returns the value on a day, with nothing known of the days before: from the settled distribution, or as far as a walk has gone. */
    public double afresh(int day, long seed) {
        int period = periodOf(day);
        return sd * (memory == 1 ? Math.sqrt(period) : 1 / Math.sqrt(1 - memory * memory)) * normal(period, seed);
    }

    private double normal(int period, long seed) {
        return new Dice(Hash.at(Hash.day(seed, period), key)).normal();
    }
}
