package org.sirsim.equations.internal;

import java.util.Arrays;
import java.util.Map;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.model.internal.Engine;

/** A span of the equations: the flows, by whichever method, and then the vaccination round. */
final class EquationsEngine implements Engine {
    private final EquationsPlan plan;
    private final FlowRates flowRates;
    private final Stepper stepper;
    private final double[] people;
    private final double[] amounts;
    private final WholePeople doses;

    EquationsEngine(EquationsPlan plan, FlowRates flowRates, Stepper stepper) {
        this.plan = plan;
        this.flowRates = flowRates;
        this.stepper = stepper;
        people = plan.problem().start();
        amounts = new double[flowRates.size()];
        doses = new WholePeople(plan.settings().rounding());
    }

    @Override
    public Events advance(Span span) {
        flowRates.use(span.effect());
        Arrays.fill(amounts, 0);
        stepper.advance(people, span, amounts);
        Events events = flowRates.eventsOf(amounts);
        return span.effect().rounds().isEmpty() ? events : events.plus(vaccinate(span));
    }

    private Events vaccinate(Span span) {
        CheckedFlow vaccination = flowRates.disease().vaccination();
        int from = vaccination.from();
        double amount = span.effect().protects(people[from], span.length());
        if (!EquationsPlan.isRealValued(plan.settings().method())) {
            amount = doses.round(amount, people[from]);
        }
        people[from] -= amount;
        people[vaccination.to()] += amount;
        return Events.moving(amount, vaccination.to(), people.length);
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
