package org.sirsim.disease.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.formula.internal.Expression;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Op;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Origin;

/** A disease under construction, while its compartments still go by name. */
public final class DiseaseBuilder {
    /** The name of no compartment. */
    static final String OUTSIDE = "";

    private static final List<String> STANDARD_ORDER = Role.letters(Role.values());

    record Link(CheckedFlow.Kind kind, String from, String to, String by, Stated rate, boolean isAmount) {}

    private final boolean custom;
    private final Space space;
    private final NamedValues values;
    private final List<String> names = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<String> outsideN = new ArrayList<>();
    private final Map<String, Stated> keys;
    private final List<String> otherHosts = new ArrayList<>();
    private Optional<Formula> deathRate = Optional.empty();

    /** Takes the keys that formulas can use by name. */
    DiseaseBuilder(boolean custom, Space space, NamedValues values, Map<String, Stated> keys) {
        this.custom = custom;
        this.space = space;
        this.values = values;
        this.keys = keys;
    }

    /** Adds a compartment unless it is there, and returns its name as declared. */
    public String add(String name) {
        if (Words.indexOf(name, names) < 0) {
            names.add(name);
        }
        return names.get(Words.indexOf(name, names));
    }

    void add(Link link) {
        for (String end : List.of(link.from(), link.to())) {
            if (!end.equals(OUTSIDE)) {
                add(end);
            }
        }
        links.add(link);
    }

    void leaveOutOfN(String compartment) {
        outsideN.add(compartment);
    }

    boolean uses(Parameter<Double> key) {
        return keys.containsKey(key.name());
    }

    /** Adds a flow of RATE * FROM * DRIVER / N people a day. Its rate and its driver are kept apart, for models of individuals. */
    void infection(String from, String to, String peopleADay) {
        Formula meetings = Formula.parse(peopleADay).without(Op.OVER, "N");
        String by = meetings.lastFactor();
        Formula rate = meetings.without(Op.TIMES, by).without(Op.TIMES, from);
        add(new Link(
                CheckedFlow.Kind.INFECTION,
                from,
                to,
                by,
                stated(rate, "the infection from " + from + " to " + to),
                false));
    }

    /** Adds a flow of RATE * FROM people a day. */
    void transition(String from, String to, String peopleADay) {
        add(transition(from, to, Formula.parse(peopleADay).without(Op.TIMES, from)));
    }

    private static Link transition(String from, String to, Formula rate) {
        String subject = "the flow from " + from + (to.equals(OUTSIDE) ? "" : " to " + to);
        return new Link(CheckedFlow.Kind.TRANSITION, from, to, OUTSIDE, stated(rate, subject), false);
    }

    void births(String to, String peopleADay) {
        add(new Link(
                CheckedFlow.Kind.TRANSITION,
                OUTSIDE,
                to,
                OUTSIDE,
                stated(Formula.parse(peopleADay), "the flow of births"),
                true));
    }

    /** Adds deaths at a rate for each person, from every compartment of the living, those that are added later included. */
    void deathsOfEverybody(String rate) {
        deathRate = Optional.of(Formula.parse(rate));
    }

    private static Stated stated(Formula rate, String subject) {
        return new Stated(rate, subject + " has the rate", Disease.FLOWS.name());
    }

    /** Adds I → Q. People leave Q as they would have left I, unless the disease has its own ways out of Q. */
    public void addQuarantine(Origin origin) {
        String isolated = add(Role.QUARANTINED.letter());
        long cases = compile(false).compartments().cases();
        if (Long.bitCount(cases) != 1) {
            throw new InputException(origin.say("quarantine needs a compartment named I, or just one that infects."));
        }
        String ill = names.get(Long.numberOfTrailingZeros(cases));
        if (ill.equals(isolated)) {
            throw new InputException(
                    origin.say(
                            "quarantine moves people to Q, where they infect nobody, but here Q is the infectious compartment. Rename it."));
        }
        List<Link> exits = new ArrayList<>();
        boolean hasOwnExits = false;
        for (Link link : links) {
            hasOwnExits |= link.from().equals(isolated);
            if (link.kind() == CheckedFlow.Kind.TRANSITION
                    && link.from().equals(ill)
                    && !link.to().equals(isolated)) {
                exits.add(link);
            }
        }
        for (Link exit : hasOwnExits ? List.<Link>of() : exits) {
            Link copy = copyOf(exit, isolated)
                    .orElseThrow(
                            () -> new InputException(
                                    origin.say(
                                            "people leave " + ill
                                                    + " by an amount, which cannot be copied for quarantine. Add Q to the compartments, with its own flows out.")));
            links.add(copy);
        }
        links.add(new Link(
                CheckedFlow.Kind.QUARANTINE, ill, isolated, OUTSIDE, stated(Formula.of(0), "quarantine"), false));
    }

    /** Adds V unless it is there. Its people die as those of the compartment that they come from do. */
    public void addVaccinated() {
        if (Words.indexOf(Role.VACCINATED.letter(), names) >= 0) {
            return;
        }
        if (!custom) {
            add(Role.VACCINATED.letter());
            return;
        }
        Compartments declared = compile(false).compartments();
        String vaccinated = add(Role.VACCINATED.letter());
        for (Link link : List.copyOf(links)) {
            boolean dies = link.to().equals(OUTSIDE) || (declared.hosts().dead() & declared.setOf(link.to())) != 0;
            if (dies
                    && link.kind() == CheckedFlow.Kind.TRANSITION
                    && link.from().equals(names.get(declared.unvaccinated()))) {
                copyOf(link, vaccinated).ifPresent(links::add);
            }
        }
    }

