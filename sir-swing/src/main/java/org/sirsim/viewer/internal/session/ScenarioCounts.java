package org.sirsim.viewer.internal.session;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sirsim.file.internal.Examples;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;

/** The counts that a scenario comes with: those that its [fit] table observes first, or an example's file of its own name. */
final class ScenarioCounts {
    private ScenarioCounts() {}

    static Optional<Series> of(CheckedScenario scenario, Optional<String> example) {
        List<Map.Entry<String, Series>> observed =
                FitSetup.EMPTY.over(scenario.toBuilder().settings()).read();
        if (!observed.isEmpty()) {
            return Optional.of(observed.get(0).getValue());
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
