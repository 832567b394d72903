package org.sirsim.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.random.RandomDataGenerator;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.simulation.EngineSimulation;

/**
 * One Metropolis–Hastings chain. It leaps to points from a cloud that has the posterior's shape, which gives nearly
 * independent draws however correlated the values are. Where leaps often fail, as on a curved ridge, it also walks, and
 * takes more steps for each draw. The cloud and those numbers are learnt in a warm-up, and then fixed.
 */
final class Chain {
    private static final int STAGES = 3;
    private static final double WALKS_TAKEN = 0.25;
    private static final int MOST_SWEEPS = 25;

    private final PosteriorDensity density;
    private final RandomDataGenerator random;
    private Cloud cloud;
    private PosteriorDensity.State state;
    private double stride;
    private int sweeps = 1;
    private boolean walksOften = true;

    /** Starts three times as far from the top as a draw would be, wherever the model runs. */
    Chain(PosteriorDensity density, PosteriorDensity.State top, Cloud cloud, long seed) {
        this.density = density;
        this.cloud = cloud;
        random = new RandomDataGenerator(seed);
        stride = 2 / Math.sqrt(top.point().length);
        state = top;
        for (int tries = 0; tries < 50 && state.point() == top.point(); tries++) {
            PosteriorDensity.State apart = density.at(cloud.step(top.point(), 3 / (1 + tries / 10.0), random));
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
                leap();
                if (walksOften || i % 5 == 0) {
                    walk();
                }
            }
            EngineSimulation run = requireNonNull(state.run());
            r0 = run.equals(last) ? r0 : FittedModel.r0(run);
            last = run;
            kept[i] = Arrays.copyOf(state.point(), state.point().length + 1);
            kept[i][state.point().length] = r0;
        }
        return kept;
    }

    private void warmUp() {
        List<double[]> seen = new ArrayList<>();
        int length = 25 * state.point().length;
        double leapt = 0;
        for (int stage = 0;
                stage < STAGES || (stage < STAGES + 3 && leapt < 0.4);
                stage++, length += length / 2 + (stage >= STAGES ? length / 2 : 0)) {
            leapt = 0;
            for (int i = 0; i < length; i++) {
                Workers.checkCancelled();
                leapt += leap() ? 1.0 / length : 0;
                stride *= StrictMath.exp(((walk() ? 1 : 0) - WALKS_TAKEN) / Math.sqrt(10.0 + i));
                seen.add(state.point());
            }
            cloud = cloud.fittedTo(seen.subList(seen.size() / 3, seen.size()));
        }
        walksOften = leapt < 0.45;
        sweeps = walksOften ? (int) Math.min(MOST_SWEEPS, Math.ceil(0.9 / leapt)) : 1;
    }

    private boolean leap() {
        double[] point = cloud.draw(random);
        return offer(point, cloud.logDensity(state.point()) - cloud.logDensity(point));
    }

    /** Steps of many sizes get through both the narrow and the wide parts. */
    private boolean walk() {
        return offer(cloud.step(state.point(), stride * StrictMath.exp(0.7 * random.nextGaussian()), random), 0);
    }

    private boolean offer(double[] point, double correction) {
        PosteriorDensity.State offered = density.at(point);
        boolean taken = StrictMath.log(random.nextDouble()) < offered.logDensity() - state.logDensity() + correction;
        state = taken ? offered : state;
        return taken;
    }
}
