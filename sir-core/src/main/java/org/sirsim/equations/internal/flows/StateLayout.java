package org.sirsim.equations.internal.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.groups.internal.CheckedGroups;
import org.sirsim.intervention.internal.Aim;

/**
 * The state and the flows as they are solved. The state is group after group. Within one, each compartment is its first
 * stage, and the later stages come after all the compartments. The flows are group after group too, and then the moves
 * between groups.
 */
public final class StateLayout {
    /**
     * A disease's flow out of one stage, in any one group.
     *
     * @param speedUp the factor on its rate: each of n stages is left n times as fast
     * @param leavesCompartment false for a step from one stage to the next
     */
    public record StageFlow(CheckedFlow flow, int from, int to, int speedUp, boolean leavesCompartment) {}

    /** A move of one stage's people to another group. */
    public record GroupFlow(CheckedGroups.Move move, int stage) {}

    private final Compartments compartments;
    private final List<String> groupNames;
    private final int groups;
    private final int width;
    private final int[][] stages;
    private final int[] column;
    private final List<StageFlow> stageFlows = new ArrayList<>();
    private final List<GroupFlow> groupFlows = new ArrayList<>();
    private final int[] from;
    private final int[] to;

    /** Takes the number of stages of each compartment. If there is a V, each group's last flow is that of the logistic campaigns. */
    public StateLayout(CheckedDisease disease, int[] counts) {
        compartments = disease.compartments();
        Optional<CheckedGroups> grouped = disease.formulas().groups();
        groupNames = grouped.isPresent() ? grouped.get().names() : List.of();
        groups = Math.max(1, groupNames.size());
        stages = new int[counts.length][];
        int next = stages.length;
        for (int c = 0; c < stages.length; c++) {
            stages[c] = new int[counts[c]];
            for (int k = 0; k < counts[c]; k++) {
                stages[c][k] = k == 0 ? c : next++;
            }
        }
        width = next;
        column = new int[width];
        for (int c = 0; c < stages.length; c++) {
            for (int stage : stages[c]) {
                column[stage] = c;
            }
        }
        for (CheckedFlow flow : disease.flows()) {
            cutIntoStages(flow);
        }
        if (compartments.has(Role.VACCINATED)) {
            cutIntoStages(disease.vaccination());
        }
        if (grouped.isPresent()) {
            grouped.get().moves().forEach(this::moveTheLiving);
        }
        from = new int[flowsWithinGroups() + groupFlows.size()];
        to = new int[from.length];
        boolean ages = grouped.isPresent() && grouped.get().areAges();
        for (int j = 0; j < from.length; j++) {
            join(j, ages);
        }
    }

    /** Every stage dies of other causes and is quarantined alike. The illness goes from one stage to the next. */
    private void cutIntoStages(CheckedFlow flow) {
        int count = flow.from() < 0 ? 1 : stages[flow.from()].length;
        boolean progresses = flow.kind() == CheckedFlow.Kind.TRANSITION && !flow.isOpen() && !flow.isContact();
        for (int k = 0; k < count; k++) {
            boolean stays = progresses && k < count - 1;
            int end = stays
                    ? stages[flow.from()][k + 1]
                    : flow.kind() == CheckedFlow.Kind.QUARANTINE ? stages[flow.to()][k] : flow.to();
            int start = flow.from() < 0 ? flow.from() : stages[flow.from()][k];
            stageFlows.add(new StageFlow(flow, start, end, progresses ? count : 1, !stays));
        }
    }

    private void moveTheLiving(CheckedGroups.Move move) {
        for (int stage = 0; stage < width; stage++) {
            if (changesGroup(stage)) {
                groupFlows.add(new GroupFlow(move, stage));
            }
        }
    }

    /** Tells whether a stage follows the moves between groups. The dead, and what is not people, stay where they are. */
    public boolean changesGroup(int stage) {
        return compartments.holdsTheLiving(column[stage]);
    }

