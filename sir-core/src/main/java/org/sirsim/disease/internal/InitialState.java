package org.sirsim.disease.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sirsim.InputException;
import org.sirsim.disease.Compartment;
import org.sirsim.disease.Disease;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.text.internal.InvalidValue;
import org.sirsim.text.internal.Numbers;

/** Who is in which compartment on row 0, as the keys state it. The first compartment is left to the model to fill. */
public final class InitialState {
    /** The keys that give starting counts, by compartment. */
    public static final List<Map.Entry<Role, Parameter<Double>>> KEYS = List.of(
            Map.entry(Role.INFECTIOUS, Disease.INFECTED),
            Map.entry(Role.EXPOSED, Disease.EXPOSED),
            Map.entry(Role.RECOVERED, Disease.RECOVERED),
            Map.entry(Role.VACCINATED, Disease.VACCINATED));

    private final KeyReader keys;
    private final Map<String, Double> counts = new LinkedHashMap<>();

    /** Reads the counts for a population of {@code room}, which holds the default number of cases down. */
    public InitialState(KeyReader keys, double room) {
        this.keys = keys;
        if (DiseaseReader.isCustom(keys)) {
            List<Compartment> compartments = keys.find(Disease.COMPARTMENTS).orElse(List.of());
            compartments.stream().skip(1).forEach(compartment -> counts.put(compartment.name(), compartment.people()));
            return;
        }
        counts.put(Role.EXPOSED.letter(), keys.has(Disease.SIGMA) ? keys.get(Disease.EXPOSED) : 0.0);
        counts.put(Role.RECOVERED.letter(), keys.get(Disease.RECOVERED));
        counts.put(Role.VACCINATED.letter(), keys.get(Disease.VACCINATED));
        double usual = keys.defaultOf(Disease.INFECTED);
        counts.put(
                Role.INFECTIOUS.letter(),
                keys.get(Disease.INFECTED, room - total() > usual ? usual : Math.max(0, Math.min(1, room - total()))));
    }

    public double total() {
        double total = 0;
        for (double count : counts.values()) {
            total += count;
        }
        return total;
    }

    public boolean hasVaccinated() {
        return counts.getOrDefault(Role.VACCINATED.letter(), 0.0) > 0;
    }

    /** Refuses a count that is not whole, with advice on what to do instead. */
    public void requireWhole(String advice) {
        for (Map.Entry<String, Double> count : counts.entrySet()) {
            if (!Numbers.isWhole(count.getValue())) {
                throw refuse(count.getKey(), "people come in whole numbers here" + advice);
            }
        }
    }

    /** Returns the counts in column order, with the first compartment holding the rest of the population. */
    public double[] filling(double population, CheckedDisease disease) {
        if (total() > population * (1 + 1e-15)) {
            String largest = Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            String sum = total() > requireNonNull(counts.get(largest))
                    ? "the starting counts add up to " + Numbers.full(total()) + " and "
                    : "";
            throw refuse(largest, sum + "there are only " + Numbers.full(population) + " people");
        }
        return after(Math.max(0, population - total()), disease);
    }

    /** Returns the counts in column order, with the first compartment as given. */
    public double[] after(double first, CheckedDisease disease) {
        double[] ordered = disease.inOrder(counts);
        ordered[0] = first;
        return ordered;
    }

    private InputException refuse(String compartment, String reason) {
        for (Map.Entry<Role, Parameter<Double>> key : KEYS) {
            if (!DiseaseReader.isCustom(keys) && key.getKey().letter().equals(compartment)) {
                return keys.refuse(key.getValue(), reason);
            }
        }
        int index = new ArrayList<>(counts.keySet()).indexOf(compartment) + 1;
        return keys.refuse(
                Disease.COMPARTMENTS,
                new InvalidValue(
                        "compartment " + compartment + " is " + Numbers.full(requireNonNull(counts.get(compartment)))
                                + ", but " + reason + ".",
                        index));
    }
}
