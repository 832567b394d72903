package org.sirsim.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.random.RandomDataGenerator;
import org.sirsim.disease.Disease;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.simulation.EngineSimulation;

/**
 * One Metropolis–Hastings chain. Its independence steps propose points from a distribution of the posterior's shape,
 * which gives nearly independent draws however correlated the values are. Where those are often rejected, as on a curved
 * ridge, it takes more random-walk steps, and more steps for each draw. The proposal and those numbers are learnt in a warm-up, and then fixed.
 */
final class Chain {
    private static final int STAGES = 3;
    private static final double TARGET_ACCEPTANCE = 0.25;
    private static final int MOST_SWEEPS = 25;

    private final PosteriorDensity density;
    private final RandomDataGenerator random;
    private MultivariateStudent proposal;
    private PosteriorDensity.State state;
    private double stepSize;
    private int sweeps = 1;
    private boolean walksOften = true;

    /** Starts three times as far from the top as a draw would be, wherever the model runs. */
    Chain(PosteriorDensity density, PosteriorDensity.State top, MultivariateStudent proposal, long seed) {
        this.density = density;
        this.proposal = proposal;
        random = new RandomDataGenerator(seed);
        stepSize = 2 / Math.sqrt(top.point().length);
        state = top;
        for (int tries = 0; tries < 50 && state.point() == top.point(); tries++) {
            PosteriorDensity.State apart = density.at(proposal.step(top.point(), 3 / (1 + tries / 10.0), random));
            state = apart.run() == null ? top : apart;
        }
    }

    /** Returns so many draws, each as a point followed by its R₀. */
    double[][] run(int draws) {
        warmUp();
        double[][] kept = new double[draws][];
        EngineSimulation last = null;
        double r0 = Double.NaN;
        for (int i = 0; i < draws; i++) {
            Workers.checkCancelled();
            for (int sweep = 0; sweep < sweeps; sweep++) {
                independenceStep();
                if (walksOften || i % 5 == 0) {
                    randomWalkStep();
                }
            }
            EngineSimulation run = requireNonNull(state.run());
            r0 = run.equals(last) || density.names().contains(Disease.R0.name()) ? r0 : FittedModel.r0(run);
            last = run;
            kept[i] = Arrays.copyOf(state.point(), state.point().length + 1);
            kept[i][state.point().length] = r0;
        }
        return kept;
    }

    private void warmUp() {
        List<double[]> seen = new ArrayList<>();
        int length = 25 * state.point().length;
        double accepted = 0;
        for (int stage = 0;
                stage < STAGES || (stage < STAGES + 3 && accepted < 0.4);
                stage++, length += length / 2 + (stage >= STAGES ? length / 2 : 0)) {
            accepted = 0;
            for (int i = 0; i < length; i++) {
                Workers.checkCancelled();
                accepted += independenceStep() ? 1.0 / length : 0;
                stepSize *= StrictMath.exp(((randomWalkStep() ? 1 : 0) - TARGET_ACCEPTANCE) / Math.sqrt(10.0 + i));
                seen.add(state.point());
            }
            proposal = proposal.fittedTo(seen.subList(seen.size() / 3, seen.size()));
        }
        walksOften = accepted < 0.45;
        sweeps = walksOften ? (int) Math.min(MOST_SWEEPS, Math.ceil(0.9 / accepted)) : 1;
    }

    private boolean independenceStep() {
        double[] point = proposal.draw(random);
        return acceptOrReject(point, proposal.logDensity(state.point()) - proposal.logDensity(point));
    }

    /** Steps of many sizes get through both the narrow and the wide parts. */
    private boolean randomWalkStep() {
        return acceptOrReject(
                proposal.step(state.point(), stepSize * StrictMath.exp(0.7 * random.nextGaussian()), random), 0);
    }

    private boolean acceptOrReject(double[] point, double correction) {
        PosteriorDensity.State proposed = density.at(point);
        boolean taken = StrictMath.log(random.nextDouble()) < proposed.logDensity() - state.logDensity() + correction;
        state = taken ? proposed : state;
        return taken;
    }
}
