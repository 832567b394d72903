package org.sirsim.viewer.internal.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.file.internal.Examples;
import org.sirsim.internal.model.Model;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/** The counts that a scenario comes with: those that its [fit] table observes first, or an example's file of its own name. */
public final class ScenarioCounts {
    private ScenarioCounts() {}

    /** Returns one of the [fit] table's lists. */
    public static List<String> listed(CheckedScenario scenario, String key) {
        return scenario.get(Model.FIT).orElse(Map.of()).get(key) instanceof List<?> items
                ? items.stream().map(Object::toString).toList()
                : List.of();
    }

    static Optional<Series> of(CheckedScenario scenario, Optional<String> example) {
        Map<String, Object> fit = scenario.get(Model.FIT).orElse(Map.of());
        List<String> observed = listed(scenario, "observe");
        if (fit.get("data") instanceof Path file && !observed.isEmpty()) {
            CaseFile cases = CaseFile.of(file);
            for (String filter : listed(scenario, "where")) {
                cases = SeriesOptions.where(cases, filter);
            }
            for (ParameterKey<?> key : SeriesOptions.keys()) {
                Object value = fit.get(key.name());
                cases = value == null ? cases : SeriesOptions.with(cases, key, value, Origin.NOWHERE);
            }
            return Optional.of(
                    cases.read(observed.get(0).substring(observed.get(0).indexOf('=') + 1)));
        }
        return example.map(name -> Examples.path(name).resolveSibling(name + ".csv"))
                .filter(Files::exists)
                .map(CaseFile::of)
                .flatMap(cases -> cases.columns().stream()
                        .filter(CaseFile.Column::holdsNumbers)
                        .findFirst()
                        .map(column -> cases.read(column.name())));
    }
}
