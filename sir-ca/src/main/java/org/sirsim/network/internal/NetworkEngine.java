package org.sirsim.network.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Ledger;
import org.sirsim.disease.internal.Space;
import org.sirsim.individuals.internal.DailyChances;
import org.sirsim.internal.computer.Workers;
import org.sirsim.internal.math.random.Dice;
import org.sirsim.internal.math.random.Hash;
import org.sirsim.internal.model.Engine;
import org.sirsim.internal.model.Figures;
import org.sirsim.internal.model.NetworkView;
import org.sirsim.internal.model.Rates;
import org.sirsim.internal.model.View;
import org.sirsim.intervention.internal.Action;
import org.sirsim.network.internal.graph.Graph;
import org.sirsim.network.internal.graph.IntList;

/** A day on the network. It visits only the people who can infect or change, and the contacts of the infectious. */
final class NetworkEngine implements Engine, NetworkView {
    private final CheckedDisease disease;
    private final Space space;
    private final Rates rates;
    private final Graph graph;
    private final boolean isRing;
    private final Optional<ReproductionNumbers> reproduction;
    private final long seed;
    private final byte[] state;
    private final double[] counts;
    /** The day on which each ill person's clock runs out. */
    private final int[] lastsUntil;

    /** The compartments that infect, or that have a transition out. */
    private final long lively;

    private final ActivePeople watched;

    private final Transitions transitions;

    private final @Nullable TransmissionTree tree;

    NetworkEngine(NetworkPlan plan, Context context) {
        seed = context.seed();
        tree = context.tracer()
                .map(tracer ->
                        new TransmissionTree(plan.wiring().people(), plan.wiring()::nameOf, tracer, context.seed()))
                .orElse(null);
        disease = plan.disease();
        space = plan.wiring().space();
        rates = new Rates(disease);
        Graph.Draft[] wired = new Graph.Draft[1];
        byte[][] seated = new byte[1][];
        Workers.forEach(context.threads(), 2, (worker, job) -> {
            if (job == 0) {
                wired[0] = plan.wiring().graph().apply(seed);
            } else {
                seated[0] = InitialStates.of(plan, seed);
            }
        });
        graph = wired[0].build(context.threads());
        isRing = plan.wiring().isRing();
        reproduction = plan.reproductionOn(graph);
        reproduction.flatMap(ReproductionNumbers::warning).ifPresent(context.warnings()::add);
        state = seated[0];
        counts = plan.start().stream().mapToDouble(Double::doubleValue).toArray();
        lastsUntil = new int[disease.clock().isPresent() ? state.length : 0];

        watched = new ActivePeople(state.length, context.threads());
        transitions = new Transitions(state.length, disease.contactFlows() > 1);
        lively = disease.flows().stream()
                .mapToLong(flow -> 1L << (flow.isContact() ? flow.by() : flow.from()))
                .reduce(0, (a, b) -> a | b);
        meetEverybody();
    }

    @Override
    public void advance(Span span, Ledger moved) {
        DailyChances chances = new DailyChances(rates.atStartOf(span, counts));
        double[] before = counts.clone();
        spreadInfection(chances, span.day());
        takeExits(chances, span.day());
        commit(span.day(), moved);
        if (span.effect().vaccinates()) {
            vaccinate(span, before);
            commit(span.day(), moved);
        }
    }

    @Override
    public void transfer(Action.Transfer transfer, int day, Ledger moved) {
        CheckedFlow flow = transfer.flow();
        Dice dice = new Dice(seed, day, flow.name());
        long[] ranks = dice.distinct((int) transfer.drawOutOf(counts[flow.from()], dice), (long) counts[flow.from()]);
        for (int person = 0, rank = 0; transitions.count() < ranks.length; person++) {
            if (state[person] == flow.from() && rank++ == ranks[transitions.count()]) {
                transitions.set(person, flow);
            }
        }
        commit(day, moved);
    }

    @Override
    public Map<String, Object> closingFigures() {
        Map<String, Object> figures = Figures.r0AndBeta(disease, space);
        figures.putAll(tree == null ? Map.of() : tree.figures());
        return figures;
    }

    @Override
    public Map<String, Object> lastFigures() {
        return reproduction.isPresent() ? Map.of("r_later", reproduction.get().later()) : Map.of();
    }

    private void meetEverybody() {
        long clocked = disease.clocked();
        long key = Hash.key(seed, 0, "clock");
        for (int person = 0; person < state.length; person++) {
            watch(person);
            if (Compartments.contains(clocked, state[person])) {
                startClock(person, 0, key);
            }
            if (tree != null) {
                tree.move(person, 0, isInfected(state[person]), false);
            }
        }
        if (tree != null) {
            tree.settle(0);
        }
    }

    private boolean isInfected(int compartment) {
        return Compartments.contains(disease.compartments().infected(), compartment);
    }

