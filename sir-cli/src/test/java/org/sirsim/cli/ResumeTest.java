package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps that are cut short. */
@Timeout(120)
@EnabledOnOs(OS.LINUX)
class ResumeTest {
    private static final String SWEEP =
            "sweep grid --width 150 --height 150 --days 60 --vary beta=0.05:0.24:0.01 --runs 15 --output ?";

    @TempDir
    Path folder;

    /** Starts the sweep, and stops it once it has finished a few rows. */
    private Sir interrupt(String flags, Path file, boolean kill) throws Exception {
        Path partial = Path.of(file + ".partial");
        Path err = folder.resolve("err");
        Process process = Sir.process(Sir.java("-Xint"), SWEEP + flags, file)
                .redirectError(err.toFile())
                .start();
        while (process.isAlive()
                && !(Files.exists(partial) && Files.readAllLines(partial).size() > 7)) {
            Thread.sleep(10);
        }
        if (kill) {
            process.toHandle().destroyForcibly();
        } else {
            process.toHandle().destroy();
        }
        return new Sir(process.waitFor(), "", Files.readString(err));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "txt"})
    void aKilledSweepGoesOnToTheSameBytesAndPlot(String ending) throws Exception {
        Path file = folder.resolve("out." + ending);
        Path whole = folder.resolve("whole." + ending);
        Sir.run(SWEEP + " --seed 4 --plot ?", whole, folder.resolve("whole.png"))
                .lines();
        interrupt(" --seed 4", file, true);
        assertThat(file).doesNotExist();
        assertThat(Files.readString(whole)).startsWith(Files.readString(Path.of(file + ".partial")));
        Files.writeString(Path.of(file + ".partial"), "torn", StandardOpenOption.APPEND);
        assertThat(Sir.run(SWEEP + " --seed 4 --resume --plot ?", file, folder.resolve("out.png"))
                        .err())
                .contains("Going on after");
        assertThat(file).hasSameBinaryContentAs(whole);
        assertThat(folder.resolve("out.png")).hasSameBinaryContentAs(folder.resolve("whole.png"));
        assertThat(folder.toFile().list()).noneMatch(name -> name.contains("partial"));
    }

    @Test
    void onlyTheSameSweepGoesOnAndADrawnSeedIsKept() throws Exception {
        Path file = folder.resolve("out.csv");
        Path partial = folder.resolve("out.csv.partial");
        assertThat(interrupt("", file, false).err()).contains("rows are kept in " + partial, "--resume");
        String kept = Files.readString(partial);
        Sir.run(SWEEP + " --resume --seed 0", file).assertRefused("differs in the seed");
        Sir.run(SWEEP + " --resume --density 0.9", file).assertRefused("differs in the scenario");
        Sir.run(SWEEP.replace("0.24", "0.25") + " --resume", file).assertRefused("differs in the axes");
        assertThat(partial).hasContent(kept);
        Sir.run(SWEEP + " --resume", file).lines();
        Sir.run(
                        SWEEP + " --seed ?",
                        folder.resolve("whole.csv"),
                        kept.lines().toList().get(1).split(",", 0)[2])
                .lines();
        assertThat(file).hasSameBinaryContentAs(folder.resolve("whole.csv"));
    }

    @Test
    void anotherSweepsRowsAreMovedAsideAndNotLost() throws IOException {
        Files.writeString(folder.resolve("out.csv.partial"), "rows");
        assertThat(Sir.run("sweep density --vary gamma=0.1,0.2 --output ?", folder.resolve("out.csv"))
                        .err())
                .contains("is moved to");
        assertThat(folder.resolve("out.csv.partial.1")).hasContent("rows");
        Sir.run("sweep density --vary gamma=0.1,0.2 --resume").assertRefused("--resume would have no effect");
    }

    /** A stand-in for java writes each part, since the script's own logic is what is tested. */
    @Test
    void theClusterScriptJoinsOnlyPartsOfTheSameInputs() throws Exception {
        String start = "cp " + Sir.example("sweep.slurm") + """
             .
            java() { printf 'header\\n%s\\n' "$(cat town.toml)" >"${@: -1}"; }; export -f java; touch sir-cli.jar
            parts() { for part in "$@"; do SLURM_ARRAY_TASK_ID=$part bash sweep.slurm; done; }
            """;
        Sir stale = Sir.shell(
                "bash",
                start
                        + "echo old >town.toml; parts {1..8}; echo new >town.toml; parts 1 2 {4..8}; bash sweep.slurm join",
                folder);
        assertThat(stale.status()).isEqualTo(1);
        assertThat(stale.err()).contains("Part 3 is from an earlier submission");
        assertThat(Sir.shell("bash", start + "parts 3; bash sweep.slurm join; uniq -c sweep.csv | tr -s ' '", folder)
                        .lines())
                .containsExactly(" 1 header", " 8 new");
    }
}
