package org.sirsim.equations.internal;

import java.util.stream.IntStream;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.formula.internal.Derivatives;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.model.internal.Engine;

/** R₀ and Rt of any disease: the spectral radius of F V⁻¹ (van den Driessche and Watmough, 2002). */
final class NextGeneration {
    private final Problem problem;
    private final FlowRates flowRates;
    private final double[] amounts;

    NextGeneration(Problem problem) {
        this.problem = problem;
        flowRates = new FlowRates(problem);
        amounts = new double[flowRates.size()];
    }

    /** Returns R₀ at t = 0 with no season, or NaN if it cannot be told. */
    double r0(Effect effect) {
        CheckedDisease disease = problem.disease();
        if (disease.varies() && disease.compartments().infectious() == 0) {
            return Double.NaN;
        }
        Effect seasonless = effect.with(disease.formulas().withoutSeason());
        try {
            return radius(0, new DiseaseFree(problem, seasonless).people(), seasonless);
        } catch (InputException noValueThere) {
            return Double.NaN;
        }
    }

    /** Returns the radius at a state. */
    double radius(double time, double[] people, Effect effect) {
        CheckedDisease disease = flowRates.disease();
        long infected = disease.compartments().infected();
        int size = disease.size();
        flowRates.use(new Engine.Span(time, time + 1, effect), people);
        flowRates.evaluate(time, people, amounts);
        RealMatrix births = MatrixUtils.createRealMatrix(size, size);
        RealMatrix moves = MatrixUtils.createRealMatrix(size, size);
        for (long rest = infected; rest != 0; rest &= rest - 1) {
            int c = Long.numberOfTrailingZeros(rest);
            Derivatives derivatives = new Derivatives(
                    flowRates.rates().machine(),
                    disease.formulas().countOf(problem.stages().columnOf(c)));
            for (int j = 0; j < disease.flows().size(); j++) {
                CheckedFlow flow = disease.flows().get(j);
                double slope = flowRates.slope(j, c, derivatives, people);
                if (!Double.isFinite(slope)) {
                    return Double.NaN;
                }
                if (flow.isInfection()) {
                    // A formula that falls as the infected grow only says that fewer are left to infect.
                    births.addToEntry(
                            flow.to(),
                            c,
                            Compartments.contains(infected, flow.to()) && (flow.from() != c || flow.by() == c)
                                    ? Math.max(0, slope)
                                    : 0);
                } else {
                    add(moves, flow.from(), c, slope);
                    add(moves, flow.to(), c, -slope);
                }
            }
        }
        return radius(births, moves, infected);
    }

    private static void add(RealMatrix moves, int row, int column, double slope) {
        if (row != CheckedFlow.OUTSIDE) {
            moves.addToEntry(row, column, slope);
        }
    }

    private static double radius(RealMatrix births, RealMatrix moves, long infected) {
        int[] kept = onChainsOfInfection(births, moves, infected);
        if (kept.length == 0) {
            return 0;
        }
        DecompositionSolver solver = new LUDecomposition(moves.getSubMatrix(kept, kept), 1e-14).getSolver();
        if (!solver.isNonSingular()) {
            return Double.POSITIVE_INFINITY;
        }
        RealMatrix stays = solver.getInverse();
        // A negative stay means that the infected multiply without any infection.
        return IntStream.range(0, kept.length).anyMatch(i -> stays.getEntry(i, i) < 0)
                ? Double.NaN
                : spectralRadius(births.getSubMatrix(kept, kept).multiply(stays));
    }

    /** Leaves out those who will never infect anyone, such as Q, since they may stay for ever and make V singular. */
    private static int[] onChainsOfInfection(RealMatrix births, RealMatrix moves, long infected) {
        int size = births.getRowDimension();
        long kept = 0;
        for (int round = 0; round < size; round++) {
            for (int from = 0; from < size; from++) {
                for (int to = 0; to < size; to++) {
                    boolean leadsOn = moves.getEntry(to, from) < 0 && Compartments.contains(kept & infected, to);
                    kept |= births.getEntry(to, from) > 0 || leadsOn ? 1L << from : 0;
                }
            }
        }
        long set = kept & infected;
        return IntStream.range(0, size)
                .filter(c -> Compartments.contains(set, c))
                .toArray();
    }

    /**
     * Uses Gelfand's formula, ρ = lim ‖Kⁿ‖^(1/n), by repeated squaring. Unlike an eigendecomposition it copes with the
     * defective matrices that chains of stages give.
     */
    private static double spectralRadius(RealMatrix generation) {
        RealMatrix power = generation;
        double logRadius = 0;
        for (int squarings = 0; squarings < 60; squarings++) {
            double norm = power.getNorm1();
            if (norm == 0) {
                return 0;
            }
            logRadius += Math.scalb(StrictMath.log(norm), -squarings);
            power = power.scalarMultiply(1 / norm);
            power = power.multiply(power);
        }
        return StrictMath.exp(logRadius);
    }
}
