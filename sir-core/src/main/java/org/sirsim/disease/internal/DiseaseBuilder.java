package org.sirsim.disease.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Program;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Origin;

/** A disease under construction, while its compartments still go by name. */
public final class DiseaseBuilder {
    /** The name of no compartment. */
    static final String OUTSIDE = "";

    private static final List<String> STANDARD_ORDER = Role.letters(Role.values());

    record Link(CheckedFlow.Kind kind, String from, String to, String by, Stated law, boolean isAmount) {
        static Link contact(String from, String to, String by, Formula rate) {
            return new Link(
                    CheckedFlow.Kind.INFECTION,
                    from,
                    to,
                    by,
                    stated(rate, "the infection from " + from + " to " + to),
                    false);
        }

        static Link transition(String from, String to, Formula rate) {
            return new Link(
                    CheckedFlow.Kind.TRANSITION,
                    from,
                    to,
                    OUTSIDE,
                    stated(rate, "the flow from " + from + (to.equals(OUTSIDE) ? "" : " to " + to)),
                    false);
        }

        static Link births(String to, Formula amount) {
            return new Link(
                    CheckedFlow.Kind.TRANSITION, OUTSIDE, to, OUTSIDE, stated(amount, "the flow of births"), true);
        }

        private static Stated stated(Formula rate, String subject) {
            return new Stated(rate, subject.concat(" has the rate"), Disease.FLOWS.name());
        }
    }

    private final boolean custom;
    private final Space space;
    private final NamedValues values;
    private final List<String> names = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<String, Stated> keys = new LinkedHashMap<>();
    private Optional<InfectiousDays> clock = Optional.empty();
    private Optional<Formula> deathRate = Optional.empty();

    DiseaseBuilder(boolean custom, Space space, NamedValues values) {
        this.custom = custom;
        this.space = space;
        this.values = values;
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

    /** Lets formulas use a key by its name, and returns the formula that does. */
    Formula name(Parameter<Double> key, Stated value) {
        keys.put(key.name(), value);
        return Formula.named(key.name());
    }

    void useClock(InfectiousDays range) {
        clock = Optional.of(range);
    }

    /** Adds deaths from every compartment of the living, those that are added later included. */
    void letEverybodyDie(Formula rate) {
        deathRate = Optional.of(rate);
    }

    /** Adds I → Q. People leave Q as they would have left I, unless the disease has its own ways out of Q. */
    public void addQuarantine(Origin origin) {
        String isolated = add(Role.QUARANTINED.letter());
        long cases = finish().compartments().cases();
        if (Long.bitCount(cases) != 1) {
            throw new InputException(origin.say("quarantine needs a compartment named I, or just one that infects."));
        }
        String ill = names.get(Long.numberOfTrailingZeros(cases));
        if (ill.equals(isolated)) {
            throw new InputException(origin.say("quarantine needs the name Q for those who infect nobody."));
        }
        List<Link> exits = new ArrayList<>();
        boolean hasOwnExits = false;
        for (Link link : links) {
            hasOwnExits |= link.from().equals(isolated);
            if (link.kind() == CheckedFlow.Kind.TRANSITION
                    && link.from().equals(ill)
                    && !link.to().equals(isolated)) {
                exits.add(new Link(link.kind(), isolated, link.to(), link.by(), link.law(), link.isAmount()));
            }
        }
        for (Link exit : hasOwnExits ? List.<Link>of() : exits) {
            if (exit.isAmount()) {
                throw new InputException(
                        origin.say(
                                "people leave " + ill
                                        + " by an amount, which cannot be copied for quarantine. Add Q to the compartments, with its own flows out."));
            }
            links.add(exit);
        }
        links.add(new Link(
                CheckedFlow.Kind.QUARANTINE, ill, isolated, OUTSIDE, Link.stated(Formula.of(0), "quarantine"), false));
    }

    public CheckedDisease finish() {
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
        long living = named.all() & ~(custom ? 0 : named.setOf(Role.DEAD));
        List<Link> all = new ArrayList<>(links);
        boolean open = deathRate.isPresent();
        for (int c = 0; c < names.size() && deathRate.isPresent(); c++) {
            if (Compartments.contains(living, c)) {
                all.add(Link.transition(names.get(c), OUTSIDE, deathRate.get()));
            }
        }
        for (Link link : links) {
            open |= link.from().equals(OUTSIDE) || link.to().equals(OUTSIDE);
        }
        DiseaseChecks.names(values, keys.keySet(), names, custom);
        DiseaseFormulas formulas =
                new DiseaseFormulas(values, keys, names, open ? living : 0, space.population(), space.pace());
        List<CheckedFlow> flows = compile(all, formulas);
        CheckedDisease disease = new CheckedDisease(Roles.find(named, flows), flows, clock, custom, formulas);
        DiseaseChecks.numbers(disease);
        return disease;
    }

    private List<CheckedFlow> compile(List<Link> all, DiseaseFormulas formulas) {
        List<CheckedFlow> flows = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        Program program = formulas.program();
        int cell = -1;
        Stated last = null;
        for (Link link : all) {
            String name = link.from() + ">" + link.to() + (link.by().equals(OUTSIDE) ? "" : ":" + link.by());
            while (!taken.add(name)) {
                name += "'";
            }
            // The flows from a list of compartments share one formula.
            cell = last != null && link.law().subject().equals(last.subject())
                    ? cell
                    : formulas.scope().compile(link.law());
            last = link.law();
            flows.add(new CheckedFlow(
                    link.kind(),
                    names.indexOf(link.from()),
                    names.indexOf(link.to()),
                    names.indexOf(link.by()),
                    new CheckedFlow.Law(link.law(), cell, program.start(cell), link.isAmount(), program.drivers(cell)),
                    name));
        }
        return List.copyOf(flows);
    }
}
