package org.sirsim.equations.internal;

import java.util.stream.IntStream;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;

/** R₀ of any disease: the spectral radius of F V⁻¹ (van den Driessche and Watmough, 2002). */
final class NextGeneration {
    private NextGeneration() {}

    /** Returns R₀ with everybody susceptible, in the starting proportions if there are several such compartments. */
    static double r0(Problem problem) {
        CheckedDisease disease = problem.disease();
        long infected = disease.compartments().infected();
        int size = disease.size();
        double[] healthy = diseaseFree(problem);
        RealMatrix births = MatrixUtils.createRealMatrix(size, size);
        RealMatrix moves = MatrixUtils.createRealMatrix(size, size);
        for (CheckedFlow flow : disease.flows()) {
            if (flow.isInfection() && Compartments.contains(infected, flow.to())) {
                births.addToEntry(flow.to(), flow.by(), flow.rate() * healthy[flow.from()] / problem.mixing());
            } else if (!flow.isInfection() && Compartments.contains(infected, flow.from())) {
                moves.addToEntry(flow.from(), flow.from(), flow.rate());
                moves.addToEntry(flow.to(), flow.from(), -flow.rate());
            }
        }
        int[] kept = onChainsOfInfection(births, moves, infected);
        if (kept.length == 0) {
            return 0;
        }
        DecompositionSolver solver = new LUDecomposition(moves.getSubMatrix(kept, kept), 1e-14).getSolver();
        if (!solver.isNonSingular()) {
            return Double.POSITIVE_INFINITY;
        }
        return spectralRadius(births.getSubMatrix(kept, kept).multiply(solver.getInverse()));
    }

    private static double[] diseaseFree(Problem problem) {
        Compartments compartments = problem.disease().compartments();
        long susceptible = compartments.susceptible() & ~compartments.infected();
        double[] people = problem.start();
        double total = Compartments.sum(susceptible, people);
        for (int c = 0; c < people.length; c++) {
            double share = total > 0 ? people[c] / total : c == Long.numberOfTrailingZeros(susceptible) ? 1 : 0;
            people[c] = Compartments.contains(susceptible, c) ? share * problem.population() : 0;
        }
        return people;
    }

    /** Leaves out those who will never infect anyone, such as Q, since they may stay for ever and make V singular. */
    private static int[] onChainsOfInfection(RealMatrix births, RealMatrix moves, long infected) {
        int size = births.getRowDimension();
        long kept = 0;
        for (int round = 0; round < size; round++) {
            for (int from = 0; from < size; from++) {
                for (int to = 0; to < size; to++) {
                    boolean leadsOn = moves.getEntry(to, from) < 0 && Compartments.contains(kept, to);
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
