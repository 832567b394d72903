package org.sirsim.equations.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.equations.internal.flows.Problem;
import org.sirsim.equations.internal.reproduction.NextGeneration;
import org.sirsim.internal.simulation.SimulationSummary;
import org.sirsim.intervention.internal.Effect;

/** What the equations say without being run. */
final class Analysis {
    private Analysis() {}

    static Map<String, Object> figures(Problem problem, boolean undisturbed) {
        CheckedDisease disease = problem.disease();
        double r0 = new NextGeneration(problem).r0(Effect.NONE);
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("r0", Double.isFinite(r0) ? r0 : Double.NaN);
        figures.put("herd_immunity_threshold", Math.max(0, 1 - 1 / r0));
        if (undisturbed && isPlain(disease) && !disease.staysLatent()) {
            double[] start = problem.start();
            Compartments compartments = disease.compartments();
            double s = start[0] / problem.population();
            double i = Compartments.sum(compartments.infected(), start) / problem.population();
            double r = Compartments.sum(compartments.setOf(Role.RECOVERED), start) / problem.population();
            figures.put("final_size", r + i + (i == 0 ? 0 : stillToFall(r0, s, i)));
            if (!compartments.has(Role.EXPOSED) && !problem.layout().hasStages()) {
                figures.put(SimulationSummary.PREDICTED_PEAK, problem.population() * (i == 0 ? 0 : peak(r0, s, i)));
            }
        }
        return figures;
    }

    private static boolean isPlain(CheckedDisease disease) {
        return !disease.custom()
                && disease.formulas().groups().isEmpty()
                && !disease.formulas().isOpen()
                && !disease.varies();
    }

    /**
     * Returns the share x that is still to be infected, the root of x = s (1 − exp(−R₀ (i + x))). With z = r + i + x this
     * is the final-size equation z = 1 − s exp(−R₀ (z − r)), and it also holds when some start vaccinated.
     */
    private static double stillToFall(double r0, double s, double i) {
        // The equation is convex, so Newton's method comes down from x = s and never overshoots.
        double x = s;
        while (Double.isFinite(r0)) {
            double falls = -StrictMath.expm1(-r0 * (i + x));
            double next = x - (x - s * falls) / (1 - s * r0 * (1 - falls));
            if (!(next < x)) {
                break;
            }
            x = next;
        }
        return Math.max(0, x);
    }

    /** Returns the highest share in I, which is reached when s has fallen to 1/R₀. */
    private static double peak(double r0, double s, double i) {
        if (!(r0 * s > 1)) {
            return i;
        }
        return Double.isFinite(r0) ? i + s - (1 + StrictMath.log(r0 * s)) / r0 : i + s;
    }
}
