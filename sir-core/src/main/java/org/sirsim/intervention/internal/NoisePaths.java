package org.sirsim.intervention.internal;

import java.util.Map;
import org.sirsim.disease.internal.DiseaseFormulas;

/** The values that a scenario's noises take in one run. */
public final class NoisePaths {
    private final DiseaseFormulas formulas;
    private final long seed;

    /** Each noise's value on the last day that was run. Later ones are not kept, so a copy of the run can draw its own. */
    private final double[] values;

    private int lastDay;

    public NoisePaths(DiseaseFormulas formulas, long seed) {
        this.formulas = formulas;
        this.seed = seed;
        values = new double[formulas.noises().size()];
    }

    /** Goes on from where another run is. */
    void takeStateOf(NoisePaths other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
        lastDay = other.lastDay;
    }

    /** Returns each noise's value on the last day that was run. */
    public double[] latest() {
        return values.clone();
    }

    /** Adds the values on a day, by cell, to some other inputs. The day is the last that was run, or a later one. */
    Map<Integer, Double> addTo(Map<Integer, Double> inputs, int day) {
        for (int i = 0; i < values.length; i++) {
            inputs.put(formulas.cellOfNoise(i), valueOn(day, i));
        }
        return inputs;
    }

    private double valueOn(int day, int index) {
        return formulas.noises().get(index).on(day, lastDay, values[index], seed);
    }

    /** Notes that the days up to this one have been run. */
    void reach(int day) {
        for (int i = 0; i < values.length; i++) {
            values[i] = valueOn(day, i);
        }
        lastDay = day;
    }

    /** Goes straight to a day, in a run that has not begun. */
    public void skipTo(int day) {
        for (int i = 0; i < values.length; i++) {
            values[i] = formulas.noises().get(i).afresh(day, seed);
        }
        lastDay = day;
    }

    /** Returns the last day up to which every noise stays as it is on a day. */
    int holdUntil(int day) {
        int last = Integer.MAX_VALUE;
        for (int i = 0; i < values.length; i++) {
            last = Math.min(last, formulas.noises().get(i).holdsUntil(day));
        }
        return last;
    }
}
