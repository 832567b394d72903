package org.sirsim.disease.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sirsim.disease.Disease;
import org.sirsim.disease.Flow;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.Stated;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.NamedValuesType;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.Setting;

/** Reads a disease that is made of [compartments] and [[flow]] tables. */
final class CustomDisease {
    private final KeyReader keys;
    private final Space space;
    private final NamedValues values;
    private final DiseaseBuilder builder;
    private final List<String> names;

    CustomDisease(KeyReader keys, Space space, NamedValues values, DiseaseBuilder builder) {
        this.keys = keys;
        this.space = space;
        this.values = values;
        this.builder = builder;
        names = DiseaseReader.compartmentsOf(keys);
    }

    void read() {
        List<Flow> flows = keys.find(Disease.FLOWS).orElse(List.of());
        if (names.isEmpty() || flows.isEmpty()) {
            throw keys.refuse(
                    keys.has(Disease.FLOWS) ? Disease.FLOWS : Disease.COMPARTMENTS,
                    "a custom disease needs both a [compartments] table and at least one [[flow]]");
        }
        if (names.size() > Compartments.MOST) {
            throw keys.refuse(
                    Disease.COMPARTMENTS,
                    "it has " + names.size() + " and the limit is " + Compartments.MOST + " compartments");
        }
        names.forEach(builder::add);
        DiseaseReader.notPeople(keys).forEach(builder::leaveOutOfN);
        for (int i = 0; i < flows.size(); i++) {
            String subject = "flow " + (i + 1);
            Flow flow = flows.get(i);
            try {
                add(
                        flow,
                        new Stated(
                                formulaOf(flow),
                                keys.originOf(Disease.FLOWS).item(i).say(subject + " has the " + nounOf(flow)),
                                Disease.FLOWS.name()));
            } catch (InvalidValue invalid) {
                throw keys.refuse(Disease.FLOWS, new InvalidValue(subject + " " + invalid.reason(), i));
            }
        }
    }

    private static String nounOf(Flow flow) {
        return flow.isAmount() ? "amount" : "rate";
    }

    private Formula formulaOf(Flow flow) {
        if (flow.rate().isPresent()) {
            return Formula.of(flow.rate().getAsDouble());
        }
        String text = flow.rateName().orElseThrow();
        if (text.startsWith("[")) {
            return Setting.read(
                            ((NamedValuesType)
                                            ParameterKey.of(Disease.PARAMETERS).type())
                                    .entry(),
                            text,
                            Origin.NOWHERE)
                    .formula()
                    .formula();
        }
        List<String> known = List.copyOf(values.parameters().keySet());
        // A parameter's name by itself is that parameter however it is spelt, as a key's name is.
        int index = Words.indexOf(text, known);
        try {
            return index >= 0 ? Formula.named(known.get(index)) : Formula.parse(text.strip());
        } catch (InvalidValue invalid) {
            throw new InvalidValue(
                    "has the " + nounOf(flow) + " " + Words.quote(text) + ", but " + Words.ended(invalid.reason()));
        }
    }

    private void add(Flow flow, Stated rate) {
        boolean open = flow.sources().isEmpty() || flow.to().isEmpty();
        if (!space.isWellMixed() && (open || flow.isAmount())) {
            throw new InvalidValue((open
                            ? "lacks " + (flow.to().isEmpty() ? "to" : "from") + ", but here nobody is born or leaves"
                            : "has an amount, but here each person has a chance, so it needs a rate")
                    + ". Only the equations can run it: use model = \"equations\".");
        }
        if (flow.isAmount() && flow.sources().size() > 1) {
            throw new InvalidValue(
                    "has an amount and several compartments in from, so it is not clear how many leave each. Give each its own flow, or use a rate.");
        }
        if (flow.isInfection() && flow.to().isEmpty()) {
            throw new InvalidValue(
                    "is an infection, so it needs the key to, the compartment that the infected enter. If it is not an infection, add infection = false.");
        }
        String to = compartment(flow.to());
        Set<String> seen = new HashSet<>();
        for (String source : flow.sources().isEmpty() ? List.of(DiseaseBuilder.OUTSIDE) : flow.sources()) {
            String from = compartment(source);
            if (from.equals(to) || !seen.add(from)) {
                throw new InvalidValue("goes from " + source + (from.equals(to) ? " to itself." : " twice."));
            }
            for (String by : drivers(flow)) {
                CheckedFlow.Kind kind = flow.isInfection() ? CheckedFlow.Kind.INFECTION : CheckedFlow.Kind.TRANSITION;
                builder.add(new DiseaseBuilder.Link(kind, from, to, by, rate, flow.isAmount()));
            }
        }
    }

    private List<String> drivers(Flow flow) {
        List<String> drivers = flow.drivers().stream().map(this::compartment).toList();
        if (Set.copyOf(drivers).size() < drivers.size()) {
            throw new InvalidValue("names a compartment twice in by.");
        }
        return drivers.isEmpty() ? List.of(DiseaseBuilder.OUTSIDE) : drivers;
    }

    private String compartment(String name) {
        int index = Words.indexOf(name, names);
        if (index < 0 && !name.equals(DiseaseBuilder.OUTSIDE)) {
            throw new InvalidValue(
                    "names " + Words.quote(name) + ", which is not in [compartments]." + Words.suggest(name, names));
        }
        return index < 0 ? name : names.get(index);
    }
}
