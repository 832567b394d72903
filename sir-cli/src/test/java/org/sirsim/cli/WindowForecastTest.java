package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.file.internal.Examples;
import org.sirsim.internal.io.OutputFile;
import org.sirsim.internal.model.FitSetup;
import org.sirsim.internal.model.Model;
import org.sirsim.viewer.internal.experiments.ForecastRun;
import org.sirsim.viewer.internal.experiments.Outcome;

/** The window's forecast is the command's. */
class WindowForecastTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"seasonal-flu", "boarding-school"})
    void theSameSeedGivesTheSameTableAndRecord(String example) throws IOException {
        FitSetup chosen = FitSetup.EMPTY
                .with(FitSetup.PARTICLES, 100)
                .with(Model.SEED, 5L)
                .with(FitSetup.FORECAST, 14);
        Outcome forecast = ForecastRun.of(Examples.scenario(example), chosen, share -> {});
        Path exported = folder.resolve("f.csv");
        try (OutputFile file = new OutputFile(exported)) {
            forecast.table().writeTo(file, share -> {});
        }
        String command = "forecast " + example + " --particles 100 --seed 5 --forecast 14 --format csv";
        assertThat(Files.readAllLines(exported)).isEqualTo(Sir.run(command).lines());
        String[] figures = Sir.run(command + " --summary").lines().get(1).split(",", 0);
        assertThat(String.join(" ", forecast.report()))
                .contains(
                        Math.round(100 * Double.parseDouble(figures[1])) + "% in the 90% band",
                        "made " + figures[3] + " predictions",
                        "The next count of")
                .doesNotContain("/" + example);
    }
}
