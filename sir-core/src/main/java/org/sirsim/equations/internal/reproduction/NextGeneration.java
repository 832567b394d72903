package org.sirsim.equations.internal.reproduction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.equations.internal.flows.FlowLaws;
import org.sirsim.equations.internal.flows.Problem;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.formula.internal.Derivatives;
import org.sirsim.internal.model.Engine;
import org.sirsim.intervention.internal.Aim;
import org.sirsim.intervention.internal.Effect;

/**
 * R₀ and Rt of any disease: the spectral radius of F V⁻¹ (van den Driessche and Watmough, 2002). F holds the derivatives
 * of the flows that make new cases, and V those of the flows that move cases on. The radius is taken over the stages that
 * infections lead to, in every group, and the matrix itself is never formed where that would be large.
 */
public final class NextGeneration {
    private final Problem problem;
    private final StateLayout layout;
    private final FlowAmounts flows;

    /** One group's infected stages, and those that new infections enter. */
    private final int[] stages;

    private final int[] entries;

    /** The places of those stages, group after group. */
    private final int[] infected;

    /** For each group, V, and the part of F that is within the group and not by contact. */
    private double[][][] moves = {};

    private double[][][] births = {};

    /** The stages whose people infect. */
    private final BitSet infectious = new BitSet();

    public NextGeneration(Problem problem) {
        this.problem = problem;
        layout = problem.layout();
        flows = new FlowAmounts(problem);
        int[] places = layout.placesOf(layout.compartments().infected(), Aim.EVERYBODY);
        stages = Arrays.copyOf(places, places.length / layout.groups());
        infected = places;
        BitSet entered = new BitSet();
        for (StateLayout.StageFlow flow : layout.stageFlows()) {
            if (infects(flow)) {
                entered.set(flow.to());
            }
        }
        entries = indexesOf(entered);
    }

    /** A contact that gives someone the disease is a new infection here, whether the rows count it or not. */
    private boolean infects(StateLayout.StageFlow stage) {
        return layout.isInfected(stage.to())
                && (stage.flow().isInfection() || (stage.flow().isContact() && !layout.isInfected(stage.from())));
    }

    /** Returns R₀ at t = 0 with no season, or NaN if it cannot be told. */
    public double r0(Effect effect) {
        CheckedDisease disease = problem.disease();
        if (disease.compartments().infectious() == 0 && disease.varies()) {
            return Double.NaN;
        }
        Effect seasonless = effect.with(disease.formulas().withoutSeason());
        try {
            return radius(0, new DiseaseFree(problem, flows, seasonless).people(), seasonless);
        } catch (InputException noValueThere) {
            return Double.NaN;
        }
    }

    /** Returns the radius at a state. */
    public double radius(double time, double[] people, Effect effect) {
        if (entries.length == 0) {
            return 0;
        }
        flows.use(new Engine.Span(time, time + 1, effect), people);
        flows.evaluate(time, people, new double[layout.flows()]);
        if (!linearise()) {
            return Double.NaN;
        }
        int[] kept = onChainsOfInfection();
        if (kept.length == 0) {
            return 0;
        }
        Stays[] stays = new Stays[moves.length];
        for (int group = 0; group < stays.length; group++) {
            stays[group] = new Stays(moves[group], kept);
            if (stays[group].areEndless() || stays[group].areNegative()) {
                return stays[group].areEndless() ? Double.POSITIVE_INFINITY : Double.NaN;
            }
        }
        int size = entries.length * moves.length;
        return size == 1
                ? infections(illness(new double[] {1}, kept, stays))[0]
                : SpectralRadius.of(cases -> infections(illness(cases, kept, stays)), size);
    }

    /** Returns how fast each flow grows with the infected, who are given group after group. */
    private Derivatives growthWith(double[] people) {
        return new Derivatives(flows.evaluator(), FlowLaws.FIRST_PLACE, infected, people);
    }

    /** Finds how each flow grows with each infected stage of its group. It returns false if one has no derivative. */
    private boolean linearise() {
        moves = new double[layout.groups()][stages.length][stages.length];
        births = new double[layout.groups()][entries.length][stages.length];
        infectious.clear();
        boolean finite = true;
        for (int s = 0; s < stages.length; s++) {
            double[] oneInEachGroup = new double[infected.length];
            for (int i = s; i < infected.length; i += stages.length) {
                oneInEachGroup[i] = 1;
            }
            Derivatives growth = growthWith(oneInEachGroup);
            for (int j = 0; j < layout.flows(); j++) {
                finite &= Double.isFinite(enter(j, s, growth.of(problem.laws().cells()[j])));
            }
        }
        return finite;
    }

