package org.sirsim.viewer.internal.experiments;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.TableEntry;
import org.sirsim.viewer.internal.session.Tunables;

/** Keeps people whole on the screen when a fit or a sweep starts the run from a fraction of a person. */
final class WholePeople {
    private WholePeople() {}

    /** Returns what was found, shown in whole people if the user's own scenario is. */
    static CheckedScenario keep(CheckedScenario own, CheckedScenario found) {
        if (own.plan().units() != Units.PEOPLE || found.plan().units() != Units.EXACT) {
            return found;
        }
        return withWholePopulation(found)
                .map(whole -> whole.toBuilder()
                        .setText("units", Words.of(Units.PEOPLE))
                        .build())
                .orElse(found);
    }

    /** Whole people can only add up to a whole population. The largest number that it depends on takes up the fraction. */
    private static Optional<CheckedScenario> withWholePopulation(CheckedScenario scenario) {
        if (Numbers.isWhole(scenario.plan().population())) {
            return Optional.of(scenario);
        }
        Map<String, Double> numbers = new LinkedHashMap<>(Tunables.of(scenario));
        TableEntry.entries(scenario.resolved(), Disease.COMPARTMENTS).forEach((name, value) -> {
            if (value instanceof Number people) {
                numbers.put(name, people.doubleValue());
            }
        });
        return numbers.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .flatMap(number -> adjusting(number.getKey(), number.getValue(), scenario).stream())
                .findFirst();
    }

    private static Optional<CheckedScenario> adjusting(String name, double value, CheckedScenario scenario) {
        double population = scenario.plan().population();
        try {
            double slope = with(name, value + 1, scenario).plan().population() - population;
            return slope == 0
                    ? Optional.empty()
                    : Optional.of(with(name, value + (Math.rint(population) - population) / slope, scenario))
                            .filter(adjusted -> Numbers.isWhole(adjusted.plan().population()));
        } catch (InputException cannotChange) {
            return Optional.empty();
        }
    }

    private static CheckedScenario with(String name, double value, CheckedScenario scenario) {
        return scenario.toBuilder().set(name, value, Origin.NOWHERE).build();
    }
}
