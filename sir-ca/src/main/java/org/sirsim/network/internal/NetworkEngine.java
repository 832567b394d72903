package org.sirsim.network.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.disease.internal.Compartments;
import org.sirsim.disease.internal.Space;
import org.sirsim.graph.internal.Graph;
import org.sirsim.graph.internal.Ints;
import org.sirsim.individuals.internal.DailyChances;
import org.sirsim.individuals.internal.Ledger;
import org.sirsim.intervention.internal.Action;
import org.sirsim.model.internal.Engine;
import org.sirsim.model.internal.Figures;
import org.sirsim.model.internal.NetworkView;
import org.sirsim.model.internal.Rates;
import org.sirsim.model.internal.View;
import org.sirsim.random.internal.Dice;
import org.sirsim.random.internal.Hash;

/** A day on the network. It visits only the people who can infect or change, and the contacts of the infectious. */
final class NetworkEngine implements Engine, NetworkView {
    private final CheckedDisease disease;
    private final Space space;
    private final Rates rates;
    private final Graph graph;
    private final long seed;
    private final byte[] state;
    private final double[] counts;
    /** The day on which each ill person's clock runs out. */
    private final int[] lastsUntil;

    private final Ledger ledger;

    /** The compartments that infect, or that have a transition out. */
    private final long lively;

    private final Ints watched = new Ints();
    private final boolean[] isWatched;

    /** The flow that each person takes today, and who those people are. */
    private final @Nullable CheckedFlow[] fate;

    private final Ints moving = new Ints();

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
        graph = plan.wiring().graph().apply(seed);
        state = FirstStates.of(plan, seed);
        counts = plan.start().stream().mapToDouble(Double::doubleValue).toArray();
        lastsUntil = new int[disease.clock().isPresent() ? state.length : 0];
        ledger = new Ledger(disease);
        isWatched = new boolean[state.length];
        fate = new @Nullable CheckedFlow[state.length];
        lively = disease.flows().stream()
                .mapToLong(flow -> 1L << (flow.isContact() ? flow.by() : flow.from()))
                .reduce(0, (a, b) -> a | b);
        meetEverybody();
    }

    @Override
    public Events advance(Span span) {
        DailyChances chances = new DailyChances(rates.atStartOf(span, counts));
        double[] before = counts();
        spreadInfection(chances, span.day());
        takeExits(chances, span.day());
        Events events = commit(span.day());
        if (span.effect().vaccinates()) {
            events = events.plus(vaccinate(span, before));
        }
        return events;
    }

    @Override
    public Events transfer(Action.Transfer transfer, int day) {
        CheckedFlow flow = transfer.flow();
        Dice dice = new Dice(seed, day, flow.name());
        long[] ranks =
                dice.distinct((int) Ledger.moved(transfer, counts[flow.from()], dice), (long) counts[flow.from()]);
        for (int person = 0, rank = 0; moving.size() < ranks.length; person++) {
            if (state[person] == flow.from() && rank++ == ranks[moving.size()]) {
                destine(person, flow);
            }
        }
        return commit(day);
    }

    @Override
    public Map<String, Object> closingFigures() {
        Map<String, Object> figures = Figures.r0AndBeta(disease, space);
        figures.putAll(tree == null ? Map.of() : tree.figures());
        return figures;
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
                for (int i = 0; i < watched.size(); i++) {
                    if (state[watched.get(i)] == infection.flow().by()) {
                        meetContacts(watched.get(i), infection, Hash.at(key, watched.get(i)), day);
                    }
                }
            }
        }
    }

    private void meetContacts(int source, DailyChances.Chance infection, long key, int day) {
        double beta = infection.chance();
        for (int entry = graph.start(source); entry < graph.start(source + 1); entry++) {
            int other = graph.other(entry);
            double weight = graph.hasLabels() ? Double.longBitsToDouble(graph.label(entry)) : 1;
            double draw = Hash.uniform(Hash.at(key, other));
            // The first test is a cheap upper bound on the chance, and nearly always settles it.
            if (draw < beta * Math.max(1, weight)
                    && state[other] == infection.flow().from()
                    && draw < DailyChances.fromContacts(beta, weight)) {
                strike(source, other, infection.flow(), day);
            }
        }
    }

    /** Where rival infections strike one person, each is as likely to win as any other. */
    private void strike(int source, int person, CheckedFlow infection, int day) {
        CheckedFlow rival = fate[person];
        if (rival == null) {
            destine(person, infection);
        } else if (!rival.name().equals(infection.name()) && lot(person, infection, day) < lot(person, rival, day)) {
            fate[person] = infection;
        }
        if (tree != null && infection.name().equals(requireNonNull(fate[person]).name())) {
            tree.strike(source, person, day, rival == null || !rival.name().equals(infection.name()));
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
        for (int i = 0; i < watched.size(); i++) {
            int person = watched.get(i);
            if (state[person] == exit.flow().from()
                    && Hash.uniform(Hash.at(key, person)) < exit.chance()
                    && fate[person] == null
                    && eligible.test(person)) {
                destine(person, exit.flow());
            }
        }
    }

    /** Jumps from one chosen person to the next, rather than drawing for everybody. */
    private Events vaccinate(Span span, double[] before) {
        CheckedFlow flow = disease.vaccination();
        double chance = span.effect().vaccinationChance(counts[flow.from()], before[flow.to()]);
        if (chance > 0) {
            Dice dice = new Dice(seed, span.day(), flow.name());
            for (double person = dice.failuresBefore(chance);
                    person < state.length;
                    person += 1 + dice.failuresBefore(chance)) {
                if (state[(int) person] == flow.from()) {
                    destine((int) person, flow);
                }
            }
        }
        return commit(span.day());
    }

    private void destine(int person, CheckedFlow flow) {
        fate[person] = flow;
        moving.add(person);
    }

    private Events commit(int day) {
        long key = Hash.key(seed, day, "clock");
        for (int i = 0; i < moving.size(); i++) {
            int person = moving.get(i);
            CheckedFlow flow = requireNonNull(fate[person]);
            fate[person] = null;
            state[person] = (byte) flow.to();
            ledger.record(flow, 1);
            if (tree != null) {
                boolean begins = flow.isInfection() || (isInfected(flow.to()) && !isInfected(flow.from()));
                tree.move(person, day, begins, isInfected(flow.from()) && (begins || !isInfected(flow.to())));
            }
            watch(person);
            if (disease.startsClock(flow)) {
                startClock(person, day, key);
            }
        }
        if (tree != null) {
            tree.settle(day);
        }
        moving.clear();
        watched.retain(this::staysWatched);
        return ledger.settle(counts);
    }

    private void startClock(int person, int day, long key) {
        InfectiousDays range = disease.clock().orElseThrow();
        lastsUntil[person] = day
                + range.shortest()
                + (int) Hash.below(Hash.at(key, person), range.longest() - range.shortest() + 1L);
    }

    private void watch(int person) {
        if (Compartments.contains(lively, state[person]) && !isWatched[person]) {
            isWatched[person] = true;
            watched.add(person);
        }
    }

    private boolean staysWatched(int person) {
        isWatched[person] = Compartments.contains(lively, state[person]);
        return isWatched[person];
    }

    @Override
    public double[] counts() {
        return counts.clone();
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
    public byte[] states() {
        return state.clone();
    }

    @Override
    public View view() {
        return this;
    }
}
