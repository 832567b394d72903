package org.sirsim.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.file.internal.Lesson;
import org.sirsim.file.internal.LessonReader;
import org.sirsim.internal.model.Model;

class LessonReaderTest {
    /** Four lines, after which a step lacks only its scenario. A semicolon ends a line. */
    private static final String START = "title='L';[[step]];title='T';text='X';";

    @TempDir
    Path folder;

    private Path write(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace(';', '\n'));
    }

    private Optional<Lesson> find(String lines) throws IOException {
        return LessonReader.find(write("l.toml", lines));
    }

    private Lesson.Step step(String lines) throws IOException {
        return find(lines).orElseThrow().steps().get(0);
    }

    private void refused(String lines, String message) {
        assertThatThrownBy(() -> find(lines))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("l.toml").toString())
                .hasMessageContaining("l.toml" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            picture='people'                      | :2: step 1 has no scenario
            scenario='density';txet='a'           | :6: step 1 has no key "txet". Did you mean text?
            scenario='densty'                     | :5: scenario is "densty", but there is no such file beside the lesson, and no such example. Did you mean density?
            scenario=3                            | :5: scenario is 3, but it must be a table
            [step.scenario]                       | :5: the scenario is empty
            [step.scenario];;# a comment;beta=7   | :8: beta is 7
            [step.scenario];beta=0.2;question='Q' | :7: question is a key of the step, not of its scenario
            scenario='density';controls=['speed'] | :6: controls
            scenario='density';picture='film'     | :6: picture is "film", but it must be people or diagram
            scenario='density';answer='a'         | :2: step 1 has no question
            scenario='density';question='Q'       | :2: step 1 has no choices
            scenario='density';question=' '       | :6: question is empty
            scenario='density';question='Q';choices=['a']                | :7: choices is a list, but it must be a list of 2 to 6
            scenario='density';question='Q';choices=['a','a']            | :7: two of the choices are the same
            scenario='density';question='Q';choices=['a','b']            | :2: step 1 has no answer
            scenario='density';question='Q';choices=['a','b'];answer=2   | :8: answer is 2, but it must be one of the choices: "a" or "b"
            scenario='density';[[step]];scenario='density';title=['a']   | :8: title is a list, but it must be text in quotes
            """)
    void aFaultInAStepIsRefusedAtItsLine(String rest, String message) {
        refused(START + rest, message);
    }

    @Test
    void aFaultOfTheWholeLessonIsRefused() {
        String step = "[[step]];title='T';text='X';scenario='density';";
        refused("version=2;" + START, ":1: version is 2, but this release reads version 1");
        refused(step, ": the lesson has no title");
        refused("beta=1;" + START, ":1: the lesson has no key \"beta\"");
        refused("title='L';[step];title='T'", ":2: each step is headed [[step]]");
        refused("title='L';" + step.repeat(101), ":402: the lesson is over the limit of 100 steps");
        refused("title='L';" + step.replace("X", "x".repeat(601)), ":4: text is over the limit of 600 characters");
    }

    @Test
    void aFaultInAnotherFileNamesBothLines() throws IOException {
        refused(START + "scenario='bad.toml'", ":5: scenario is \"bad.toml\", but there is no such file");
        Path bad = write("bad.toml", "days=5;beta=7");
        refused(START + "scenario='bad.toml'", ":5: " + bad + ":2: beta is 7");
        refused(START + "scenario='l.toml'", ":5: " + folder.resolve("l.toml") + " is a lesson, not a scenario");
    }

    @Test
    void aFileBesideTheLessonComesBeforeAnExampleAndTheStepsControlsBeforeItsOwn() throws IOException {
        write("density", "beta=0.123;controls=['beta']");
        Lesson.Step step = step(START + "scenario='density';controls=['gamma']");
        assertThat(step.scenario().get(Disease.BETA)).contains(0.123);
        assertThat(step.scenario().get(Model.CONTROLS)).contains(List.of("gamma"));
    }

    @Test
    void numbersMayBeChoicesAndControlCodesAreNotShown() throws IOException {
        assertThat(step(START + "scenario='density';question=\"a\\u0007\\tb\";choices=[10, 2.5];answer=2.5")
                        .question())
                .contains(new Lesson.Question("a? b", List.of("10", "2.5"), 1, ""));
    }

    @Test
    void anAnswerIsFoundHoweverItsAccentsWereTyped() throws IOException {
        Lesson.Step step = step(START + "scenario='density';question='Q';choices=['no','s\u00ed'];answer='si\u0301'");
        assertThat(step.question().orElseThrow().answer()).isOne();
    }

    @Test
    void aScenarioIsNoLessonEvenWithAStepOrWithOneInItsNotes() throws IOException {
        assertThat(find("method='rk4';step=0.5;notes=''';[[step]];'''")).isEmpty();
        assertThat(ScenarioFile.read(folder.resolve("l.toml")).get(Model.NOTES).orElseThrow())
                .contains("[[step]]");
    }
}
