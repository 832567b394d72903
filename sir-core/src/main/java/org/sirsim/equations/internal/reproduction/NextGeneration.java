package org.sirsim.equations.internal.reproduction;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.equations.internal.flows.FlowLaws;
import org.sirsim.equations.internal.flows.Problem;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.formula.internal.Derivatives;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.text.InvalidValue;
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

    /** For each group, V, and the derivatives of infections that do not belong in F. */
    private double[][][] moves = {};

    private double[][][] leftOut = {};
    private @Nullable Illness illness;

    /** The stages whose people infect. */
    private final BitSet infectious = new BitSet();

    /** The stages that follow the moves between groups. */
    private final BitSet changesGroup = new BitSet();

    public NextGeneration(Problem problem) {
        this.problem = problem;
        layout = problem.layout();
        flows = new FlowAmounts(problem);
        int[] places = layout.placesOf(layout.compartments().infected(), Aim.EVERYBODY);
        stages = Arrays.copyOf(places, places.length / layout.groups());
        infected = places;
        for (int s = 0; s < stages.length; s++) {
            changesGroup.set(s, layout.changesGroup(stages[s]));
        }
        BitSet entered = new BitSet();
        for (StateLayout.StageFlow flow : layout.stageFlows()) {
            if (infects(flow)) {
                entered.set(flow.to());
            }
        }
        entries = Illness.indexesOf(entered);
    }

    /**
     * Returns the most bytes that a run's matrices take. For each group, V and its factors are each stages × stages, and a
     * run that follows Rt still holds its own factors while R₀ is worked out.
     */
    public static double bytesOf(StateLayout layout) {
        double stages = 0;
        for (int stage = 0; stage < layout.width(); stage++) {
            stages += layout.isInfected(stage) ? 1 : 0;
        }
        double row = 24 + Double.BYTES * stages;
        return 3 * stages * row * layout.groups();
    }

    /** A contact that gives someone the disease is a new infection here, whether the rows count it or not. */
    private boolean infects(StateLayout.StageFlow stage) {
        return layout.isInfected(stage.to())
                && (stage.flow().isInfection() || (stage.flow().isContact() && !layout.isInfected(stage.from())));
    }

    /** Takes the matrix at the state without the disease, at t = 0 and with no season. Throws InvalidValue if there is none. */
    public NextGeneration atTheStart(Effect effect) {
        CheckedDisease disease = problem.disease();
        if (disease.compartments().infectious() == 0 && disease.varies()) {
            throw new InvalidValue("no flow is an infection caused by infected people");
        }
        Effect seasonless = effect.with(disease.formulas().withoutSeason());
        try {
            return at(0, DiseaseFree.state(problem, flows, seasonless), seasonless);
        } catch (InputException noValueThere) {
            throw new InvalidValue("a rate has no value when nobody is infected: " + noValueThere.getMessage());
        }
    }

    /** Takes the matrix at a state. Throws InvalidValue, with the reason, if there is none. */
    public NextGeneration at(double time, double[] people, Effect effect) {
        flows.use(new Engine.Span(time, time + 1, effect), people);
        flows.evaluate(time, people, new double[layout.flows()]);
        // The large matrices are let go as soon as they can be.
        illness = null;
        linearise();
        illness = new Illness(moves, infectious, problem.disease().formulas().groups(), changesGroup);
        moves = new double[0][][];
        return this;
    }

    /** Returns Rt at a state, or NaN if there is none. */
    public double rt(double time, double[] people, Effect effect) {
        try {
            return at(time, people, effect).radius();
        } catch (InvalidValue none) {
            return Double.NaN;
        }
    }

    /** Returns its spectral radius, which is infinite if the illness never ends. */
    public double radius() {
        return radius(0);
    }

    /** Returns the same with a share of the people immune, and the other hosts as they are. */
    public double radius(double immune) {
        Illness stays = requireNonNull(illness);
        int size = entries.length * layout.groups();
        if (size == 0 || infectious.isEmpty() || stays.isEndless()) {
            return size == 0 || infectious.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        }
        double radius = size == 1
                ? nextCases(new double[] {1}, stays, immune)[0]
                : SpectralRadius.of(cases -> nextCases(cases, stays, immune), size);
        if (Double.isNaN(radius)) {
            throw new InvalidValue("the search for the next-generation matrix's largest eigenvalue does not converge");
        }
        return radius;
    }

    /** Returns how fast each flow grows with the infected, who are given group after group. */
    private Derivatives growthWith(double[] people) {
        return new Derivatives(flows.evaluator(), FlowLaws.FIRST_PLACE, infected, people);
    }

    /** Finds how each flow grows with each infected stage of its group. */
    private void linearise() {
        moves = new double[layout.groups()][stages.length][stages.length];
        leftOut = new double[layout.groups()][entries.length][stages.length];
        infectious.clear();
        for (int s = 0; s < stages.length; s++) {
            Derivatives growth = growthWith(inEachGroup(s, 0));
            // A flow that only follows its own group's cases grows with them alone, however many the others have.
            Derivatives uneven = layout.groups() == 1 ? growth : growthWith(inEachGroup(s, 1));
            for (int j = 0; j < layout.flows(); j++) {
                int cell = problem.laws().cells()[j];
                enter(j, s, growth.of(cell), uneven.of(cell));
            }
        }
    }

    /** Returns one case in a stage of the first group, and so many more in each later group than in the one before. */
    private double[] inEachGroup(int s, int more) {
        double[] cases = new double[infected.length];
        for (int group = 0; group < layout.groups(); group++) {
            cases[group * stages.length + s] = 1 + more * group;
        }
        return cases;
    }

    /** Enters a flow's derivative in F or in V, if it belongs in either. */
    private void enter(int j, int s, double slope, double unevenSlope) {
        boolean betweenGroups = j >= layout.flowsWithinGroups();
        StateLayout.StageFlow stage = layout.stageFlowOf(j);
        int group = betweenGroups
                ? layout.from(j) / layout.width()
                : j / layout.stageFlows().size();
        boolean movesOn =
                betweenGroups || !(stage.flow().isInfection() || stage.flow().isContact());
        if (movesOn ? DiseaseFree.goesOnWithoutTheDisease(layout, j) : !infects(stage)) {
            return;
        }
        if (!Double.isFinite(slope)) {
            throw new InvalidValue(describe(stage) + " is not in proportion to the infected when they are few");
        }
        if (movesOn) {
            if (Math.abs(unevenSlope - (1 + group) * slope) > 1e-9 * (1 + group + Math.abs(unevenSlope))) {
                throw new InvalidValue(
                        describe(stage) + " depends on the cases of another group, but does not count as an infection");
            }
            addMove(group, betweenGroups ? layout.from(j) % layout.width() : stage.from(), s, slope);
            addMove(group, betweenGroups ? CheckedFlow.OUTSIDE : stage.to(), s, -slope);
        } else if (slope < 0 || (stage.from() == stages[s] && !stage.flow().isContact())) {
            // A formula that falls as the infected grow only says that fewer are left to infect.
            leftOut[group][Arrays.binarySearch(entries, stage.to())][s] += slope;
        } else if (slope > 0) {
            infectious.set(s);
        }
    }

    private static String describe(StateLayout.StageFlow stage) {
        return "the flow "
                + stage.flow()
                        .name()
                        .replaceFirst(":.*", "")
                        .replace(">", " -> ")
                        .strip();
    }

    private void addMove(int group, int stage, int column, double slope) {
        if (layout.isInfected(stage)) {
            moves[group][Arrays.binarySearch(stages, stage)][column] += slope;
        }
    }

    /** Returns the cases that some new cases cause in the course of their illness: F V⁻¹ times them. */
    private double[] nextCases(double[] cases, Illness stays, double immune) {
        double[] entering = new double[infected.length];
        for (int i = 0; i < cases.length; i++) {
            entering[i / entries.length * stages.length + Arrays.binarySearch(stages, entries[i % entries.length])] =
                    cases[i];
        }
        double[] days = stays.daysSpent(entering);
        double[] next = new double[cases.length];
        Derivatives growth = growthWith(days);
        for (int j = 0; j < layout.flowsWithinGroups(); j++) {
            StateLayout.StageFlow stage = layout.stageFlowOf(j);
            if (infects(stage)) {
                next[j / layout.stageFlows().size() * entries.length + Arrays.binarySearch(entries, stage.to())] +=
                        growth.of(problem.laws().cells()[j]);
            }
        }
        long otherHosts = layout.compartments().otherHosts();
        for (int i = 0; i < next.length; i++) {
            int group = i / entries.length;
            for (int s = 0; s < stages.length; s++) {
                next[i] -= leftOut[group][i % entries.length][s] * days[group * stages.length + s];
            }
            next[i] *=
                    (Compartments.contains(otherHosts, layout.columnOf(entries[i % entries.length])) ? 1 : 1 - immune);
        }
        return next;
    }
}
