package org.sirsim.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.hipparchus.linear.ArrayRealVector;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.math.random.Dice;

/** Searches from the guess, and from several points around it. */
final class MultiStart {
    private static final int STARTS = 8;

    /** The other starting points lie within this distance of the guess, on the free scale: a factor of about 7. */
    private static final double SCATTER = 2;

    /** Searches whose costs differ by less than this share have ended equally well. */
    private static final double TIE = 1e-8;

    private MultiStart() {}

    /** Returns those that ended best, the nearest to the guess first. If they lie far apart, they have found a ridge. */
    static List<Optimiser> best(
            double[] guess, Function<double[], Optimiser> from, int threads, DoubleConsumer progress) {
        List<Optimiser> searches = new ArrayList<>();
        Workers.inOrder(threads, STARTS, number -> from.apply(start(guess, (int) number)), search -> {
            searches.add(search);
            progress.accept((double) searches.size() / STARTS);
        });
        double least = searches.stream().mapToDouble(Optimiser::cost).min().orElseThrow();
        return searches.stream()
                .filter(search -> search.cost() <= least + TIE * (1 + Math.abs(least)))
                .sorted(Comparator.comparingDouble(
                        search -> new ArrayRealVector(guess).getDistance(new ArrayRealVector(search.point()))))
                .toList();
    }

    /** Returns the guess for start 0, and for the others a Latin hypercube around it. */
    private static double[] start(double[] guess, int number) {
        double[] point = guess.clone();
        for (int j = 0; number > 0 && j < point.length; j++) {
            int stratum = new Dice(0, j, "start").permutation(STARTS - 1)[number - 1];
            point[j] += SCATTER * (2 * (stratum + 0.5) / (STARTS - 1) - 1);
        }
        return point;
    }
}
