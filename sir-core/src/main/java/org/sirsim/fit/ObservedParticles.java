package org.sirsim.fit;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.hipparchus.random.RandomDataGenerator;
import org.sirsim.internal.particles.Particles;
import org.sirsim.internal.simulation.EngineSimulation;

/** Particles, with the counts that each of them expects, and with how counts scatter around those. */
final class ObservedParticles {
    private final Particles runs;
    private final Observations observations;

    /** For each series and particle, its value now, or its events so far in the current interval. */
    private final double[][] values;

    private final LikelihoodFunction[] scatter;

    ObservedParticles(Particles runs, int size, IntFunction<LikelihoodFunction> scatter, Observations observations) {
        this.runs = runs;
        this.observations = observations;
        values = new double[observations.quantities().size()][size];
        this.scatter = new LikelihoodFunction[size];
        Arrays.setAll(this.scatter, scatter);
    }

    int size() {
        return scatter.length;
    }

    Particles runs() {
        return runs;
    }

    /** Returns a copy of each parent, to go on with draws of its own. */
    ObservedParticles copies(int[] parents, long seed) {
        ObservedParticles copies = new ObservedParticles(
                runs.copies(parents, seed), parents.length, i -> scatter[parents[i]], observations);
        for (int series = 0; series < values.length; series++) {
            for (int i = 0; i < parents.length; i++) {
                copies.values[series][i] = values[series][parents[i]];
            }
        }
        return copies;
    }

    void replace(int particle, EngineSimulation run, int origin, LikelihoodFunction own) {
        runs.replace(particle, run, origin);
        scatter[particle] = own;
    }

    /** Runs on to a row, and returns each particle's value of a series there. The events start again with each interval. */
    double[] valuesOn(int row, int series) {
        do {
            int now = runs.row();
            if (now < row) {
                observations.seriesThatStartAfter(now).forEach(started -> Arrays.fill(values[started], 0));
            }
            runs.runTo(Math.min(row, observations.nextStartAfter(now)), values);
        } while (runs.row() < row);
        return values[series];
    }

    /** Adds the logarithm of a count's likelihood to each particle's sum. */
    @SuppressWarnings("ReferenceEquality") // The copies of a particle share one function, and lie next to each other.
    void addLogLikelihoods(Observations.Datum count, double[] sums) {
        double[] expected = valuesOn(count.row(), count.series());
        double ofTheCount = 0;
        for (int i = 0; i < sums.length; i++) {
            if (i == 0 || scatter[i] != scatter[i - 1]) {
                ofTheCount = scatter[i].termOfTheCount(count.value());
            }
            sums[i] += ofTheCount + scatter[i].termOfTheMean(count.value(), count.before() + expected[i]);
        }
    }

    /** Draws a count from each particle. */
    double[] drawCounts(Observations.Datum count, long seed) {
        double[] expected = valuesOn(count.row(), count.series());
        RandomDataGenerator random = new RandomDataGenerator(seed);
        double[] counts = new double[expected.length];
        Arrays.setAll(counts, i -> scatter[i].draw(count.before() + expected[i], random));
        return counts;
    }
}
