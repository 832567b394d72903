package org.sirsim.equations.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Shares;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Figures;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.Aim;
import org.sirsim.intervention.internal.Effect;

/** A span of the equations: the flows, by whichever method, and then the vaccination rounds. */
final class EquationsEngine implements Engine {
    /** Beyond this, whole people can no longer be counted exactly. */
    private static final double MOST_PEOPLE_LATER = 1e15;

    private final EquationsPlan plan;
    private final StateLayout layout;
    private final FlowRates flowRates;
    private final Stepper stepper;
    private final EventCounts events;
    private final double[] people;
    private final double[] amounts;

    /** The remainders of the rounds and the transfers, where people are whole. */
    private final Map<String, WholePeople> rounders = new HashMap<>();

    private @Nullable NextGeneration generations;

    EquationsEngine(EquationsPlan plan, FlowRates flowRates, Stepper stepper) {
        this.plan = plan;
        this.flowRates = flowRates;
        this.stepper = stepper;
        layout = flowRates.layout();
        events = new EventCounts(layout, plan.byGroup());
        people = plan.problem().start();
        amounts = new double[flowRates.size()];
    }

    @Override
    public Events advance(Span span) {
        flowRates.use(span, people);
        Arrays.fill(amounts, 0);
        stepper.advance(people, span, amounts);
        if (layout.disease().formulas().isOpen()
                && !(Compartments.sum(plan.compartments().all(), counts()) <= MOST_PEOPLE_LATER)) {
            throw new InputException("On day " + span.day() + " the population has grown beyond "
                    + Numbers.grouped((long) MOST_PEOPLE_LATER)
                    + ". Check the births: their rate is for a day, not a year.");
        }
        Events flowed = events.of(amounts, plan.flowsCounted());
        return span.effect().actions().isEmpty() ? flowed : vaccinate(span, flowed);
    }

    /** Rounds with one aim are given together, as one number of people. */
    private Events vaccinate(Span span, Events before) {
        Map<Aim, List<Action>> rounds = new LinkedHashMap<>();
        Events after = before;
        for (Action.Aimed round : span.effect().aimed(Action.Round.class)) {
            rounds.computeIfAbsent(round.aim(), aim -> new ArrayList<>()).add(round.action());
        }
        for (Map.Entry<Aim, List<Action>> aimed : rounds.entrySet()) {
            Effect together = Effect.of(aimed.getValue(), Map.of());
            after = after.plus(move(
                    layout.disease().vaccination(),
                    aimed.getKey(),
                    susceptible -> together.protects(susceptible, span.length())));
        }
        return after;
    }

    @Override
    public Events transfer(Action.Transfer transfer, int day) {
        return move(transfer.flow(), transfer.aim(), transfer::outOf);
    }

    /** Moves some of those in a flow's source: the groups with priority in turn, and then the rest in proportion. */
    private Events move(CheckedFlow flow, Aim aim, DoubleUnaryOperator outOf) {
        int[] places = layout.placesOf(1L << flow.from(), aim);
        double available = StateLayout.sum(places, people);
        double left = outOf.applyAsDouble(available);
        boolean whole = !EquationsPlan.isRealValued(plan.settings().method());
        left = whole
                ? rounders.computeIfAbsent(
                                flow.name() + aim,
                                name -> new WholePeople(plan.settings().rounding()))
                        .round(left, available)
                : left;
        double[] arrivals = new double[plan.compartments().size()];
        for (int group : aim.priority()) {
            int place = group * layout.width() + flow.from();
            double part = Math.min(left, people[place]);
            move(place, flow.to(), part, arrivals);
            left -= part;
        }
        double[] parts = Shares.of(
                left, Arrays.stream(places).mapToDouble(place -> people[place]).toArray(), whole);
        for (int i = 0; i < places.length; i++) {
            move(places[i], flow.to(), parts[i], arrivals);
        }
        return new Events(0, 0, arrivals);
    }

    /** People enter the first stage of a column, in their own group. */
    private void move(int place, int column, double amount, double[] arrivals) {
        int target = place - place % layout.width() + column;
        people[place] -= amount;
        people[target] += amount;
        events.arrive(target, amount, arrivals);
    }

    @Override
    public OptionalDouble rt(double time, Effect effect) {
        generations = generations == null ? new NextGeneration(plan.problem()) : generations;
        return OptionalDouble.of(generations.radius(time, people, effect));
    }

    @Override
    public List<Group> takeGroups() {
        return events.takeGroups(people);
    }

    @Override
    public double[] counts() {
        return layout.totals(people, new double[plan.compartments().size()]);
    }

    @Override
    public Map<String, Object> figures() {
        return Analysis.figures(plan.problem(), plan.undisturbed());
    }

    @Override
    public Map<String, Object> closingFigures() {
        return Figures.beta(plan.problem().disease());
    }
}
