package org.sirsim.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.fit.Chain.State;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.math.random.Hash;

/**
 * The sampler's warm-up, by sequential Monte Carlo. Some hundreds of chains start from the prior, and follow the density
 * prior × likelihood^power while the power rises from 0 to 1. Each stage weights their states for the new power, fits a
 * mixture to them, resamples them and moves them. Since they start everywhere, they can end on several tops.
 */
final class Tempering {
    /**
     * What the warm-up has learnt.
     *
     * @param chains those that go on to make the draws, each at a point of the posterior
     * @param acceptance the share of independence steps that were accepted at the end
     * @param stepSize the size that suits a random-walk step
     */
    record Result(List<Chain> chains, StudentMixture proposal, double acceptance, double stepSize) {}

    private static final int CHAINS_FOR_A_DIMENSION = 100;

    /** The power rises as far as leaves the weighted states worth this share of their number. */
    private static final double EFFECTIVE_SHARE = 0.4;

    /** A stage ends when the chains have made so many moves each, on average. */
    private static final double MOVES = 1;

    private static final int MOST_SWEEPS = 8;
    private static final int SWEEPS_KEPT = 12;
    private static final int MOST_STAGES = 200;

    /** At the power 1, the chains move and the proposal is fitted again at most so many times. */
    private static final int MOST_REFITS = 8;

    private static final double WALK_ACCEPTANCE = 0.45;

    private final long seed;
    private final int threads;
    private final List<Chain> chains = new ArrayList<>();

    /** The states that the chains have been in at the present power. */
    private final List<State> visited = new ArrayList<>();

    private double power;
    private double acceptance = 1;
    private double stepSize;

    Tempering(Sampler.Target target, long seed, int threads) {
        this.seed = seed;
        this.threads = threads;
        stepSize = 1.5 / Math.sqrt(target.dimensions());
        Workers.inOrder(
                threads,
                CHAINS_FOR_A_DIMENSION * (target.dimensions() + 1L),
                chain -> new Chain(target, Hash.key(seed, chain, "chain")),
                chains::add);
        chains.stream().map(Chain::state).filter(State::isPossible).forEach(visited::add);
        if (visited.isEmpty()) {
            throw new InputException(
                    "The model cannot run at values that the priors allow. Check `prior`, and the scenario's first guess.");
        }
    }

    /** See {@link Sampler#draw} for the hints. */
    Result run(List<double[]> hints, DoubleConsumer progress) {
        for (int stage = 0; power < 1; stage++) {
            double next = stage < MOST_STAGES ? nextPower() : 1;
            double[] weights = weightsAt(next);
            StudentMixture proposal = fit(weights);
            resample(weights, Hash.uniform(Hash.key(seed, stage, "resample")));
            power = next;
            move(proposal, MOVES);
            // The number of stages is not known beforehand.
            progress.accept(stage / (stage + 10.0));
        }
        StudentMixture proposal = fit(weightsAt(1));
        for (double[] hint : hints) {
            proposal = follow(hint, proposal);
        }
        // The more components the shape needs, the more states it takes to fit them.
        for (int refit = 0; refit < Math.min(MOST_REFITS, proposal.size()); refit++) {
            move(proposal, MOVES);
            proposal = fit(weightsAt(1));
        }
        return new Result(
                IntStream.range(0, Posterior.CHAINS)
                        .mapToObj(i -> chains.get(i * chains.size() / Posterior.CHAINS))
                        .toList(),
                proposal,
                acceptance,
                stepSize);
    }

