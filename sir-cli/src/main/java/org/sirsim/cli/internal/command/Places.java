package org.sirsim.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.groups.Groups;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.Assignment;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.TableEntry;
import org.sirsim.series.CaseFile;
import org.sirsim.series.PlaceSeries;
import org.sirsim.series.Series;
import org.sirsim.series.internal.Populations;

/** The places of a case file, each with its counts and its own size of the scenario. */
final class Places {
    private static final String POPULATION = Disease.POPULATION.name();
    private static final String PARAMETER = Disease.PARAMETERS.name() + "." + POPULATION;

    private final String column;
    private final CheckedScenario scenario;
    private final Optional<Populations> populations;

    /** The name under which a place's population goes into the scenario. */
    private final String sizeKey;

    /** Each place's series, with the quantity that it observes. */
    private final Map<String, List<Map.Entry<String, PlaceSeries>>> series = new LinkedHashMap<>();

    /** Takes a case file that has its options already. */
    Places(String column, CaseFile cases, FitSetup setup, CheckedScenario scenario, Optional<Path> populationsFile) {
        this.column = column;
        this.scenario = scenario;
        sizeKey = populationsFile.isPresent() ? sizeKey(scenario.toBuilder().settings(), setup) : POPULATION;
        populations = populationsFile.map(path -> Populations.read(path, column));
        for (Assignment observed : setup.observed()) {
            for (PlaceSeries each : cases.readBy(column, observed.value())) {
                series.computeIfAbsent(each.place(), place -> new ArrayList<>()).add(Map.entry(observed.name(), each));
            }
        }
    }

    /** Compartments and groups have their own sizes, and only the file can say how those follow from a population. */
    private static String sizeKey(Settings stated, FitSetup setup) {
        if (setup.priors().stream()
                .anyMatch(prior -> Words.indexOf(prior.name(), List.of(POPULATION, PARAMETER)) >= 0)) {
            throw new InputException(
                    "--populations gives each place its population, so population cannot have a prior too.");
        }
        if (TableEntry.entries(stated, Disease.PARAMETERS).containsKey(POPULATION)) {
            return PARAMETER;
        }
        boolean groups = stated.has(Groups.KEY.name());
        if (groups || stated.has(Disease.COMPARTMENTS.name())) {
            throw new InputException("--populations cannot resize this scenario, since its "
                    + (groups ? "[groups] give" : "[compartments] give")
                    + " the people. Add population to its [parameters], and write the sizes with it, as in "
                    + (groups ? "population = [\"0.2*population\", \"0.8*population\"]." : "S = \"population\"."));
        }
        return POPULATION;
    }

    /** Returns the name of the column that names them. */
    String column() {
        return column;
    }

    /** Returns their names, in the order of the file. */
    List<String> names() {
        return List.copyOf(series.keySet());
    }

    /** Returns a place's counts of each observed quantity, or throws the reason why they cannot be read. */
    List<Map.Entry<String, Series>> countsOf(String place) {
        return series.getOrDefault(place, List.of()).stream()
                .map(each -> Map.entry(each.getKey(), each.getValue().series()))
                .toList();
    }

    /** Returns the scenario as the file has it. */
    CheckedScenario scenario() {
        return scenario;
    }

    /** Returns the scenario with a place's population. */
    CheckedScenario scenarioOf(String place) {
        return populations
                .map(all -> scenario.toBuilder()
                        .set(sizeKey, all.of(place), Origin.at("--populations"))
                        .build())
                .orElse(scenario);
    }

    /** Returns what may be wrong with their sizes. Ask after the last {@link #scenarioOf}. */
    List<String> warnings() {
        if (populations.isEmpty()) {
            return List.of(
                    "Every place has the scenario's population of "
                            + Numbers.grouped(Math.round(scenario.plan().population()))
                            + ", which decides how soon it runs out of susceptible people. Give each place its own with --populations.");
        }
        List<String> warnings = new ArrayList<>(populations.get().warnings());
        Settings stated = scenario.toBuilder().settings();
        for (Parameter<Double> key : List.of(Disease.RECOVERED, Disease.VACCINATED)) {
            if (stated.find(key).orElse(0.0) > 0) {
                warnings.add(key.name() + " is the same number of people in every place, whatever its size."
                        + " For a share, write a formula such as " + key.name() + " = \"0.3*N\".");
            }
        }
        return warnings;
    }
}
