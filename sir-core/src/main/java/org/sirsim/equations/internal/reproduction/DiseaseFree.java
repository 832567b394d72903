package org.sirsim.equations.internal.reproduction;

import java.util.Arrays;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.equations.internal.flows.Problem;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.internal.math.ode.Equation;
import org.sirsim.internal.math.ode.Solver;
import org.sirsim.internal.model.Engine;
import org.sirsim.intervention.internal.Effect;

/** The state without the disease, at which R₀ is taken. As an equation, it is the flows at t = 0 with nobody infected. */
final class DiseaseFree implements Equation {
    private static final double LONGEST = 1e13;
    private static final double SETTLED = 1e-11;
    private static final int MOST_STEPS = 20_000;

    /** A population that grows or shrinks by this factor has no steady size. */
    private static final double RUNAWAY = 1e30;

    private final Problem problem;
    private final Effect effect;
    private final StateLayout layout;
    private final CheckedDisease disease;
    private final FlowAmounts flows;
    private final double[] amounts;
    private final double[] shown;

    DiseaseFree(Problem problem, FlowAmounts flows, Effect effect) {
        this.problem = problem;
        this.effect = effect;
        this.flows = flows;
        layout = problem.layout();
        disease = problem.disease();
        amounts = new double[flows.layout().flows()];
        shown = new double[layout.size()];
    }

    /** Returns the people in each compartment, or throws InputException if births lead to no steady state. */
    double[] people() {
        double[] start = problem.start();
        double[] people = new double[start.length];
        for (int group = 0; group < layout.groups(); group++) {
            System.arraycopy(
                    allSusceptible(layout.countsOf(group, start)), 0, people, group * layout.width(), disease.size());
        }
        return (disease.custom() || layout.groups() > 1) && disease.hasBirths() ? settled(people) : people;
    }

    /** Shares each kind of host out among its susceptible compartments, in their starting proportions. */
    private double[] allSusceptible(double[] start) {
        long susceptible =
                disease.compartments().susceptible() & ~disease.compartments().infected();
        double[] people = new double[start.length];
        for (int c = 0; c < start.length; c++) {
            long kin = kinOf(c) & susceptible;
            long heirs = kin != 0 ? kin : susceptible;
            double total = Compartments.sum(heirs, start);
            boolean apart = kin == 0 && (disease.varies() || disease.formulas().isOpen()) && disease.custom();
            if (apart) {
                people[c] = Compartments.contains(disease.compartments().infected(), c) ? 0 : start[c];
            }
            for (long rest = apart ? 0 : heirs; rest != 0; rest &= rest - 1) {
                int heir = Long.numberOfTrailingZeros(rest);
                people[heir] += start[c] * (total > 0 ? start[heir] / total : rest == heirs ? 1 : 0);
            }
        }
        return people;
    }

    /** Returns the compartments that flows join to one. */
    private long kinOf(int compartment) {
        long kin = 1L << compartment;
        for (long before = 0; kin != before; ) {
            before = kin;
            for (CheckedFlow flow : disease.flows()) {
                long ends = Compartments.only(flow.from()) | Compartments.only(flow.to());
                kin |= (kin & ends) != 0 ? ends : 0;
            }
        }
        return kin;
    }

    /** Lets the people settle. If they grow or die out for ever, their proportions still settle, and are taken at the starting size. */
    private double[] settled(double[] start) {
        flows.use(new Engine.Span(0, 1, effect), start);
        Solver solver = new Solver(this);
        solver.start(0, start, 1);
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            double[] now = solver.state().clone();
            double growth = sum(now) / problem.population();
            if (isSteady(now)) {
                return now;
            }
            if (growth > RUNAWAY || growth < 1 / RUNAWAY || solver.hasReached(LONGEST)) {
                if (problem.laws().isDensity() || !(growth > 0)) {
                    break;
                }
                Arrays.setAll(now, c -> Math.max(0, now[c]) / growth);
                return now;
            }
            if (!solver.step(LONGEST)) {
                break;
            }
        }
        throw new InputException("There is no steady state without the disease.");
    }

    /** Tells whether every compartment's gains and losses cancel. */
    private boolean isSteady(double[] people) {
        double[] slopes = new double[people.length];
        slopes(0, people, slopes);
        double turnover = Arrays.stream(amounts).sum();
        return Arrays.stream(slopes).allMatch(slope -> Math.abs(slope) <= SETTLED * turnover);
    }

    private double sum(double[] people) {
        return Arrays.stream(people).sum();
    }

    @Override
    public int size() {
        return shown.length;
    }

    @Override
    public int tallies() {
        return 0;
    }

    @Override
    public void slopes(double time, double[] people, double[] slopes) {
        Arrays.setAll(shown, c -> layout.isInfected(c) ? 0 : people[c]);
        Arrays.fill(slopes, flows.tryToEvaluate(0, shown, amounts) == null ? 0 : Double.NaN);
        for (int j = 0; j < amounts.length; j++) {
            if (!layout.isInfected(layout.to(j)) && !layout.isInfected(layout.from(j))) {
                layout.move(j, amounts[j], slopes);
            } else {
                amounts[j] = 0;
            }
        }
    }

    @Override
    public void floors(double[] people, double[] floors) {
        Arrays.fill(floors, Double.MIN_NORMAL + 1e-3 * Math.abs(sum(people)));
    }
}
