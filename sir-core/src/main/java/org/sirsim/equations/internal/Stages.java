package org.sirsim.equations.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.model.internal.Plan;

/**
 * The disease as it is solved, with E, I and Q cut into stages in a row. Each column is its first stage, and the later
 * stages come after all the columns.
 */
public final class Stages {
    private final CheckedDisease shown;
    private final CheckedDisease solved;

    /** For each compartment that is solved, its column. */
    private final int[] column;

    /** For each flow that is solved, the one that gives its rate, and the factor on that. */
    private final List<Integer> origins = new ArrayList<>();

    private final List<Integer> factors = new ArrayList<>();

    /** Takes the number of stages of each column. */
    Stages(CheckedDisease disease, int[] counts) {
        shown = disease;
        List<String> names = new ArrayList<>(disease.compartments().names());
        int[][] stages = new int[counts.length][];
        int[] columns = new int[Compartments.MOST];
        for (int c = 0; c < counts.length; c++) {
            stages[c] = new int[counts[c]];
            for (int k = 0; k < counts[c]; k++) {
                stages[c][k] = k == 0 ? c : names.size();
                columns[stages[c][k]] = c;
                if (k > 0) {
                    names.add(names.get(c) + " (stage " + (k + 1) + ")");
                }
            }
        }
        column = Arrays.copyOf(columns, names.size());
        List<CheckedFlow> flows = new ArrayList<>();
        for (int j = 0; j < disease.flows().size(); j++) {
            cut(j, stages, flows);
        }
        Compartments roles = disease.compartments();
        solved = new CheckedDisease(
                new Compartments(
                        List.copyOf(names),
                        stagesOf(roles.susceptible()),
                        stagesOf(roles.infectious()),
                        stagesOf(roles.infected())),
                List.copyOf(flows),
                disease.clock(),
                disease.custom(),
                disease.formulas());
    }

    /** Every stage infects, dies of other causes and is quarantined alike. The illness goes from one stage to the next. */
    private void cut(int index, int[][] stages, List<CheckedFlow> flows) {
        CheckedFlow flow = shown.flows().get(index);
        int cutAt = flow.isContact() ? flow.by() : flow.from();
        int count = cutAt < 0 ? 1 : stages[cutAt].length;
        boolean progresses = flow.kind() == CheckedFlow.Kind.TRANSITION && !flow.isOpen() && !flow.isContact();
        for (int k = 0; k < count; k++) {
            int stage = cutAt < 0 ? cutAt : stages[cutAt][k];
            int to = progresses && k < count - 1
                    ? stages[cutAt][k + 1]
                    : flow.kind() == CheckedFlow.Kind.QUARANTINE ? stages[flow.to()][k] : flow.to();
            flows.add(new CheckedFlow(
                    flow.kind(),
                    flow.isContact() ? flow.from() : stage,
                    to,
                    flow.isContact() ? stage : -1,
                    flow.law(),
                    flow.name()));
            origins.add(index);
            factors.add(progresses ? count : 1);
        }
    }

    /** Returns the stages of a set of columns. */
    long stagesOf(long columns) {
        long stages = 0;
        for (int c = 0; c < column.length; c++) {
            stages |= Compartments.contains(columns, column[c]) ? 1L << c : 0;
        }
        return stages;
    }

    CheckedDisease shown() {
        return shown;
    }

    public CheckedDisease solved() {
        return solved;
    }

    boolean exist() {
        return column.length > shown.size();
    }

    public int columnOf(int stage) {
        return stage < 0 ? stage : column[stage];
    }

    int originOf(int flow) {
        return origins.get(flow);
    }

    public int factorOf(int flow) {
        return factors.get(flow);
    }

    /** Adds each column's stages up, into {@code counts}. */
    double[] fold(double[] people, double[] counts) {
        System.arraycopy(people, 0, counts, 0, counts.length);
        for (int c = counts.length; c < column.length; c++) {
            counts[column[c]] += people[c];
        }
        return counts;
    }

    /** Returns the stages of a plan of the equations. */
    public static Optional<Stages> of(Plan plan) {
        return plan instanceof EquationsPlan equations
                ? Optional.of(equations.problem().stages())
                : Optional.empty();
    }
}
