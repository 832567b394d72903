package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.disease.Disease;
import org.sirsim.file.ScenarioFile;
import org.sirsim.file.internal.Examples;
import org.sirsim.file.internal.Lesson;
import org.sirsim.file.internal.LessonReader;
import org.sirsim.internal.model.Model;
import org.sirsim.intervention.Intervention;
import org.sirsim.intervention.internal.InterventionBuilder;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.Models;

/** Files that a release saved must open whole in every later one. Never edit or regenerate them. */
class SavedFilesTest {
    private static final Path SAVED = Path.of("src", "test", "resources", "saved");

    static List<Path> scenarios() throws IOException {
        try (Stream<Path> files = Files.walk(SAVED)) {
            return files.filter(file -> file.toString().endsWith(".toml")
                            && !file.toString().endsWith(".lesson.toml"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void everyKeyIsInSomeSavedFile() throws IOException {
        Set<String> saved = new HashSet<>();
        for (Path file : scenarios()) {
            CheckedScenario scenario = CheckedScenario.of(ScenarioFile.read(file));
            saved.addAll(scenario.plain().keySet());
            scenario.checkedInterventions()
                    .forEach(each -> each.resolved().plain().keySet().forEach(key -> saved.add("intervention." + key)));
        }
        assertThat(saved)
                .containsAll(Models.all().stream()
                        .flatMap(model -> model.keys().stream())
                        .map(ParameterKey::name)
                        .toList())
                .containsAll(Stream.of(Intervention.Type.values())
                        .flatMap(type -> InterventionBuilder.keysOf(type).stream())
                        .map(key -> "intervention." + key.name())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void everyKeyOfASavedScenarioIsStillInForce(Path file, @TempDir Path folder) throws IOException {
        ScenarioFile.write(ScenarioFile.read(file), folder.resolve("again.toml"));
        // The way to a data file differs from the new folder.
        assertThat(Files.readString(folder.resolve("again.toml"))
                        .replaceAll("\"[^\"\n]*saved/[^/]*/", "\"")
                        .lines())
                .containsSubsequence(Files.readAllLines(file).stream()
                        .filter(line -> !line.startsWith("version"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"painted", "mapped"})
    void aSavedGridStillHasItsCells(String name) {
        assertThat(Sir.run("run ? --show --days 0", SAVED.resolve("1.0.0").resolve(name + ".toml"))
                        .lines())
                .containsSequence("SSI.V", "R.SSE", "SSSSS");
    }

    @Test
    void aLessonWithEveryKeyOpensWhole() {
        Path folder = SAVED.resolve("1.2.0");
        Lesson lesson =
                LessonReader.find(folder.resolve("every-key.lesson.toml")).orElseThrow();
        assertThat(lesson.title()).isEqualTo("Water and doses");
        assertThat(lesson.steps())
                .extracting(Lesson.Step::title, Lesson.Step::text, Lesson.Step::picture)
                .containsExactly(
                        tuple("Inline", "A scenario of its own, over two lines.", Lesson.Picture.DIAGRAM),
                        tuple("From a file", "Its data lie beside it.", Lesson.Picture.PEOPLE));
        Lesson.Step inline = lesson.steps().get(0);
        assertThat(inline.question())
                .contains(new Lesson.Question(
                        "How many?", List.of("Few", "Half", "All"), 1, "The lockdown saves the others."));
        assertThat(inline.scenario().get(Model.CONTROLS)).contains(List.of("r0", "lockdown.reduction"));
        assertThat(inline.scenario().run().rows())
                .isEqualTo(
                        ScenarioFile.parse("days=40\nr0=2.5\n[[intervention]]\ntype='lockdown'\nfrom=9\nreduction=0.3")
                                .run()
                                .rows());
        assertThat(inline.compare().orElseThrow().plain())
                .isEqualTo(Examples.scenario("density").plain());
        Lesson.Step named = lesson.steps().get(1);
        assertThat(named.scenario().run().rows())
                .isEqualTo(ScenarioFile.read(folder.resolve("doses.toml")).run().rows());
        assertThat(named.compare().orElseThrow().get(Disease.BETA)).contains(0.21);
    }
}
