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
import org.sirsim.disease.internal.Ledger;
import org.sirsim.disease.internal.Shares;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.equations.internal.methods.Stepper;
import org.sirsim.equations.internal.methods.WholePeople;
import org.sirsim.equations.internal.reproduction.NextGeneration;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Figures;
import org.sirsim.internal.text.InvalidValue;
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
    private final FlowAmounts flows;
    private final Stepper stepper;

    private final double[] people;
    private final double[] amounts;
    private final double[] totals;

    /** The remainders of the rounds and the transfers, where people are whole. */
    private final Map<String, WholePeople> rounders = new HashMap<>();

    private @Nullable NextGeneration generations;
    private @Nullable Analysis analysis;

    EquationsEngine(EquationsPlan plan, FlowAmounts flows, Stepper stepper) {
        this.plan = plan;
        this.flows = flows;
        this.stepper = stepper;
        layout = flows.layout();
        totals = new double[plan.compartments().size()];
        people = plan.problem().start();
        amounts = new double[layout.flows()];
    }

    @Override
    public void advance(Span span, Ledger moved) {
        flows.use(span, people);
        Arrays.fill(amounts, 0);
        stepper.advance(people, span, amounts);
        if (flows.disease().formulas().isOpen()
                && !(Compartments.sum(plan.compartments().all(), counts()) <= MOST_PEOPLE_LATER)) {
            throw new InputException("On day " + span.day() + " the population has grown beyond "
                    + Numbers.grouped((long) MOST_PEOPLE_LATER)
                    + ". Check the births: their rate is for a day, not a year.");
        }
        record(moved);
        if (!span.effect().actions().isEmpty()) {
            vaccinate(span, moved);
        }
    }

    private void record(Ledger moved) {
        List<StateLayout.StageFlow> stages = layout.stageFlows();
        for (int j = 0, end = plan.flowsCounted(); j < end; ) {
            for (int k = 0; k < stages.size(); k++, j++) {
                if (stages.get(k).leavesCompartment()) {
                    int group =
                            plan.byGroup() ? (layout.to(j) < 0 ? layout.from(j) : layout.to(j)) / layout.width() : 0;
                    moved.record(stages.get(k).flow(), amounts[j], group);
                }
            }
        }
    }

    /** Rounds with one aim are given together, as one number of people. */
    private void vaccinate(Span span, Ledger moved) {
        Map<Aim, List<Action>> rounds = new LinkedHashMap<>();
        for (Action.Aimed round : span.effect().aimed(Action.Round.class)) {
            rounds.computeIfAbsent(round.aim(), aim -> new ArrayList<>()).add(round.action());
        }
        rounds.forEach((aim, actions) -> {
            Effect together = Effect.of(actions, Map.of());
            move(
                    flows.disease().vaccination(),
                    aim,
                    susceptible -> together.protects(susceptible, span.length()),
                    moved);
        });
    }

    @Override
    public void transfer(Action.Transfer transfer, int day, Ledger moved) {
        move(transfer.flow(), transfer.aim(), transfer::outOf, moved);
    }

    /** Moves some of those in a flow's source: the groups with priority in turn, and then the rest in proportion. */
    private void move(CheckedFlow flow, Aim aim, DoubleUnaryOperator outOf, Ledger moved) {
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

        for (int group : aim.priority()) {
            int place = group * layout.width() + flow.from();
            double part = Math.min(left, people[place]);
            move(place, flow, part, moved);
            left -= part;
        }
        double[] parts = Shares.of(
                left, Arrays.stream(places).mapToDouble(place -> people[place]).toArray(), whole);
        for (int i = 0; i < places.length; i++) {
            move(places[i], flow, parts[i], moved);
        }
    }

    /** People enter the first stage of a column, in their own group. */
    private void move(int place, CheckedFlow flow, double amount, Ledger moved) {
        people[place] -= amount;
        people[place - place % layout.width() + flow.to()] += amount;
        moved.record(flow, amount, place / layout.width());
    }

    @Override
    public int daysBelow(double cases, int day) {
        return stepper.daysBelow(cases, day);
    }

    @Override
    public OptionalDouble rt(double time, Effect effect) {
        generations = generations == null ? new NextGeneration(plan.problem()) : generations;
        try {
            return OptionalDouble.of(generations.at(time, people, effect).radius());
        } catch (InvalidValue none) {
            return OptionalDouble.of(Double.NaN);
        }
    }

    @Override
    public double[] counts(int group) {
        return layout.countsOf(group, people);
    }

    @Override
    public double[] counts() {
        return layout.totals(people, totals);
    }

    @Override
    public Map<String, Object> figures() {
        return analysis().figures();
    }

    @Override
    public Map<String, Object> lastFigures() {
        return analysis().lastFigures();
    }

    private Analysis analysis() {
        analysis = analysis == null ? new Analysis(plan.problem(), plan.undisturbed()) : analysis;
        return analysis;
    }

    @Override
    public Map<String, String> reasonsLeftOut() {
        return analysis().reasons();
    }

    @Override
    public Map<String, Object> closingFigures() {
        return Figures.beta(plan.problem().disease());
    }
}
