package org.sirsim.equations.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Ledger;
import org.sirsim.disease.internal.Shares;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.equations.internal.flows.StateLayout;
import org.sirsim.equations.internal.methods.Stepper;
import org.sirsim.equations.internal.methods.WholePeople;
import org.sirsim.equations.internal.reproduction.NextGeneration;
import org.sirsim.equations.internal.reproduction.SteadyPace;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Figures;
import org.sirsim.intervention.internal.Action;
import org.sirsim.intervention.internal.Aim;
import org.sirsim.intervention.internal.Effect;

/** A span of the equations: the flows, by whichever method, and then the vaccination rounds. */
final class EquationsEngine implements Engine {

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
    private @Nullable SteadyPace steady;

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
        if (flows.disease().formulas().isOpen()) {
            GrowthLimit.check(plan, counts(), span.day());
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
                    List.of(flows.disease().vaccination()),
                    aim,
                    susceptible -> together.protects(susceptible, span.length()),
                    moved);
        });
        for (Action.Aimed round : span.effect().aimed(Action.SharedDoses.class)) {
            shareDoses((Action.SharedDoses) round.action(), round.aim(), span.length(), moved);
        }
    }

    /** The groups with priority take the doses that empty their S, in turn, and the rest share the others in proportion. */
    private void shareDoses(Action.SharedDoses round, Aim aim, double days, Ledger moved) {
        CheckedFlow flow = flows.disease().vaccination();
        double[] doses = new double[layout.groups()];
        double[] waiting = new double[doses.length];
        Arrays.setAll(waiting, group -> aim.includes(group) ? people[group * layout.width() + flow.from()] : 0);
        double left = round.doses() * days;
        for (int group : aim.priority()) {
            doses[group] = waiting[group] == 0
                    ? 0
                    : Math.min(left, waiting[group] / round.efficacies().get(group));
            left -= doses[group];
            waiting[group] = 0;
        }
        double others = Arrays.stream(waiting).sum();
        for (int group = 0; group < doses.length; group++) {
            double protects = (doses[group] + (others > 0 ? left * waiting[group] / others : 0))
                    * round.efficacies().get(group);
            move(List.of(flow), aim.at(group), susceptible -> Math.min(susceptible, protects), moved);
        }
    }

    @Override
    public void transfer(Action.Transfer transfer, int day, Ledger moved) {
        move(transfer.flows(), transfer.aim(), transfer::outOf, moved);
    }

    /** Moves some of those in the flows' sources: the groups with priority in turn, and then the rest in proportion. */
    private void move(List<CheckedFlow> ways, Aim aim, DoubleUnaryOperator outOf, Ledger moved) {
        CheckedFlow flow = ways.get(0);
        Map<Integer, CheckedFlow> bySource = ways.stream().collect(Collectors.toMap(CheckedFlow::from, way -> way));
        int[] places = Arrays.stream(layout.placesOf(
                        ways.stream().mapToLong(way -> 1L << way.from()).sum(), aim))
                .filter(place -> endOf(place, requireNonNull(bySource.get(layout.columnOf(place))), aim) != place)
                .toArray();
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
            move(place, flow, aim, part, moved);
            left -= part;
        }
        double[] parts = Shares.of(
                left, Arrays.stream(places).mapToDouble(place -> people[place]).toArray(), whole);
        for (int i = 0; i < places.length; i++) {
            move(places[i], requireNonNull(bySource.get(layout.columnOf(places[i]))), aim, parts[i], moved);
        }
    }

    /** People enter the first stage of another compartment, but keep their stage if they only change group. */
    private int endOf(int place, CheckedFlow flow, Aim aim) {
        int group = aim.toGroup() < 0 ? place / layout.width() : aim.toGroup();
        return group * layout.width() + (flow.to() == flow.from() ? place % layout.width() : flow.to());
    }

    private void move(int place, CheckedFlow flow, Aim aim, double amount, Ledger moved) {
        int end = endOf(place, flow, aim);
        people[place] -= amount;
        people[end] += amount;
        if (flow.to() != flow.from()) {
            moved.record(flow, amount, end / layout.width());
        }
    }

    @Override
    public double[] state() {
        return people;
    }

    @Override
    public void takeStateOf(Engine other) {
        System.arraycopy(other.state(), 0, people, 0, people.length);
        ((EquationsEngine) other).rounders.forEach((name, rounder) -> rounders.put(name, rounder.copy()));
    }

    /** If it is asked again, the new pace replaces the first. */
    @Override
    public void startAtPace(double infections, Span day, Ledger moved) {
        flows.use(day, people);
        steady = steady == null ? new SteadyPace(flows, day.from(), people) : steady;
        steady.peopleAt(infections, plan.needsWholePeople(), people);
        steady.amountsAt(infections, people, amounts);
        for (int j = plan.flowsCounted(); j < layout.flowsWithinGroups(); j++) {
            amounts[j % plan.flowsCounted()] += amounts[j];
        }
        record(moved);
    }

    @Override
    public int daysBelow(double cases, int day) {
        return stepper.daysBelow(cases, day);
    }

    @Override
    public OptionalDouble rt(double time, Effect effect) {
        generations = generations == null ? new NextGeneration(plan.problem()) : generations;
        return OptionalDouble.of(generations.rt(time, people, effect));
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
