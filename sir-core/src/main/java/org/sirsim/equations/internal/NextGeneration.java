package org.sirsim.equations.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.formula.internal.Derivatives;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Rates;
import org.sirsim.intervention.internal.Effect;

/**
 * R₀ and Rt of any disease: the spectral radius of F V⁻¹ (van den Driessche and Watmough, 2002). It is taken over the
 * stages that infections lead to, in every group, and the matrix itself is never formed where that would be large.
 */
final class NextGeneration {
    private final Problem problem;
    private final StateLayout layout;
    private final FlowRates flowRates;
    private final long infected;

    /** One group's infected stages, and those that new infections enter. */
    private final int[] stages;

    private final int[] entries;

    /** For each group, V, and the part of F that is within the group and not by contact. */
    private final RealMatrix[] moves;

    private final RealMatrix[] births;

    NextGeneration(Problem problem) {
        this.problem = problem;
        layout = problem.layout();
        flowRates = new FlowRates(problem);
        infected = problem.disease().compartments().infected();
        stages = IntStream.range(0, layout.width()).filter(this::isInfected).toArray();
        entries = layout.steps().stream()
                .filter(this::infects)
                .mapToInt(StateLayout.Step::to)
                .distinct()
                .sorted()
                .toArray();
        moves = new RealMatrix[layout.groups()];
        births = new RealMatrix[layout.groups()];
    }

    private boolean isInfected(int stage) {
        return Compartments.contains(infected, layout.columnOf(stage));
    }

    /** A contact that gives someone the disease is a new infection here, whether the rows count it or not. */
    private boolean infects(StateLayout.Step step) {
        return isInfected(step.to())
                && (step.flow().isInfection() || (step.flow().isContact() && !isInfected(step.from())));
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
        if (entries.length == 0) {
            return 0;
        }
        flowRates.use(new Engine.Span(time, time + 1, effect), people);
        flowRates.evaluate(time, people, new double[flowRates.size()]);
        for (int group = 0; group < moves.length; group++) {
            linearise(group, people);
            if (!Double.isFinite(moves[group].getNorm1() + births[group].getNorm1())) {
                return Double.NaN;
            }
        }
        int[] kept = onChainsOfInfection(people);
        if (kept.length == 0) {
            return 0;
        }
        DecompositionSolver[] stays = new DecompositionSolver[moves.length];
        for (int group = 0; group < stays.length; group++) {
            stays[group] = new LUDecomposition(moves[group].getSubMatrix(kept, kept), 1e-14).getSolver();
            if (!stays[group].isNonSingular()) {
                return Double.POSITIVE_INFINITY;
            }
            // A negative stay means that the infected multiply without any infection.
            if (stays[group].solve(new ArrayRealVector(kept.length, 1.0)).getMinValue() < 0) {
                return Double.NaN;
            }
        }
        return SpectralRadius.of(
                cases -> infections(illness(cases, kept, stays), people), entries.length * moves.length);
    }

    /** Finds how each of a group's flows grows with each infected stage, while N stays the same. */
    private void linearise(int group, double[] people) {
        Rates rates = flowRates.rates().get(group);
        DiseaseFormulas formulas = problem.disease().formulas();
        int base = group * layout.width();
        moves[group] = MatrixUtils.createRealMatrix(stages.length, stages.length);
        births[group] = MatrixUtils.createRealMatrix(entries.length, stages.length);
        for (int s = 0; s < stages.length; s++) {
            Derivatives derivatives = new Derivatives(rates.machine(), formulas.countOf(layout.columnOf(stages[s])));
            moves[group].addToEntry(s, s, layout.ageingOf(base + stages[s]));
            for (int k = 0; k < layout.steps().size(); k++) {
                StateLayout.Step step = layout.steps().get(k);
                CheckedFlow flow = step.flow();
                if (flow.isContact() || step.origin() < 0) {
                    continue;
                }
                double growth = flow.kind() == CheckedFlow.Kind.QUARANTINE
                        ? 0
                        : flowRates.factorOn(group, k)
                                * rates.scaled(
                                        step.origin(),
                                        derivatives.of(flow.law().cell()),
                                        rates.machine().get(formulas.season()));
                double slope = flow.law().isAmount()
                        ? growth
                        : (people[base + step.from()] == 0 ? 0 : growth * people[base + step.from()])
                                + (step.from() == stages[s]
                                        ? flowRates.rateOf(
                                                group * layout.steps().size() + k)
                                        : 0);
                if (!flow.isInfection()) {
                    addMove(group, step.from(), s, slope);
                    addMove(group, step.to(), s, -slope);
                } else if (infects(step) && step.from() != stages[s]) {
                    // A formula that falls as the infected grow only says that fewer are left to infect.
                    births[group].addToEntry(Arrays.binarySearch(entries, step.to()), s, Math.max(0, slope));
                }
            }
        }
    }

