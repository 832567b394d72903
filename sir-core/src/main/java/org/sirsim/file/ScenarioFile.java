package org.sirsim.file;

import java.nio.file.Path;
import org.sirsim.file.internal.ScenarioReader;
import org.sirsim.file.internal.ScenarioWriter;
import org.sirsim.internal.io.TextFile;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;

/** Reads and writes scenario files. */
public final class ScenarioFile {
    private ScenarioFile() {}

    /** Reads a file. Paths in it are relative to that file. */
    public static Scenario read(Path file) {
        return ScenarioReader.read(file).build();
    }

    /** Reads the text of a file. Paths in it are relative to the working folder. */
    public static Scenario parse(String toml) {
        return ScenarioReader.read(TextFile.of("scenario", toml), Path.of("")).build();
    }

    /**
     * Writes every key in force, the seed included, so that the file gives the same rows. With a [fit] table, the method
     * and the first cases are written only if they were stated, so that it gives the same fit and forecast too. The
     * file is written whole or not at all.
     */
    public static void write(Scenario scenario, Path file) {
        ScenarioWriter.write(CheckedScenario.of(scenario), file);
    }
}
