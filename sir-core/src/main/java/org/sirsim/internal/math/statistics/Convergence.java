package org.sirsim.internal.math.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/**
 * How well chains have mixed, on split chains and normal scores (Vehtari, Gelman, Simpson, Carpenter and Bürkner, 2021).
 *
 * @param essTail the effective draws for the 5% quantile or for the 95% quantile, whichever has fewer
 */
public record Convergence(double ess, double rhat, double essTail) {
    /** Takes the chains end to end, all of one length. A value that never changes has as many effective draws as draws. */
    public static Convergence of(double[] draws, int chains) {
        Quantiles sorted = new Quantiles(draws);
        double median = sorted.at(0.5);
        if (sorted.at(0) == sorted.at(1)) {
            return new Convergence(draws.length, 1, draws.length);
        }
        double[][] bulk = halves(scores(draws), chains);
        double[][] tails = halves(
                scores(Arrays.stream(draws).map(x -> Math.abs(x - median)).toArray()), chains);
        double spread = Math.sqrt(pooled(tails) / within(tails, 0));
        return new Convergence(
                ess(bulk),
                Math.max(Math.sqrt(pooled(bulk) / within(bulk, 0)), Double.isNaN(spread) ? 0 : spread),
                Math.min(essBelow(sorted.at(0.05), draws, chains), essBelow(sorted.at(0.95), draws, chains)));
    }

    /** Returns the effective draws of whether a draw is at most a limit. With whole days, every draw may be. */
    private static double essBelow(double limit, double[] draws, int chains) {
        double[][] below =
                halves(Arrays.stream(draws).map(x -> x <= limit ? 1 : 0).toArray(), chains);
        return pooled(below) == 0 ? draws.length : ess(below);
    }

    /** Returns each value's rank from 1. Equal values share the mean of theirs. */
    public static double[] ranks(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] shared = new double[sorted.length];
        for (int first = 0, end = 0; first < sorted.length; first = end) {
            while (end < sorted.length && sorted[end] == sorted[first]) {
                end++;
            }
            Arrays.fill(shared, first, end, (first + end + 1) / 2.0);
        }
        return Arrays.stream(values)
                .map(value -> shared[Arrays.binarySearch(sorted, value)])
                .toArray();
    }

    private static double[] scores(double[] values) {
        return Arrays.stream(ranks(values))
                .map(rank -> Math.sqrt(2) * Erf.erfInv(2 * (rank - 0.375) / (values.length + 0.25) - 1))
                .toArray();
    }

    private static double[][] halves(double[] draws, int chains) {
        int length = draws.length / chains;
        return IntStream.range(0, 2 * chains)
                .mapToObj(i -> {
                    int from = i / 2 * length + i % 2 * (length - length / 2);
                    return Arrays.copyOfRange(draws, from, from + length / 2);
                })
                .toArray(double[][]::new);
    }

    /** Returns the mean covariance within a chain of draws so far apart. */
    private static double within(double[][] chains, int lag) {
        double sum = 0;
        for (double[] chain : chains) {
            double mean = meanOf(chain);
            for (int i = lag; i < chain.length; i++) {
                sum += (chain[i] - mean) * (chain[i - lag] - mean);
            }
        }
        return sum / chains.length / (chains[0].length - 1);
    }

    private static double meanOf(double[] chain) {
        double sum = 0;
        for (double value : chain) {
            sum += value;
        }
        return sum / chain.length;
    }

    private static double pooled(double[][] chains) {
        double between = new Quantiles(
                        Arrays.stream(chains).mapToDouble(Convergence::meanOf).toArray())
                .sd();
        return within(chains, 0) * (1 - 1.0 / chains[0].length) + between * between;
    }

    /** Adds the autocorrelations up in pairs, for as long as those are positive and falling (Geyer, 1992). */
    private static double ess(double[][] chains) {
        double variance = within(chains, 0);
        double pooled = pooled(chains);
        double time = -1;
        double last = 2;
        for (int lag = 0; lag + 1 < Math.min(chains[0].length, 2000) && last > 0; lag += 2) {
            last = Math.min(last, 2 - (2 * variance - within(chains, lag) - within(chains, lag + 1)) / pooled);
            time += 2 * Math.max(0, last);
        }
        double draws = (double) chains.length * chains[0].length;
        return draws / Math.max(time, 1 / StrictMath.log10(draws));
    }
}
