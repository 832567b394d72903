package org.sirsim.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.experiment.Draws;
import org.sirsim.internal.math.statistics.Convergence;
import org.sirsim.internal.math.statistics.Quantiles;
import org.sirsim.internal.text.Words;

/** Draws from the posterior of a fit. */
public final class Posterior {
    static final int CHAINS = 4;

    static final double MOST_RHAT = 1.01;
    private static final double LEAST_ESS = 400;

    /** A posterior whose distribution function is everywhere this near the prior's, and which is about as wide, has learnt nothing. */
    private static final double UNMOVED = 0.08;

    /**
     * What the draws say of one value.
     *
     * @param value the median
     * @param low the 2.5% quantile
     * @param high the 97.5% quantile
     * @param mean the mean
     * @param sd the standard deviation
     * @param ess how many independent draws they are worth
     * @param rhat how much the chains disagree, which should be below 1.01
     * @param prior the prior that was used, which is empty for an R₀ that follows from the others
     */
    public record Marginal(
            double value, double low, double high, double mean, double sd, double ess, double rhat, String prior) {}

    private final Map<String, Marginal> marginals = new LinkedHashMap<>();
    private final Map<String, Double> tailEss = new LinkedHashMap<>();
    private final Draws draws;
    private final List<String> warnings = new ArrayList<>();

    /** Takes the chains end to end. */
    Posterior(PosteriorDensity density, List<double[]> points, int threads) {
        List<String> names = new ArrayList<>(List.of("chain"));
        names.addAll(density.names());
        int count = density.names().size();
        double[][] columns = new double[1 + count][];
        columns[0] = IntStream.range(0, points.size())
                .map(i -> 1 + i / (points.size() / CHAINS))
                .asDoubleStream()
                .toArray();
        for (int j = 0; j < count; j++) {
            int index = j;
            columns[1 + j] = points.stream()
                    .mapToDouble(point -> density.shown(index, point[index]))
                    .toArray();
            Prior prior = density.prior(j);
            Quantiles smooth = new Quantiles(points.stream()
                    .mapToDouble(point -> density.valueOf(index, point[index]))
                    .toArray());
            add(names.get(1 + j), columns[1 + j], prior.toString());
            boolean asWide = prior.shareBelow(smooth.at(0.95)) - prior.shareBelow(smooth.at(0.05)) > 0.9 - UNMOVED;
            if (asWide
                    && IntStream.range(1, 20)
                            .allMatch(i -> Math.abs(prior.shareBelow(smooth.at(i / 20.0)) - i / 20.0) < UNMOVED)) {
                warnings.add("The data say nothing about " + names.get(1 + j) + ": its posterior is its prior, " + prior
                        + ".");
            }
        }
        double[] r0 = marginals.containsKey(Disease.R0.name()) ? new double[0] : density.r0(points, threads);
        if (r0.length > 0 && Arrays.stream(r0).allMatch(Double::isFinite)) {
            // An R₀ that no estimate affects differs only by rounding.
            add(
                    Disease.R0.name(),
                    Arrays.stream(r0)
                            .map(value -> Math.abs(value - r0[0]) < 1e-12 * r0[0] ? r0[0] : value)
                            .toArray(),
                    "");
        }
        draws = Draws.of(names, columns);
        warnOf(
                (name, marginal) -> !(marginal.rhat() <= MOST_RHAT),
                "The chains disagree on %s (rhat is above 1.01), so the intervals cannot be trusted yet. Draw more `samples`, give firmer priors, or estimate fewer values.");
        warnOf(
                (name, marginal) -> !(marginal.ess() >= LEAST_ESS),
                "There are too few effective draws of %s (ess is under 400). Draw more `samples`.");
        warnOf(
                (name, marginal) -> marginal.ess() >= LEAST_ESS && !(essTail(name) >= LEAST_ESS),
                "There are too few effective draws in the tails of %s (ess_tail is under 400), so the ends of the intervals are rough. Draw more `samples`.");
    }

    private void add(String name, double[] values, String prior) {
        Quantiles sorted = new Quantiles(values);
        Convergence mixing = Convergence.of(values, CHAINS);
        tailEss.put(name, mixing.essTail());
        marginals.put(
                name,
                new Marginal(
                        sorted.at(0.5),
                        sorted.at(0.025),
                        sorted.at(0.975),
                        sorted.mean(),
                        sorted.sd(),
                        mixing.ess(),
                        mixing.rhat(),
                        prior));
    }

    private void warnOf(BiPredicate<String, Marginal> test, String warning) {
        List<String> names = marginals.entrySet().stream()
                .filter(entry -> test.test(entry.getKey(), entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        if (!names.isEmpty()) {
            warnings.add(warning.replace("%s", String.join(", ", names)));
        }
    }

    /** Returns each estimated value by name, then "overdispersion" or "noise_sd" if the likelihood has it, and then "r0". */
    public Map<String, Marginal> marginals() {
        return Collections.unmodifiableMap(marginals);
    }

    /** Returns how many independent draws the tails of one of the {@link #marginals} are worth, which its interval rests on. */
    public double essTail(String name) {
        Double ess = tailEss.get(name);
        if (ess == null) {
            throw new InputException("The posterior has no " + Words.quote(name) + "."
                    + Words.suggest(name, List.copyOf(tailEss.keySet())));
        }
        return ess;
    }

    /** Returns the draws: "chain", and then each value that has a prior. */
    public Draws draws() {
        return draws;
    }

    List<String> warnings() {
        return warnings;
    }
}
