package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only shows in a JVM of its own: locales, heaps, pipes and signals. */
@Timeout(120)
class ProcessTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"it, IT", "tr, TR"})
    void outputIsTheSameInEveryLocale(String language, String country) throws Exception {
        String command =
                "equations --METHOD BINOMIAL --INFECTED 1500 --population 1e6 --seed 1 --units fractions --estimates --days 9 --vaccination doses=3";
        assertThat(Sir.finish(
                        Sir.process(Sir.java("-Duser.language=" + language, "-Duser.country=" + country), command)))
                .isEqualTo(Sir.run(command));
    }

    @Test
    void aTableLoadsNoWindowCode() throws Exception {
        assertThat(Sir.finish(Sir.process(Sir.java("-verbose:class"), "grid --days 2 --show"))
                        .out())
                .contains("GridEngine", "peak_day")
                .doesNotContain("java.awt", "javax.swing");
    }

    @Test
    void aMillionDaysStreamInASmallHeap() throws Exception {
        Path file = folder.resolve("long.csv");
        Sir.finish(Sir.process(
                        Sir.java("-Xmx32m"), "equations --method euler --omega 0.01 --days 1000000 --output ?", file))
                .lines();
        try (Stream<String> lines = Files.lines(file)) {
            assertThat(lines.count()).isEqualTo(1_000_002);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grid --width 32768 --height 32768",
                "patches --width 9000 --height 9000",
                "network --population 1e8",
                "equations --method binomial --runs 1000000"
            })
    void workThatWouldNotFitIsRefusedWithTheHeapThatWouldDo(String command) throws Exception {
        Sir.finish(Sir.process(Sir.java("-Xmx256m"), command)).assertRefused("Run java with -Xmx");
    }

    @Test
    void withNoDisplayTheViewerSaysSoInOneLine() throws Exception {
        Sir run = Sir.finish(Sir.process(Sir.java("-Djava.awt.headless=true"), "view"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("needs a display");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        Process process =
                Sir.process(Sir.java(), "equations --days 1000000 --format csv").start();
        assertThat(process.getInputStream().read()).isEqualTo('d');
        process.getInputStream().close();
        assertThat(process.getErrorStream().readAllBytes()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsAFailureWithItsCause() throws Exception {
        for (Sir run : List.of(
                Sir.run("equations --output /dev/full"),
                Sir.finish(Sir.process(Sir.java(), "equations").redirectOutput(new File("/dev/full"))))) {
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).startsWith("sir: Cannot write").hasLineCount(1);
        }
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void anInterruptedRunLeavesTheOldFileAndNothingElse() throws Exception {
        Path file = Files.writeString(folder.resolve("out.csv"), "old");
        Process process = Sir.process(
                        Sir.java(), "grid --width 900 --height 900 --omega 0.1 --days 1000000 --output ?", file)
                .start();
        while (process.isAlive() && Stream.of(folder.toFile().listFiles()).noneMatch(part -> part.length() > 3)) {
            Thread.sleep(20);
        }
        process.destroy();
        assertThat(process.waitFor()).isNotZero();
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void anOutputThatIsAlsoAnInputIsRefused() throws IOException {
        Sir.run("example barrier --into ?", folder).lines();
        Path scenario = folder.resolve("barrier.toml");
        for (Path input : List.of(scenario, folder.resolve(".").resolve("barrier.map"))) {
            String before = Files.readString(input);
            Sir.run("run ? --output ?", scenario, input).assertRefused("is also an input");
            assertThat(input).hasContent(before);
        }
        Sir.run("run ? --plot ? --snapshot ?", scenario, folder.resolve("a.png"), folder.resolve("a.png"))
                .assertRefused("two outputs");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("barrier.toml", "barrier.map");
    }

    private Sir runInStages(int groups, String keys) throws Exception {
        String sizes = String.join(",", Collections.nCopies(groups, "1000"));
        String contacts = IntStream.range(0, groups)
                .mapToObj(group -> "1,".repeat(groups - 1) + "1\n")
                .collect(Collectors.joining());
        Files.writeString(folder.resolve("contacts.csv"), contacts);
        Path file = Files.writeString(
                folder.resolve("stages.toml"),
                "method='euler'\nstep=0.02\ndays=1\nsigma=0.2\nstages=100\nlatent_stages=100\n" + keys
                        + "\n[groups]\ncontacts='contacts.csv'\npopulation=[" + sizes + "]");
        return Sir.finish(Sir.process(Sir.java("-Xmx256m"), "run ?", file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"beta=0.001", "r0=2"})
    void manyGroupsInManyStagesAreRefusedBeforeTheyStart(String key) throws Exception {
        Sir run = runInStages(2000, key);
        run.assertRefused("Run java with -Xmx");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void nearlyAsManyGroupsAsAreAcceptedDoRun() throws Exception {
        runInStages(200, "r0=2").assertRefused("Run java with -Xmx");
        assertThat(runInStages(180, "r0=2\nrt=true").lines()).anyMatch(line -> line.matches("r0 +2"));
    }
}
