package org.sirsim.equations.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.model.internal.Engine;
import org.sirsim.model.internal.Figures;
import org.sirsim.text.internal.Numbers;

/** A span of the equations: the flows, by whichever method, and then the vaccination round. */
final class EquationsEngine implements Engine {
    /** Beyond this, whole people can no longer be counted exactly. */
    private static final double MOST_PEOPLE_LATER = 1e15;

    private final Map<String, WholePeople> transferred = new HashMap<>();
    private @Nullable NextGeneration generations;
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
        flowRates.use(span, people);
        Arrays.fill(amounts, 0);
        stepper.advance(people, span, amounts);
        if (flowRates.disease().formulas().isOpen()) {
            checkGrowth(span.day());
        }
        Events events = flowRates.eventsOf(amounts);
        return span.effect().rounds().isEmpty() ? events : events.plus(vaccinate(span));
    }

    private void checkGrowth(int day) {
        if (!(Compartments.sum(flowRates.disease().compartments().all(), people) <= MOST_PEOPLE_LATER)) {
            throw new InputException(
                    "On day " + day + " the population has grown beyond " + Numbers.grouped((long) MOST_PEOPLE_LATER)
                            + ". Check the births: their rate is for a day, not a year.");
        }
    }

    /** Takes people from each stage of the source in proportion, and puts them in the first stage of the target. */
    @Override
    public Events transfer(Action.Transfer transfer, int day) {
        CheckedFlow flow = transfer.flow();
        long source = plan.problem().stages().stagesOf(1L << flow.from());
        double available = Compartments.sum(source, people);
        boolean whole = !EquationsPlan.isRealValued(plan.settings().method());
        double wanted = whole
                ? transferred
                        .computeIfAbsent(
                                flow.name(),
                                name -> new WholePeople(plan.settings().rounding()))
                        .round(transfer.outOf(available), available)
                : transfer.outOf(available);
        double moved = 0;
        for (long rest = source; rest != 0 && available > 0; rest &= rest - 1) {
            int c = Long.numberOfTrailingZeros(rest);
            double part = (wanted - moved) * (people[c] / available);
            part = Math.max(0, Math.min(people[c], whole ? Math.rint(part) : part));
            available -= people[c];
            people[c] -= part;
            moved += part;
        }
        people[flow.to()] += moved;
        return Events.moving(moved, flow.to(), plan.compartments().size());
    }

    @Override
    public OptionalDouble rt(double time, Effect effect) {
        return OptionalDouble.of(generations().radius(time, people, effect));
    }

    private NextGeneration generations() {
        if (generations == null) {
            generations = new NextGeneration(plan.problem());
        }
        return generations;
    }

    @Override
    public Map<String, Object> closingFigures() {
        return Figures.beta(plan.problem().disease());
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
        return Events.moving(amount, vaccination.to(), plan.compartments().size());
    }

    @Override
    public double[] counts() {
        return plan.problem()
                .stages()
                .fold(people, new double[plan.compartments().size()]);
    }

    @Override
    public Map<String, Object> figures() {
        return Analysis.figures(plan.problem(), plan.undisturbed());
    }
}
