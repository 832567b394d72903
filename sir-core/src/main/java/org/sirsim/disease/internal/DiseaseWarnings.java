package org.sirsim.disease.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sirsim.disease.Disease;
import org.sirsim.formula.internal.Stated;
import org.sirsim.parameter.internal.KeyReader;

/** Looks for what runs, but is unlikely to be what the author of a custom disease meant. */
public final class DiseaseWarnings {
    private final CheckedDisease disease;
    private final Compartments compartments;
    private final List<String> warnings = new ArrayList<>();

    private DiseaseWarnings(CheckedDisease disease) {
        this.disease = disease;
        compartments = disease.compartments();
    }

    public static List<String> of(CheckedDisease disease, NamedValues values, KeyReader keys, boolean hasLockdown) {
        DiseaseWarnings found = new DiseaseWarnings(disease);
        if (disease.varies() && disease.compartments().infectious() == 0) {
            found.warnings.add(
                    "No flow counts as an infection caused by infected people, so there is no R0. To mark one, give it infection = true.");
        }
        for (CheckedFlow flow : disease.flows()) {
            if (flow.from() == CheckedFlow.OUTSIDE) {
                found.checkWhatIsCounted(flow);
                found.checkInfectedBirths(
                        flow,
                        hasLockdown
                                ? "A lockdown"
                                : keys.has(Disease.SEASONALITY) ? "The season" : keys.has(Disease.R0) ? "r0" : "");
            }
        }
        int declared = DiseaseReader.compartmentsOf(keys).size();
        if (declared < disease.size()) {
            found.checkSums(values, declared);
            found.checkDeathsOfVaccinated(declared);
        }
        return found.warnings;
    }

    /** A compartment that people drive but never enter holds something else, such as bacteria or a tally. */
    private void checkWhatIsCounted(CheckedFlow arrival) {
        long own = 1L << arrival.to();
        boolean apart = arrival.to() > 0 && compartments.hosts().kinds().contains(own);
        if (apart && (arrival.drivers() & ~own) != 0 && disease.formulas().counts(arrival.to())) {
            String name = compartments.names().get(arrival.to());
            warnings.add(name
                    + " is counted in N, though nobody enters it from another compartment. If it does not hold people, add not_people = [\""
                    + name + "\"].");
        }
    }

    private void checkInfectedBirths(CheckedFlow arrival, String scaledBy) {
        if (!scaledBy.isEmpty() && arrival.isInfection() && (arrival.drivers() & compartments.infected()) != 0) {
            warnings.add(
                    scaledBy + " also scales the births into "
                            + compartments.names().get(arrival.to())
                            + ", since they count as infections, and so changes how many are born. To leave them alone, give that flow infection = false.");
        }
    }

    /** A sum of all the people, such as S + I + R, misses a Q or a V that an intervention adds. */
    private void checkSums(NamedValues values, int declared) {
        long people = compartments.hosts().kinds().get(0);
        long added = compartments.all() & -1L << declared;
        List<String> everybody = compartments.namesOf(people & ~added);
        Stream<Stated> formulas = Stream.concat(
                values.parameters().values().stream(),
                disease.flows().stream().map(flow -> flow.rate().stated()));
        if (everybody.size() > 1
                && formulas.flatMap(stated -> stated.formula().sumsOfNames().stream())
                        .anyMatch(sum -> sum.containsAll(everybody) && !sum.containsAll(compartments.namesOf(added)))) {
            warnings.add("A formula adds up " + String.join(" + ", everybody) + ", which leaves out the people in "
                    + String.join(" and ", compartments.namesOf(added))
                    + ". If it is meant to count everybody, add them to it.");
        }
    }

    private void checkDeathsOfVaccinated(int declared) {
        int vaccinated = compartments.indexOf(Role.VACCINATED);
        if (vaccinated >= declared && waysToDie(vaccinated) < waysToDie(compartments.unvaccinated())) {
            warnings.add(
                    "People in " + compartments.names().get(compartments.unvaccinated())
                            + " die by a fixed amount, which cannot be copied for the vaccinated. Add V to the compartments, with its own flows out.");
        }
    }

    private long waysToDie(int compartment) {
        return disease.flows().stream()
                .filter(flow -> flow.from() == compartment && !flow.isInfection())
                .filter(flow -> flow.to() == CheckedFlow.OUTSIDE
                        || Compartments.contains(compartments.hosts().dead(), flow.to()))
                .count();
    }
}