    /**
     * Looks whether a hint is on a top that the chains have missed: one where the posterior is higher, for what the
     * proposal gives it, than at any of their states. If so, half of the chains go there. Independence steps then
     * share the chains out between the tops by their true weights. Returns the proposal to go on with.
     */
    private StudentMixture follow(double[] hint, StudentMixture proposal) {
        State best = Collections.max(visited, Comparator.comparingDouble(state -> state.logDensity(1)));
        double[] point = best.point().clone();
        System.arraycopy(hint, 0, point, 0, hint.length);
        State hinted = chains.get(0).evaluate(point);
        ToDoubleFunction<State> logWeight = state -> state.logDensity(1) - proposal.logDensity(state.point());
        if (logWeight.applyAsDouble(hinted)
                <= visited.stream().mapToDouble(logWeight).max().orElseThrow()) {
            return proposal;
        }
        for (int i = 0; i < chains.size(); i += 2) {
            chains.get(i).moveTo(hinted);
        }
        StudentMixture wider = proposal;
        for (int refit = 0; refit < MOST_REFITS; refit++) {
            visited.clear();
            move(wider, MOST_SWEEPS);
            wider = fit(weightsAt(1));
        }
        return wider;
    }

    /** Shortens the rise until the weights are even enough. */
    private double nextPower() {
        double next = 1;
        double needed = EFFECTIVE_SHARE * visited.size();
        double worth = StudentMixture.effectiveNumber(weightsAt(next));
        while (worth < needed) {
            next = power + (next - power) * (worth < needed / 2 ? 0.5 : 0.85);
            worth = StudentMixture.effectiveNumber(weightsAt(next));
        }
        return next;
    }

    /** Returns the importance weights that carry the visited states to another power. The largest is 1. */
    private double[] weightsAt(double next) {
        double most = visited.stream().mapToDouble(State::logLikelihood).max().orElseThrow();
        double[] weights = new double[visited.size()];
        Arrays.setAll(
                weights, i -> StrictMath.exp((next - power) * (visited.get(i).logLikelihood() - most)));
        return weights;
    }

    /** A state that was visited several times is one point with their weights together. */
    private StudentMixture fit(double[] weights) {
        Map<State, Double> distinct = new LinkedHashMap<>();
        for (int i = 0; i < weights.length; i++) {
            distinct.merge(visited.get(i), weights[i], Double::sum);
        }
        return StudentMixture.fittedTo(
                distinct.keySet().stream().map(State::point).toArray(double[][]::new),
                distinct.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Systematic resampling: the chains go to the states at evenly spaced places along the summed weights. */
    private void resample(double[] weights, double offset) {
        double spacing = Arrays.stream(weights).sum() / chains.size();
        int index = 0;
        double sum = weights[0];
        for (int i = 0; i < chains.size(); i++) {
            while (sum <= (i + offset) * spacing && index < weights.length - 1) {
                sum += weights[++index];
            }
            chains.get(i).moveTo(visited.get(index));
        }
        visited.clear();
    }

    /** In each sweep every chain tries an independence step, and those that are rejected try a random-walk step. */
    private void move(StudentMixture proposal, double wanted) {
        double moves = 0;
        for (int sweep = 0; sweep < MOST_SWEEPS && moves < wanted; sweep++) {
            List<Chain> rejected = rejectedOf(chains, chain -> chain.independenceStep(proposal, power));
            int walked = rejected.size()
                    - rejectedOf(rejected, chain -> chain.randomWalkStep(proposal, stepSize, power))
                            .size();
            acceptance = 1 - (double) rejected.size() / chains.size();
            // A walk goes less far, so it counts as a quarter of a move.
            moves += acceptance + walked / 4.0 / chains.size();
            // A noisy likelihood rejects steps however short they are, so the size has a floor.
            stepSize = Math.max(
                    0.1, stepSize * StrictMath.exp(2 * (walked - WALK_ACCEPTANCE * rejected.size()) / chains.size()));
            chains.forEach(chain -> visited.add(chain.state()));
        }
        visited.subList(0, Math.max(0, visited.size() - SWEEPS_KEPT * chains.size()))
                .clear();
    }

    /** Lets some chains take a step, and returns those that did not move. */
    private List<Chain> rejectedOf(List<Chain> some, Predicate<Chain> step) {
        boolean[] moved = new boolean[some.size()];
        Workers.forEach(threads, moved.length, (worker, i) -> moved[i] = step.test(some.get(i)));
        return IntStream.range(0, moved.length)
                .filter(i -> !moved[i])
                .mapToObj(some::get)
                .toList();
    }
}
