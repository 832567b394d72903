package org.sirsim.equations.internal.methods;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.equations.Equations;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.formula.internal.Bounds;
import org.sirsim.internal.text.Numbers;

/** Euler's method and the classic RK4. They integrate the flows rather than the compartments, so nobody is lost. */
public final class RungeKuttaStepper extends FixedStepper {
    /** Where in the step each slope is taken, following the slope before it, and how much it counts. */
    @SuppressWarnings("ImmutableEnumChecker") // The arrays are private and never written.
    public enum Scheme {
        EULER(new double[] {0}, new double[] {1}),
        CLASSIC(new double[] {0, 0.5, 0.5, 1}, new double[] {1 / 6.0, 2 / 6.0, 2 / 6.0, 1 / 6.0});

        private final double[] nodes;
        private final double[] weights;

        Scheme(double[] nodes, double[] weights) {
            this.nodes = nodes;
            this.weights = weights;
        }

        int stages() {
            return nodes.length;
        }

        double node(int stage) {
            return nodes[stage];
        }

        double weight(int stage) {
            return weights[stage];
        }

        /** Returns a stage's time. The ends of a step are taken from within it, so that a formula that jumps there is taken on the right side. */
        double moment(int stage, double time, double h) {
            double node = nodes[stage];
            return node == 0
                    ? Bounds.justAfter(time)
                    : node == 1 ? time + h - 4 * Math.ulp(Math.max(1, time + h)) : time + node * h;
        }
    }

    private final Scheme scheme;
    private final Set<String> warnings;
    private final double[] slope;
    private final double[] trial;
    private final BitSet cut = new BitSet();

    private final boolean staysAboveZero;

    private boolean warned;

    public RungeKuttaStepper(FlowAmounts flows, Scheme scheme, double step, Set<String> warnings) {
        super(flows, step);
        this.scheme = scheme;
        this.warnings = warnings;
        staysAboveZero = staysAboveZero(flows.disease());
        slope = new double[flows.layout().flows()];
        trial = new double[flows.layout().size()];
    }

    /** An amount overdraws a trial at any step, and a flow that then ran backwards could bring the dead back. */
    static boolean staysAboveZero(CheckedDisease disease) {
        boolean amounts = disease.formulas().isOpen();
        for (CheckedFlow flow : disease.flows()) {
            amounts |= flow.rate().isAmount();
        }
        return amounts;
    }

    @Override
    void step(double[] people, double time, double h, double[] amounts) {
        Arrays.fill(amounts, 0);
        Arrays.fill(slope, 0);
        for (int stage = 0; stage < scheme.nodes.length; stage++) {
            for (int j = 0; j < slope.length; j++) {
                slope[j] *= scheme.nodes[stage] * h;
            }
            tryOut(people, slope);
            for (int c = 0; c < trial.length && staysAboveZero; c++) {
                trial[c] = Math.max(0, trial[c]);
            }
            flows.evaluate(scheme.moment(stage, time, h), trial, slope);
            for (int j = 0; j < slope.length; j++) {
                amounts[j] += scheme.weights[stage] * h * slope[j];
            }
        }
        keepAboveZero(people, time, amounts);
        for (int c = 0; c < people.length; c++) {
            people[c] = Math.max(0, trial[c]);
        }
    }

    private void tryOut(double[] people, double[] amounts) {
        System.arraycopy(people, 0, trial, 0, people.length);
        flows.layout().apply(amounts, trial);
    }

    /** Cuts the outflows of each compartment that would end below zero to what it holds, and leaves the result in trial. */
    private void keepAboveZero(double[] people, double time, double[] amounts) {
        tryOut(people, amounts);
        cut.clear();
        for (int c = 0; c < people.length; c++) {
            if (!Double.isFinite(trial[c])) {
                throw new InputException(
                        "The numbers overflow on day " + ((int) time + 1) + ". Use a smaller step, or smaller rates.",
                        Equations.STEP.name());
            }
            if (trial[c] < 0 && !cut.get(c)) {
                cutOutflows(c, people[c], time, amounts);
                cut.set(c);
                tryOut(people, amounts);
                c = -1; // A cut can starve a compartment that was checked before.
            }
        }
    }

    private void cutOutflows(int compartment, double held, double time, double[] amounts) {
        double outflow = 0;

        for (int j = 0; j < amounts.length; j++) {
            outflow += source(j, amounts) == compartment ? Math.abs(amounts[j]) : 0;
        }
        for (int j = 0; j < amounts.length; j++) {
            if (source(j, amounts) == compartment && outflow > held) {
                amounts[j] *= held / outflow;
            }
        }
        if (!warned) {
            warned = true;
            warnings.add("The step after day " + Numbers.brief(time) + " would take "
                    + flows.layout().nameOf(compartment)
                    + " below zero, so its outflows were cut. A smaller step is more accurate.");
        }
    }

    /** Returns where an amount leaves from: a step that is far too long can make RK4 run a flow backwards. */
    private int source(int flow, double[] amounts) {
        return amounts[flow] >= 0 ? flows.layout().from(flow) : flows.layout().to(flow);
    }
}