    /** Returns the same flow out of another compartment. An amount can only be copied if it is a formula of its source. */
    private static Optional<Link> copyOf(Link link, String from) {
        Stated rate = link.rate();
        Optional<Stated> copy = link.isAmount()
                ? rate.formula()
                        .replacing(link.from(), from)
                        .map(amount -> new Stated(amount, rate.subject(), rate.key()))
                : Optional.of(rate);
        return copy.map(stated -> new Link(link.kind(), from, link.to(), link.by(), stated, link.isAmount()));
    }

    /** Adds the flows of birth_rate and death_rate to a custom disease, after any Q and V. They are the people's, and no other host's. */
    public void addBirthsAndDeaths() {
        if (!custom || !(uses(Disease.BIRTH_RATE) || uses(Disease.DEATH_RATE))) {
            return;
        }
        Compartments declared = compile(false).compartments();
        outsideN.addAll(declared.namesOf(declared.setOf(Role.DEAD)));
        otherHosts.addAll(declared.namesOf(declared.otherHosts()));
        List<String> people = new ArrayList<>(names);
        people.removeAll(outsideN);
        people.removeAll(otherHosts);
        if (uses(Disease.BIRTH_RATE)) {
            births(
                    names.get(declared.unvaccinated()),
                    "birth_rate * " + (otherHosts.isEmpty() ? "N" : "(" + String.join(" + ", people) + ")"));
        }
        if (uses(Disease.DEATH_RATE)) {
            deathsOfEverybody("death_rate");
        }
    }

    /** Numbers the compartments, and turns the formulas into cells. Its numbers are checked once they are bound. */
    public CheckedDisease compile(boolean hasLockdown) {
        if (!custom) {
            List<String> ordered = new ArrayList<>(STANDARD_ORDER);
            ordered.retainAll(names);
            names.clear();
            names.addAll(ordered);
        }
        if (names.size() > Compartments.MOST) {
            throw new InputException(
                    "The disease has " + names.size() + " compartments, counting any Q and V that interventions add,"
                            + " but the limit is " + Compartments.MOST + ".");
        }
        Compartments named = new Compartments(List.copyOf(names), 0, 0, 0);
        long living = named.all();
        for (String name : outsideN) {
            living &= ~named.setOf(name);
        }
        List<Link> all = new ArrayList<>(links);
        boolean open = deathRate.isPresent() || (custom && !outsideN.isEmpty());
        for (int c = 0; c < names.size() && deathRate.isPresent(); c++) {
            if (Compartments.contains(living, c) && !otherHosts.contains(names.get(c))) {
                all.add(transition(names.get(c), OUTSIDE, deathRate.get()));
            }
        }
        for (Link link : links) {
            open |= link.from().equals(OUTSIDE) || link.to().equals(OUTSIDE);
        }
        DiseaseChecks.names(values, keys.keySet(), names, custom);
        DiseaseFormulas formulas =
                new DiseaseFormulas(values, keys, names, open ? living : 0, space.population(), space.pace());
        List<CheckedFlow> flows = compile(all, formulas, hasLockdown);
        return new CheckedDisease(
                Roles.find(named, flows, custom ? named.all() & ~living : 0),
                flows,
                Optional.empty(),
                custom,
                formulas);
    }

    private List<CheckedFlow> compile(List<Link> all, DiseaseFormulas formulas, boolean hasLockdown) {
        List<CheckedFlow> flows = new ArrayList<>();
        Map<String, Integer> repeats = new HashMap<>();
        // The flows from a list of compartments share one formula.
        IdentityHashMap<Stated, Integer> cells = new IdentityHashMap<>();
        for (Link link : all) {
            String name = link.from() + ">" + link.to() + (link.by().equals(OUTSIDE) ? "" : ":" + link.by());
            int cell = cells.computeIfAbsent(link.rate(), formulas.scope()::compile);
            Expression stated = new Expression(formulas.program(), link.rate().formula(), cell);
            if (link.kind() == CheckedFlow.Kind.INFECTION && keys.containsKey(CheckedDisease.SCALE)) {
                stated = stated.times(formulas.key(CheckedDisease.SCALE));
            }
            Expression inForce = switch (link.kind()) {
                case INFECTION -> formulas.withSeasonAndDrift(hasLockdown ? stated.times(formulas.contact()) : stated);
                case QUARANTINE -> formulas.quarantine();
                case TRANSITION -> stated;
            };
            flows.add(new CheckedFlow(
                    flows.size(),
                    link.kind(),
                    names.indexOf(link.from()),
                    names.indexOf(link.to()),
                    names.indexOf(link.by()),
                    new CheckedFlow.Rate(
                            link.rate(),
                            cell,
                            inForce,
                            link.isAmount(),
                            formulas.program().drivers(cell)),
                    name + "'".repeat(repeats.merge(name, 1, Integer::sum) - 1)));
        }
        return List.copyOf(flows);
    }
}
