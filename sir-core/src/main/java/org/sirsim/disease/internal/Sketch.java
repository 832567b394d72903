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
public final class Sketch {
    private static final List<String> STANDARD_ORDER = List.of("S", "E", "I", "Q", "H", "R", "D", "V");

    private record Link(
            Arrow.Kind kind,
            String from,
            String to,
            @Nullable String by,
            double rate) {}

    private final boolean custom;
    private final List<String> names = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private Optional<InfectiousDays> clock = Optional.empty();

    Sketch(boolean custom) {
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
        links.add(new Link(Arrow.Kind.INFECTION, add(from), add(to), add(by), rate));
    }

    void transition(String from, String to, double rate) {
        links.add(new Link(Arrow.Kind.TRANSITION, add(from), add(to), null, rate));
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
        String isolated = add("Q");
        if (ill.equals(isolated)) {
            throw new InputException(origin.say("quarantine needs the name Q for those who infect nobody."));
        }
        List<Link> exits = new ArrayList<>();
        boolean hasOwnExits = false;
        for (Link link : links) {
            hasOwnExits |= link.from().equals(isolated);
            if (link.kind() == Arrow.Kind.TRANSITION
                    && link.from().equals(ill)
                    && !link.to().equals(isolated)) {
                exits.add(new Link(link.kind(), isolated, link.to(), null, link.rate()));
            }
        }
        links.addAll(hasOwnExits ? List.of() : exits);
        links.add(new Link(Arrow.Kind.QUARANTINE, ill, isolated, null, 0));
    }

    public FlowChart finish() {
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
        List<Arrow> arrows = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Link link : links) {
            String name = link.from() + ">" + link.to() + (link.by() == null ? "" : ":" + link.by());
            while (!taken.add(name)) {
                name += "'";
            }
            arrows.add(new Arrow(
                    link.kind(),
                    names.indexOf(link.from()),
                    names.indexOf(link.to()),
                    names.indexOf(link.by()),
                    link.rate(),
                    name));
        }
        return new FlowChart(roles(arrows), List.copyOf(arrows), clock, custom);
    }

    /** The infected are the infectious, those on their way to it since being infected, and those in Q or H. */
    private Compartments roles(List<Arrow> arrows) {
        long susceptible = 0;
        long infectious = 0;
        long afterInfection = 0;
        for (Arrow arrow : arrows) {
            if (arrow.isInfection()) {
                susceptible |= 1L << arrow.from();
                infectious |= 1L << arrow.by();
                afterInfection |= 1L << arrow.to();
            }
        }
        long beforeInfectious = infectious;
        for (int round = 0; round < names.size(); round++) {
            for (Arrow arrow : arrows) {
                if (!arrow.isInfection() && !Compartments.contains(susceptible & ~infectious, arrow.from())) {
                    afterInfection |= (afterInfection >>> arrow.from() & 1) << arrow.to();
                    beforeInfectious |= (beforeInfectious >>> arrow.to() & 1) << arrow.from();
                }
            }
        }
        Compartments named = new Compartments(List.copyOf(names), 0, 0, 0);
        long inCare = afterInfection & (named.setOf("Q") | named.setOf("H"));
        return new Compartments(
                named.names(), susceptible, infectious, infectious | (afterInfection & beforeInfectious) | inCare);
    }
}
