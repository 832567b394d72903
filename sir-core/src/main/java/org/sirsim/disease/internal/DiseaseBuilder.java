package org.sirsim.disease.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.text.internal.Words;

/** A disease under construction, while its compartments still go by name. */
public final class DiseaseBuilder {
    private static final List<String> STANDARD_ORDER = Role.letters(Role.values());

    private record Link(
            CheckedFlow.Kind kind,
            String from,
            String to,
            @Nullable String by,
            double rate) {}

    private final boolean custom;
    private final List<String> names = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private Optional<InfectiousDays> clock = Optional.empty();

    DiseaseBuilder(boolean custom) {
        this.custom = custom;
    }

    /** Adds a compartment unless it is there, and returns its name as declared. */
    public String add(String name) {
        if (Words.indexOf(name, names) < 0) {
            names.add(name);
        }
        return names.get(Words.indexOf(name, names));
    }

    void infection(String from, String to, String by, double rate) {
        links.add(new Link(CheckedFlow.Kind.INFECTION, add(from), add(to), add(by), rate));
    }

    void transition(String from, String to, double rate) {
        links.add(new Link(CheckedFlow.Kind.TRANSITION, add(from), add(to), null, rate));
    }

    void useClock(InfectiousDays range) {
        clock = Optional.of(range);
    }

    /** Adds I → Q. People leave Q as they would have left I, unless the disease has its own ways out of Q. */
    public void addQuarantine(Origin origin) {
        long cases = finish().compartments().cases();
        if (Long.bitCount(cases) != 1) {
            throw new InputException(origin.say("quarantine needs a compartment named I, or just one that infects."));
        }
        String ill = names.get(Long.numberOfTrailingZeros(cases));
        String isolated = add(Role.QUARANTINED.letter());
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
                exits.add(new Link(link.kind(), isolated, link.to(), null, link.rate()));
            }
        }
        links.addAll(hasOwnExits ? List.of() : exits);
        links.add(new Link(CheckedFlow.Kind.QUARANTINE, ill, isolated, null, 0));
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
        List<CheckedFlow> flows = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Link link : links) {
            String name = link.from() + ">" + link.to() + (link.by() == null ? "" : ":" + link.by());
            while (!taken.add(name)) {
                name += "'";
            }
            flows.add(new CheckedFlow(
                    link.kind(),
                    names.indexOf(link.from()),
                    names.indexOf(link.to()),
                    names.indexOf(link.by()),
                    link.rate(),
                    name));
        }
        return new CheckedDisease(roles(flows), List.copyOf(flows), clock, custom);
    }

    /** The infected are the infectious, those on their way to it since being infected, and those in Q or H. */
    private Compartments roles(List<CheckedFlow> flows) {
        long susceptible = 0;
        long infectious = 0;
        long afterInfection = 0;
        for (CheckedFlow flow : flows) {
            if (flow.isInfection()) {
                susceptible |= 1L << flow.from();
                infectious |= 1L << flow.by();
                afterInfection |= 1L << flow.to();
            }
        }
        long beforeInfectious = infectious;
        for (int round = 0; round < names.size(); round++) {
            for (CheckedFlow flow : flows) {
                if (!flow.isInfection() && !Compartments.contains(susceptible & ~infectious, flow.from())) {
                    afterInfection |= (afterInfection >>> flow.from() & 1) << flow.to();
                    beforeInfectious |= (beforeInfectious >>> flow.to() & 1) << flow.from();
                }
            }
        }
        Compartments named = new Compartments(List.copyOf(names), 0, 0, 0);
        long inCare = afterInfection & (named.setOf(Role.QUARANTINED) | named.setOf(Role.IN_HOSPITAL));
        return new Compartments(
                named.names(), susceptible, infectious, infectious | (afterInfection & beforeInfectious) | inCare);
    }
}
