package org.sirsim.equations.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Role;
import org.sirsim.internal.model.Plan;
import org.sirsim.intervention.internal.Aim;

/**
 * The state and the flows as they are solved. The state is group after group. Within one, each column is its first
 * stage, and the later stages come after all the columns. The flows are group after group too, and then the ageing.
 */
public final class StateLayout {
    /** One group's flow between its stages, which is the disease's flow at {@code origin}, sped up by a factor. */
    public record Step(CheckedFlow flow, int origin, int from, int to, int factor) {}

    private final CheckedDisease disease;
    private final int groups;
    private final int width;
    private final int[][] stages;
    private final int[] column;
    private final List<Step> steps = new ArrayList<>();
    private final int[] from;
    private final int[] to;

    /** Takes the number of stages of each column. If there is a V, each group's last flow is that of the logistic campaigns. */
    StateLayout(CheckedDisease disease, int[] counts) {
        this.disease = disease;
        groups = disease.formulas().groups().isPresent()
                ? disease.formulas().groups().get().count()
                : 1;
        stages = new int[counts.length][];
        int next = counts.length;
        for (int c = 0; c < counts.length; c++) {
            stages[c] = new int[counts[c]];
            for (int k = 0; k < counts[c]; k++) {
                stages[c][k] = k == 0 ? c : next++;
            }
        }
        width = next;
        column = new int[width];
        for (int c = 0; c < counts.length; c++) {
            for (int stage : stages[c]) {
                column[stage] = c;
            }
        }
        for (int j = 0; j < disease.flows().size(); j++) {
            cut(disease.flows().get(j), j);
        }
        if (hasCampaigns()) {
            cut(disease.vaccination(), -1);
        }
        from = new int[groups * steps.size() + (ages() ? (groups - 1) * width : 0)];
        to = new int[from.length];
        for (int j = 0; j < from.length; j++) {
            join(j);
        }
    }

    /** Returns the layout of a plan of the equations. */
    public static Optional<StateLayout> of(Plan plan) {
        return plan instanceof EquationsPlan equations
                ? Optional.of(equations.problem().layout())
                : Optional.empty();
    }

    /** Every stage dies of other causes and is quarantined alike. The illness goes from one stage to the next. */
    private void cut(CheckedFlow flow, int origin) {
        int count = flow.from() < 0 ? 1 : stages[flow.from()].length;
        boolean progresses = flow.kind() == CheckedFlow.Kind.TRANSITION && !flow.isOpen();
        for (int k = 0; k < count; k++) {
            int end = progresses && k < count - 1
                    ? stages[flow.from()][k + 1]
                    : flow.kind() == CheckedFlow.Kind.QUARANTINE ? stages[flow.to()][k] : flow.to();
            steps.add(new Step(
                    flow, origin, flow.from() < 0 ? flow.from() : stages[flow.from()][k], end, progresses ? count : 1));
        }
    }

    private void join(int flow) {
        if (isAgeing(flow)) {
            from[flow] = flow - groups * steps.size();
            to[flow] = from[flow] + width;
            return;
        }
        Step step = stepOf(flow);
        int group = flow / steps.size();
        boolean newborn = ages()
                && step.from() < 0
                && !Compartments.contains(disease.compartments().infected(), step.to());
        from[flow] = step.from() < 0 ? step.from() : group * width + step.from();
        to[flow] = step.to() < 0 || newborn ? step.to() : group * width + step.to();
    }

    CheckedDisease disease() {
        return disease;
    }

    int groups() {
        return groups;
    }

    /** Returns the length of one group's state. */
    public int width() {
        return width;
    }

    int size() {
        return groups * width;
    }

    boolean hasStages() {
        return width > stages.length;
    }

    boolean hasCampaigns() {
        return disease.compartments().has(Role.VACCINATED);
    }

    boolean ages() {
        return disease.formulas().groups().isPresent()
                && !disease.formulas().groups().get().ageing().isEmpty();
    }

    /** Returns the rate at which a place in the state passes to the next group. The dead do not age. */
    double ageingOf(int place) {
        return !ages()
                        || place / width == groups - 1
                        || columnOf(place) == disease.compartments().indexOf(Role.DEAD)
                ? 0
                : disease.formulas().groups().orElseThrow().ageing().get(place / width);
    }

    public List<Step> steps() {
        return steps;
    }

    int flows() {
        return from.length;
    }

    boolean isAgeing(int flow) {
        return flow >= groups * steps.size();
    }

    Step stepOf(int flow) {
        return steps.get(flow % steps.size());
    }

    /** Returns where a flow starts in the state, which for births is the outside. */
    int from(int flow) {
        return from[flow];
    }

    int to(int flow) {
        return to[flow];
    }

    public int columnOf(int place) {
        return place < 0 ? place : column[place < width ? place : place % width];
    }

    /** Names a place in the state. That keys its random draws, so a plain compartment has just its own name. */
    String nameOf(int place) {
        int stage = place % width;
        return disease.compartments().names().get(column[stage])
                + (stage < disease.size()
                        ? ""
                        : " (stage " + (Arrays.binarySearch(stages[column[stage]], stage) + 1) + ")")
                + (groups == 1
                        ? ""
                        : " of "
                                + disease.formulas()
                                        .groups()
                                        .orElseThrow()
                                        .names()
                                        .get(place / width));
    }

    /** Returns the places of a set of columns, in the groups that are aimed at. */
    int[] placesOf(long columns, Aim aim) {
        int[] places = new int[size()];
        int count = 0;
        for (int place = 0; place < places.length; place++) {
            if (Compartments.contains(columns, columnOf(place)) && aim.includes(place / width)) {
                places[count++] = place;
            }
        }
        return Arrays.copyOf(places, count);
    }

    static double sum(int[] places, double[] people) {
        double sum = 0;
        for (int place : places) {
            sum += people[place];
        }
        return sum;
    }

    /** Returns one group's people in a column. */
    double count(double[] people, int group, int compartment) {
        double sum = people[group * width + compartment];
        if (!hasStages()) {
            return sum;
        }
        int[] own = stages[compartment];
        for (int k = 1; k < own.length; k++) {
            sum += people[group * width + own[k]];
        }
        return sum;
    }

    /** Fills in one group's people in each column. */
    double[] fold(double[] people, int group, double[] counts) {
        for (int c = 0; c < counts.length; c++) {
            counts[c] = count(people, group, c);
        }
        return counts;
    }

    /** Fills in everybody's. */
    double[] totals(double[] people, double[] counts) {
        if (size() == counts.length) {
            System.arraycopy(people, 0, counts, 0, counts.length);
            return counts;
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
    void apply(double[] amounts, double[] people) {
        for (int j = 0; j < from.length; j++) {
            move(j, amounts[j], people);
        }
    }

    void move(int flow, double amount, double[] people) {
        if (from[flow] >= 0) {
            people[from[flow]] -= amount;
        }
        if (to[flow] >= 0) {
            people[to[flow]] += amount;
        }
    }
}