    /** Where the groups are ages, everybody is born into the first. */
    private void join(int j, boolean ages) {
        if (j >= flowsWithinGroups()) {
            GroupFlow flow = groupFlows.get(j - flowsWithinGroups());
            from[j] = flow.move().from() * width + flow.stage();
            to[j] = flow.move().to() * width + flow.stage();
            return;
        }
        StageFlow flow = stageFlowOf(j);
        int group = j / stageFlows.size();
        boolean newborn = ages
                && flow.from() < 0
                && !isInfected(flow.to())
                && !Compartments.contains(compartments.hosts().notPeople(), columnOf(flow.to()));
        from[j] = flow.from() < 0 ? flow.from() : group * width + flow.from();
        to[j] = flow.to() < 0 || newborn ? flow.to() : group * width + flow.to();
    }

    public Compartments compartments() {
        return compartments;
    }

    public int groups() {
        return groups;
    }

    /** Returns the length of one group's state. */
    public int width() {
        return width;
    }

    public int size() {
        return groups * width;
    }

    public boolean hasStages() {
        return width > stages.length;
    }

    /** Returns the stages of a compartment, in order. */
    public int[] stagesOf(int compartment) {
        return stages[compartment];
    }

    public List<StageFlow> stageFlows() {
        return stageFlows;
    }

    public List<GroupFlow> groupFlows() {
        return groupFlows;
    }

    public int flows() {
        return from.length;
    }

    /** Returns how many of the flows come before the moves between groups. */
    public int flowsWithinGroups() {
        return groups * stageFlows.size();
    }

    public StageFlow stageFlowOf(int flow) {
        return stageFlows.get(flow % stageFlows.size());
    }

    /** Returns where a flow starts in the state, which for births is the outside. */
    public int from(int flow) {
        return from[flow];
    }

    public int to(int flow) {
        return to[flow];
    }

    public int columnOf(int place) {
        return place < 0 ? place : column[place < width ? place : place % width];
    }

    public boolean isInfected(int place) {
        return Compartments.contains(compartments.infected(), columnOf(place));
    }

    /** Names a place in the state. That keys its random draws, so a plain compartment has just its own name. */
    public String nameOf(int place) {
        int stage = place % width;
        return compartments.names().get(column[stage])
                + (stage < stages.length
                        ? ""
                        : " (stage " + (Arrays.binarySearch(stages[column[stage]], stage) + 1) + ")")
                + (groups == 1 ? "" : " of " + groupNames.get(place / width));
    }

    /** Returns the places of a set of columns, in the groups that are aimed at. */
    public int[] placesOf(long columns, Aim aim) {
        int[] places = new int[size()];
        int count = 0;
        for (int place = 0; place < places.length; place++) {
            if (Compartments.contains(columns, columnOf(place)) && aim.includes(place / width)) {
                places[count++] = place;
            }
        }
        return Arrays.copyOf(places, count);
    }

    public static double sum(int[] places, double[] people) {
        double sum = 0;
        for (int place : places) {
            sum += people[place];
        }
        return sum;
    }

    /** Returns one group's people in each compartment. */
    public double[] countsOf(int group, double[] people) {
        double[] counts = new double[stages.length];
        for (int stage = 0; stage < width; stage++) {
            counts[column[stage]] += people[group * width + stage];
        }
        return counts;
    }

    /** Returns everybody's: in {@code counts}, unless the state is just that. */
    public double[] totals(double[] people, double[] counts) {
        if (size() == counts.length) {
            return people;
        }
        Arrays.fill(counts, 0);
        for (int stage = 0; stage < width; stage++) {
            double sum = 0;
            for (int place = stage, end = size(); place < end; place += width) {
                sum += people[place];
            }
            counts[column[stage]] += sum;
        }
        return counts;
    }

    /** Moves an amount along each flow. */
    public void apply(double[] amounts, double[] people) {
        for (int j = 0; j < from.length; j++) {
            move(j, amounts[j], people);
        }
    }

    public void move(int flow, double amount, double[] people) {
        if (from[flow] >= 0) {
            people[from[flow]] -= amount;
        }
        if (to[flow] >= 0) {
            people[to[flow]] += amount;
        }
    }
}