    private void addMove(int group, int stage, int column, double slope) {
        if (isInfected(stage)) {
            moves[group].addToEntry(Arrays.binarySearch(stages, stage), column, slope);
        }
    }

    /** Leaves out those who will never infect anyone, such as Q, since they may stay for ever and make V singular. */
    private int[] onChainsOfInfection(double[] people) {
        BitSet kept = new BitSet();
        ArrayDeque<Integer> waiting = new ArrayDeque<>();
        for (int s = 0; s < stages.length; s++) {
            double[][] ill = new double[moves.length][stages.length];
            for (double[] group : ill) {
                group[s] = 1;
            }
            if (Arrays.stream(infections(ill, people)).sum() > 0) {
                kept.set(s);
                waiting.add(s);
            }
        }
        while (!waiting.isEmpty()) {
            int to = waiting.remove();
            for (int from = 0; from < stages.length; from++) {
                int source = from;
                if (!kept.get(from) && Arrays.stream(moves).anyMatch(group -> group.getEntry(to, source) < 0)) {
                    kept.set(from);
                    waiting.add(from);
                }
            }
        }
        return kept.stream().toArray();
    }

    /** Returns the days that these new cases will spend in each group's stages: V⁻¹, group by group as they age. */
    private double[][] illness(double[] cases, int[] kept, DecompositionSolver[] stays) {
        double[][] days = new double[moves.length][stages.length];
        for (int group = 0; group < days.length; group++) {
            double[] entering = new double[kept.length];
            for (int i = 0; i < kept.length; i++) {
                int entry = Arrays.binarySearch(entries, stages[kept[i]]);
                entering[i] = (entry < 0 ? 0 : cases[group * entries.length + entry])
                        + (group == 0
                                ? 0
                                : layout.ageingOf((group - 1) * layout.width() + stages[kept[i]])
                                        * days[group - 1][kept[i]]);
            }
            RealVector spent = stays[group].solve(new ArrayRealVector(entering, false));
            for (int i = 0; i < kept.length; i++) {
                days[group][kept[i]] = spent.getEntry(i);
            }
        }
        return days;
    }

    /** Returns the new cases that those days cause: F. */
    private double[] infections(double[][] days, double[] people) {
        double[] cases = new double[entries.length * days.length];
        double[] driving = new double[days.length];
        double[] force = new double[days.length];
        for (int group = 0; group < days.length; group++) {
            System.arraycopy(births[group].operate(days[group]), 0, cases, group * entries.length, entries.length);
        }
        for (int k = 0; k < layout.steps().size(); k++) {
            StateLayout.Step step = layout.steps().get(k);
            if (step.flow().isContact() && infects(step)) {
                Arrays.fill(driving, 0);
                for (int s = 0; s < stages.length; s++) {
                    for (int group = 0;
                            group < days.length
                                    && layout.columnOf(stages[s]) == step.flow().by();
                            group++) {
                        driving[group] += days[group][s];
                    }
                }
                flowRates.forceOf(k, driving, force, 0);
                for (int group = 0; group < days.length; group++) {
                    cases[group * entries.length + Arrays.binarySearch(entries, step.to())] +=
                            force[group] * people[group * layout.width() + step.from()];
                }
            }
        }
        return cases;
    }
}
