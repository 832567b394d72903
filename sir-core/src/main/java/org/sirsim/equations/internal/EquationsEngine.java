package org.sirsim.equations.internal;

import java.util.Map;
import org.sirsim.disease.internal.Arrow;
import org.sirsim.scenario.internal.Engine;

/** A span of the equations: the flows, by whichever method, and then the vaccination round. */
final class EquationsEngine implements Engine {
    private final EquationsPlan plan;
    private final Flows flows;
    private final Stepper stepper;
    private final double[] people;
    private final WholePeople doses;

    EquationsEngine(EquationsPlan plan, Flows flows, Stepper stepper) {
        this.plan = plan;
        this.flows = flows;
        this.stepper = stepper;
        people = plan.problem().start();
        doses = new WholePeople(plan.solver().rounding());
    }

    @Override
    public Change advance(Span span) {
        flows.use(span.effect());
        Change change = stepper.advance(people, span);
        if (!span.effect().rounds().isEmpty()) {
            vaccinate(span);
        }
        return change;
    }

    private void vaccinate(Span span) {
        Arrow vaccination = flows.chart().vaccination();
        int from = vaccination.from();
        double amount = span.effect().protects(people[from], span.length());
        if (!EquationsPlan.isRealValued(plan.solver().method())) {
            amount = doses.round(amount, people[from]);
        }
        people[from] -= amount;
        people[vaccination.to()] += amount;
    }

    @Override
    public double[] counts() {
        return people.clone();
    }

    @Override
    public Map<String, Object> figures() {
        return Analysis.figures(plan.problem(), plan.undisturbed());
    }
}
