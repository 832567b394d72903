package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sirsim.file.internal.Lesson;
import org.sirsim.file.internal.LessonReader;

/** What a teacher does with a lesson's file. */
class LessonCommandsTest {
    @TempDir
    Path folder;

    @Test
    void theBundledLessonIsPrintedOrWrittenOutAsAStart() throws IOException {
        Sir.run("example lesson --into ?", folder).lines();
        Path copy = folder.resolve("lesson.toml");
        assertThat(copy)
                .content(java.nio.charset.StandardCharsets.UTF_8)
                .isEqualToNormalizingNewlines(Sir.run("example lesson").out());
        assertThat(LessonReader.find(copy).orElseThrow().steps())
                .hasSameSizeAs(LessonReader.bundled().steps());
    }

    @Test
    void runSaysWhatALessonIsAndViewRefusesABadOneInTheTerminal() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.toml"), "title = 'L'\n[[step]]\ntitle = 'T'");
        Sir run = Sir.run("run ?", file);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("mine.toml is a lesson, not a scenario", "sir view");
        assertThat(Sir.run("view ?", file).err()).contains("mine.toml:2: step 1 has no scenario");
    }

    @Test
    void aModelWithNoDiagramCannotShowOne() throws IOException {
        Path file = Files.writeString(
                folder.resolve("mine.toml"),
                "title='L'\n[[step]]\ntitle='T'\ntext='X'\nscenario='hospital'\npicture='diagram'");
        assertThat(Sir.run("view ?", file).err())
                .contains("mine.toml:6: picture is \"diagram\", but the hospital model has no diagram");
    }

    @Test
    void theManualsLessonOpensAndItsAnswerIsRight() throws IOException {
        String page = Files.readString(Sir.ROOT.resolve("docs/viewer-lessons.md"));
        Path file = Files.writeString(
                folder.resolve("manual.toml"), page.split("```toml", -1)[1].split("```", -1)[0]);
        Lesson.Step step = LessonReader.find(file).orElseThrow().steps().get(1);
        assertThat(step.question().orElseThrow().rightChoice()).isEqualTo("Lowers it");
        assertThat(step.scenario().run().summary().figures().get("peak_infected"))
                .isLessThan(
                        step.compare().orElseThrow().run().summary().figures().get("peak_infected"));
    }
}
