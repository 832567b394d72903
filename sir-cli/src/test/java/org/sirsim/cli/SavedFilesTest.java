package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.file.ScenarioFile;

/** Files that a release saved must open whole in every later one. Never edit or regenerate them. */
class SavedFilesTest {
    private static final Path SAVED = Path.of("src", "test", "resources", "saved", "1.0.0");

    @ParameterizedTest
    @ValueSource(strings = {"equations", "custom", "painted", "mapped", "patches", "network", "hospital"})
    void everyKeyOfASavedScenarioIsStillInForce(String name, @TempDir Path folder) throws IOException {
        Path file = SAVED.resolve(name + ".toml");
        ScenarioFile.write(ScenarioFile.read(file), folder.resolve("again.toml"));
        // The way to a data file differs from the new folder.
        assertThat(Files.readString(folder.resolve("again.toml"))
                        .replaceAll("\"[^\"\n]*/", "\"")
                        .lines())
                .containsSubsequence(Files.readAllLines(file).stream()
                        .filter(line -> !line.startsWith("version"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"painted", "mapped"})
    void aSavedGridStillHasItsCells(String name) {
        assertThat(Sir.run("run ? --show --days 0", SAVED.resolve(name + ".toml"))
                        .lines())
                .containsSequence("SSI.V", "R.SSE", "SSSSS");
    }
}
