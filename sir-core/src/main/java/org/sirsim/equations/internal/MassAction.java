package org.sirsim.equations.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.DiseaseFormulas;
import org.sirsim.formula.internal.Polynomials;
import org.sirsim.formula.internal.Program;
import org.sirsim.internal.math.ode.Expansion;
import org.sirsim.intervention.internal.Aim;

/**
 * Flows that are all of the form c × source, or c × source × driver, as γI and βSI/N are. Term k + 1 of each
 * compartment's Taylor series then follows from the terms before it, by multiplying series.
 */
final class MassAction implements Expansion {
    /** A part of a flow. All but the coefficient are where a series starts. */
    private record Term(double coefficient, int from, int driver, int to, int tally) {
        void move(double people, double[] series, int k) {
            double amount = coefficient * people;
            series[from + k] -= amount;
            series[to + k] += amount;
            series[tally + k] += amount;
        }
    }

    private final FlowRates flowRates;
    private final StateLayout layout;
    private final int tallies;
    private final List<Term> foundProducts = new ArrayList<>();
    private final List<Term> foundPlain = new ArrayList<>();

    /** The terms that have a driver, and the others. */
    private Term[] products = {};

    private Term[] plain = {};

    /** With groups or stages, the series of what drives the contacts, and one term of the state. */
    private final double[] drivers;

    private final double[] state;

    /** The places of the people who drive a contact. */
    private final int[] driving;

    private MassAction(FlowRates flowRates, int tallies) {
        this.flowRates = flowRates;
        this.tallies = tallies;
        layout = flowRates.layout();
        state = new double[layout.size()];
        long columns = 0;
        for (StateLayout.Step step : layout.steps()) {
            columns |= step.flow().isContact() ? 1L << step.flow().by() : 0;
        }
        driving = layout.placesOf(columns, Aim.EVERYBODY);
        drivers = new double[flowRates.areDriversPeople() ? 0 : flowRates.driving(state).length * TERMS];
    }

    /** Returns today's flows, if they are of that form. */
    static Optional<Expansion> of(FlowRates flowRates, int tallies) {
        if (flowRates.campaigns().areActive()
                || flowRates.rates().get(0).isTimed()
                || (flowRates.moves()
                        && (!flowRates.areDriversPeople()
                                || flowRates.layout().disease().formulas().isOpen()))) {
            return Optional.empty();
        }
        MassAction flows = new MassAction(flowRates, tallies);
        return flows.findTerms() ? Optional.of(flows) : Optional.empty();
    }

    private boolean findTerms() {
        DiseaseFormulas formulas = layout.disease().formulas();
        Polynomials polynomials = flowRates.moves()
                ? formulas.polynomials(flowRates.rates().get(0).machine())
                : null;
        for (int j = 0; j < layout.flows(); j++) {
            CheckedFlow.Law law = layout.stepOf(j).flow().law();
            if (polynomials != null && formulas.program().depends(law.cell(), Program.PEOPLE)) {
                Optional<Map<List<Integer>, Double>> formula = polynomials.of(law.cell());
                if (formula.isEmpty() || !addFormula(j, formula.get())) {
                    return false;
                }
            } else if (law.isAmount()) {
                return false;
            } else {
                add(j, flowRates.rateOf(j), flowRates.driverOf(j));
            }
        }
        products = foundProducts.toArray(products);
        plain = foundPlain.toArray(plain);
        return true;
    }

    /** Each part must be positive and have its source as a factor, so that the flow can neither turn nor run dry. */
    private boolean addFormula(int flow, Map<List<Integer>, Double> polynomial) {
        StateLayout.Step step = layout.stepOf(flow);
        for (Map.Entry<List<Integer>, Double> part : polynomial.entrySet()) {
            List<Integer> others = new ArrayList<>(part.getKey());
            boolean hasSource = !step.flow().law().isAmount() || others.remove(Integer.valueOf(step.from()));
            double coefficient = flowRates.rates().get(0).scaled(step.origin(), part.getValue(), 1);
            if (!hasSource
                    || others.size() > 1
                    || step.flow().isContact()
                    || !(coefficient >= 0 && Double.isFinite(coefficient))) {
                return false;
            }
            add(flow, coefficient, others.isEmpty() ? -1 : others.get(0));
        }
        return true;
    }

    private void add(int flow, double coefficient, int driver) {
        if (coefficient > 0) {
            (driver < 0 ? foundPlain : foundProducts)
                    .add(new Term(
                            coefficient,
                            layout.from(flow) * TERMS,
                            driver * TERMS,
                            layout.to(flow) * TERMS,
                            (layout.size() + flow % tallies) * TERMS));
        }
    }

    @Override
    public void expand(double[] series, double length) {
        double[] by = drivers.length == 0 ? series : drivers;
        for (int k = 0; k < ORDER; k++) {
            if (drivers.length > 0) {
                takeDrivers(series, k);
            }
            // If term k of y′ is f, then term k + 1 of y is f / (k + 1).
            double scale = length / (k + 1);
            for (Term term : plain) {
                term.move(scale * series[term.from + k], series, k + 1);
            }
            for (Term term : products) {
                term.move(scale * Expansion.product(series, term.from, by, term.driver, k), series, k + 1);
            }
        }
    }

    /** The drivers are linear in the people, so the rule that gives them also gives each term of their series. */
    private void takeDrivers(double[] series, int k) {
        for (int place : driving) {
            state[place] = series[place * TERMS + k];
        }
        double[] values = flowRates.driving(state);
        for (Term term : products) {
            drivers[term.driver + k] = values[term.driver / TERMS];
        }
    }
}