    private void spreadInfection(DailyChances chances, int day) {
        for (int c = 0; c < counts.length; c++) {
            for (DailyChances.Chance infection : chances.infections(c)) {
                long key = Hash.key(seed, day, infection.flow().name());
                watched.search(
                        (people, struck) -> {
                            people.retain(
                                    person -> state[person] == infection.flow().by());
                            graph.fetch(people);
                            for (int i = 0; i < people.size(); i++) {
                                meetContacts(people.get(i), infection, key, struck);
                            }
                        },
                        (source, person) -> strike(source, person, infection.flow(), day));
            }
        }
    }

    private void meetContacts(int source, DailyChances.Chance infection, long today, IntList struck) {
        long key = Hash.at(today, source);
        double beta = infection.chance();
        for (int entry = graph.start(source), end = graph.start(source + 1); entry < end; entry++) {
            int other = graph.other(entry);
            double weight = graph.hasLabels() ? Double.longBitsToDouble(graph.label(entry)) : 1;
            double draw = Hash.uniform(Hash.at(key, other));
            // The first test is a cheap upper bound on the chance, and nearly always settles it.
            if (draw < (weight > 1 ? beta * weight : beta)
                    && state[other] == infection.flow().from()
                    && draw < DailyChances.fromContacts(beta, weight)) {
                struck.add(source);
                struck.add(other);
            }
        }
    }

    /** Where rival infections strike one person, each is as likely to win as any other. */
    private void strike(int source, int person, CheckedFlow infection, int day) {
        boolean anew = transitions.isOpen(person)
                || (!transitions.infectionOf(person).name().equals(infection.name())
                        && lot(person, infection, day) < lot(person, transitions.infectionOf(person), day));
        if (anew) {
            transitions.set(person, infection);
        }
        if (tree != null
                && infection.name().equals(transitions.infectionOf(person).name())) {
            tree.strike(source, person, day, anew);
        }
    }

    private long lot(int person, CheckedFlow infection, int day) {
        return Hash.at(Hash.key(seed, day, "rivals " + infection.name()), person);
    }

    private void takeExits(DailyChances chances, int day) {
        for (int c = 0; c < counts.length; c++) {
            for (DailyChances.Chance expiry : chances.expiries(c)) {
                offer(expiry, day, person -> lastsUntil[person] == day);
            }
            for (DailyChances.Chance exit : chances.exits(c)) {
                offer(exit, day, person -> true);
            }
        }
    }

    private void offer(DailyChances.Chance exit, int day, IntPredicate eligible) {
        long key = Hash.key(seed, day, exit.flow().name());
        watched.search(
                (people, chosen) -> {
                    for (int i = 0; i < people.size(); i++) {
                        int person = people.get(i);
                        if (Hash.uniform(Hash.at(key, person)) < exit.chance()
                                && state[person] == exit.flow().from()
                                && transitions.isOpen(person)
                                && eligible.test(person)) {
                            chosen.add(person);
                            chosen.add(person);
                        }
                    }
                },
                (person, same) -> transitions.set(person, exit.flow()));
    }

    /** Jumps from one chosen person to the next, rather than drawing for everybody. */
    private void vaccinate(Span span, double[] before) {
        CheckedFlow flow = disease.vaccination();
        double chance = span.effect().vaccinationChance(counts[flow.from()], before[flow.to()]);
        if (chance > 0) {
            Dice dice = new Dice(seed, span.day(), flow.name());
            for (double person = dice.failuresBefore(chance);
                    person < state.length;
                    person += 1 + dice.failuresBefore(chance)) {
                if (state[(int) person] == flow.from()) {
                    transitions.set((int) person, flow);
                }
            }
        }
    }

    private void commit(int day, Ledger moved) {
        long key = Hash.key(seed, day, "clock");
        transitions.take(moved, counts, (person, flow) -> {
            state[person] = (byte) flow.to();
            if (tree != null) {
                boolean begins = flow.isInfection() || (isInfected(flow.to()) && !isInfected(flow.from()));
                tree.move(person, day, begins, isInfected(flow.from()) && (begins || !isInfected(flow.to())));
            }
            watch(person);
            if (disease.startsClock(flow)) {
                startClock(person, day, key);
            }
        });
        if (tree != null) {
            tree.settle(day);
        }
    }

    private void startClock(int person, int day, long key) {
        InfectiousDays range = disease.clock().orElseThrow();
        lastsUntil[person] = day
                + range.shortest()
                + (int) Hash.below(Hash.at(key, person), range.longest() - range.shortest() + 1L);
    }

    private void watch(int person) {
        watched.set(person, Compartments.contains(lively, state[person]));
    }

    @Override
    public double[] counts() {
        return counts;
    }

    @Override
    public Map<String, Object> figures() {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("contacts", (double) graph.contacts());
        figures.put("mean_degree", 2.0 * graph.contacts() / graph.people());
        return figures;
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public boolean isRing() {
        return isRing;
    }

    @Override
    public byte[] states() {
        return state.clone();
    }

    @Override
    public View view() {
        return this;
    }
}