    /** Enters a flow's derivative in F or in V, and returns it, or 0 if it belongs in neither. */
    private double enter(int j, int s, double slope) {
        if (j >= layout.flowsWithinGroups()) {
            return addMove(layout.from(j) / layout.width(), layout.from(j) % layout.width(), s, slope);
        }
        int group = j / layout.stageFlows().size();
        StateLayout.StageFlow stage = layout.stageFlowOf(j);
        if (!stage.flow().isInfection() && !stage.flow().isContact()) {
            return addMove(group, stage.from(), s, slope) + addMove(group, stage.to(), s, -slope);
        }
        if (!infects(stage) || (stage.from() == stages[s] && !stage.flow().isContact())) {
            return 0;
        }
        if (slope > 0) {
            infectious.set(s);
        }
        if (!stage.flow().isContact()) {
            // A formula that falls as the infected grow only says that fewer are left to infect.
            births[group][Arrays.binarySearch(entries, stage.to())][s] += Math.max(0, slope);
        }
        return slope;
    }

    private double addMove(int group, int stage, int column, double slope) {
        if (!layout.isInfected(stage)) {
            return 0;
        }
        moves[group][Arrays.binarySearch(stages, stage)][column] += slope;
        return slope;
    }

    /** Leaves out those who will never infect anyone, such as Q, since they may stay for ever and make V singular. */
    private int[] onChainsOfInfection() {
        BitSet kept = (BitSet) infectious.clone();
        for (BitSet waiting = (BitSet) infectious.clone(); !waiting.isEmpty(); ) {
            int to = waiting.nextSetBit(0);
            waiting.clear(to);
            for (double[][] group : moves) {
                for (int from = 0; from < stages.length; from++) {
                    if (group[to][from] < 0 && !kept.get(from)) {
                        kept.set(from);
                        waiting.set(from);
                    }
                }
            }
        }
        return indexesOf(kept);
    }

    private static int[] indexesOf(BitSet set) {
        int[] indexes = new int[set.cardinality()];
        for (int i = 0; i < indexes.length; i++) {
            indexes[i] = set.nextSetBit(i == 0 ? 0 : indexes[i - 1] + 1);
        }
        return indexes;
    }

    /** Returns the days that these new cases will spend in each group's stages: V⁻¹, group by group as they age. */
    private double[] illness(double[] cases, int[] kept, Stays[] stays) {
        List<Double> ageing = layout.groupFlows().isEmpty()
                ? List.of()
                : problem.disease().formulas().groups().orElseThrow().ageing();
        double[] days = new double[infected.length];
        for (int group = 0; group < stays.length; group++) {
            double[] entering = new double[kept.length];
            for (int i = 0; i < kept.length; i++) {
                int entry = Arrays.binarySearch(entries, stages[kept[i]]);
                entering[i] = (entry < 0 ? 0 : cases[group * entries.length + entry])
                        + (group == 0 || ageing.isEmpty()
                                ? 0
                                : ageing.get(group - 1) * days[(group - 1) * stages.length + kept[i]]);
            }
            stays[group].solve(entering);
            for (int i = 0; i < kept.length; i++) {
                days[group * stages.length + kept[i]] = entering[i];
            }
        }
        return days;
    }

    /** Returns the new cases that those days cause: F. */
    private double[] infections(double[] days) {
        double[] cases = new double[entries.length * births.length];
        for (int i = 0; i < cases.length; i++) {
            int group = i / entries.length;
            for (int s = 0; s < stages.length; s++) {
                cases[i] += births[group][i % entries.length][s] * days[group * stages.length + s];
            }
        }
        Derivatives growth = growthWith(days);
        for (int j = 0; j < layout.flowsWithinGroups(); j++) {
            StateLayout.StageFlow stage = layout.stageFlowOf(j);
            if (stage.flow().isContact() && infects(stage)) {
                cases[j / layout.stageFlows().size() * entries.length + Arrays.binarySearch(entries, stage.to())] +=
                        growth.of(problem.laws().cells()[j]);
            }
        }
        return cases;
    }
}
