package org.sirsim.equations.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.sirsim.disease.Disease;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.equations.internal.flows.Problem;
import org.sirsim.equations.internal.reproduction.NextGeneration;
import org.sirsim.internal.simulation.SimulationSummary;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.intervention.internal.Effect;

/** What the equations say without being run. */
final class Analysis {
    private static final String HERD = "herd_immunity_threshold";

    private final Map<String, Object> figures = new LinkedHashMap<>();
    private final Map<String, Object> closed = new LinkedHashMap<>();
    private final Map<String, String> reasons = new LinkedHashMap<>();

    Analysis(Problem problem, boolean undisturbed) {
        double r0 = Double.NaN;
        figures.put(Disease.R0.name(), r0);
        figures.put(HERD, Double.NaN);
        try {
            NextGeneration matrix = new NextGeneration(problem).atTheStart(Effect.NONE);
            r0 = matrix.radius();
            if (Double.isFinite(r0)) {
                figures.put(Disease.R0.name(), r0);
            } else {
                reasons.put(Disease.R0.name(), "the illness never ends");
            }
            addHerdThreshold(matrix, r0, problem.layout().compartments().otherHosts() != 0);
        } catch (InvalidValue none) {
            reasons.put(Disease.R0.name(), none.reason());
            reasons.put(HERD, "there is no R0");
        }
        addClosedFormulas(problem, undisturbed, r0);
        if (!problem.disease().custom()) {
            figures.putAll(closed);
            closed.clear();
        }
    }

    /** Returns the closed formulas of a custom disease, which come last in its summary. */
    Map<String, Object> lastFigures() {
        return closed;
    }

    Map<String, Object> figures() {
        return figures;
    }

    /** Says why each figure that is missing or NaN is left out. */
    Map<String, String> reasons() {
        return reasons;
    }

    /** It is the share of people who must be immune to bring R₀ to 1. */
    private void addHerdThreshold(NextGeneration matrix, double r0, boolean hasOtherHosts) {
        if (!hasOtherHosts || r0 <= 1) {
            figures.put(HERD, Math.max(0, 1 - 1 / r0));
        } else if (matrix.radius(1) < 1) {
            figures.put(HERD, new BrentSolver(1e-14, 1e-14, 0).solve(1000, share -> matrix.radius(share) - 1, 0, 1));
        } else {
            reasons.put(HERD, "the other hosts keep the disease going even if all the people are immune");
        }
    }

    private void addClosedFormulas(Problem problem, boolean undisturbed, double r0) {
        CheckedDisease disease = problem.disease();
        if (!undisturbed || !isPlain(disease)) {
            reasons.put(
                    "final_size",
                    "its formula holds only for SIR and SEIR with constant rates, and no births, groups or interventions");
        } else {
            double[] start = problem.start();
            Compartments compartments = disease.compartments();
            double s = start[0] / problem.population();
            double i = Compartments.sum(compartments.infected(), start) / problem.population();
            long removed = 0;
            for (CheckedFlow flow : disease.flows()) {
                removed |= flow.isRemoval(compartments) ? 1L << flow.to() : 0;
            }
            double r = Compartments.sum(removed, start) / problem.population();
            closed.put("final_size", r + i + (i == 0 ? 0 : stillToFall(r0, s, i)));
            if (Long.bitCount(compartments.infected()) == 1 && !problem.layout().hasStages()) {
                closed.put(SimulationSummary.PREDICTED_PEAK, problem.population() * (i == 0 ? 0 : peak(r0, s, i)));
            } else {
                reasons.put(SimulationSummary.PREDICTED_PEAK, "its formula does not hold with E or with stages");
            }
        }
    }

    /** Tells whether it is SIR or SEIR with constant rates, however it is written: one infection, and no way back. */
    private static boolean isPlain(CheckedDisease disease) {
        CheckedFlow infection = infectionOf(disease);
        long infected = disease.compartments().infected();
        boolean plain = disease.formulas().groups().isEmpty()
                && !disease.formulas().isOpen()
                && !disease.varies()
                && infection.isInfection()
                && infection.from() == 0
                && infection.by() > 0
                && infected == (1L << infection.to() | 1L << infection.by())
                && (infection.to() == infection.by() || disease.exitRate(infection.to()) > 0);
        for (CheckedFlow flow : disease.flows()) {
            boolean recovers =
                    flow.from() == infection.by() && flow.to() > 0 && !Compartments.contains(infected, flow.to());
            boolean fallsIll = flow.from() == infection.to() && flow.to() == infection.by();
            plain &= flow.index() == infection.index()
                    || (!flow.isContact() && !flow.rate().isAmount() && (recovers || fallsIll));
        }
        return plain;
    }

    private static CheckedFlow infectionOf(CheckedDisease disease) {
        for (CheckedFlow flow : disease.flows()) {
            if (flow.isContact()) {
                return flow;
            }
        }
        return disease.flows().get(0);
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
