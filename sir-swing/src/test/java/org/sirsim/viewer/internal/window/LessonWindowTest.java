package org.sirsim.viewer.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.verifyNoInteractions;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.sirsim.file.internal.Lesson;
import org.sirsim.file.internal.LessonReader;
import org.sirsim.intervention.Intervention;

/** Follows a lesson in the real window. */
class LessonWindowTest extends WindowRig {
    private void awaitStep(String title) {
        await(snapshot -> window.session.title().equals(title));
        robot.waitForIdle();
    }

    private void pressWithAlt(int key) {
        robot.pressKeyWhileRunning(KeyEvent.VK_ALT, () -> robot.pressAndReleaseKeys(key));
    }

    @Test
    void everyStepFitsTheStripOfASmallWindowAndNoneAsksToSave() {
        ui(() -> window.frame.setSize(1024, 768));
        frame.button("Start the lesson").click();
        for (Lesson.Step step : LessonReader.bundled().steps()) {
            awaitStep(step.title());
            // A wrong guess has the longest answer.
            press(step.question().orElseThrow().answer() == 0 ? "Choice 2" : "Choice 1");
            assertThat(text("Answer")).endsWith(step.question().orElseThrow().explanation());
            JTextArea text = part("Lesson text", JTextArea.class);
            ui(() -> {
                assertThat(window.stage.showsDiagram()).isEqualTo(step.picture() == Lesson.Picture.DIAGRAM);
                assertThat(text.getParent().getHeight()).as(step.title()).isLessThanOrEqualTo(130);
                assertThat(text.getParent().getComponents())
                        .allMatch(part -> part.getHeight() >= part.getPreferredSize().height);
                window.actions.branch(Intervention.Type.LOCKDOWN);
            });
            press("Next step");
        }
        awaitShown("Lesson text", false);
        verifyNoInteractions(dialogs);
    }

    @Test
    void theKeyboardGuessesAndTurnsThePageAndSpaceStillPlays() {
        menu("Lesson: Start the lesson");
        awaitStep("One case");
        frame.focus();
        pressWithAlt(KeyEvent.VK_3);
        await(snapshot -> window.lessons.page().orElseThrow().guess().isPresent());
        assertThat(text("Answer")).startsWith("Right.");
        pressWithAlt(KeyEvent.VK_RIGHT);
        awaitStep("The curve");
        frame.button("Next step").focus().pressAndReleaseKeys(KeyEvent.VK_SPACE);
        awaitStep("R₀ and the threshold");
        robot.pressAndReleaseKeys(KeyEvent.VK_LEFT);
        await(snapshot -> snapshot.readings().r0() < 2.95);
        robot.pressAndReleaseKeys(KeyEvent.VK_SPACE);
        await(snapshot -> snapshot.index() > 0);
        assertThat(text("Lesson step")).isEqualTo("3 of 11");
    }

    @Test
    void theVaccinatedSlideUpToAllButTheFirstCases() {
        menu("Lesson: Start the lesson");
        awaitStep("One case");
        ui(() -> IntStream.range(0, 8).forEach(step -> window.lessons.next()));
        awaitStep("Vaccination and herd immunity");
        JSlider slider = part("vaccinated slider", JSlider.class);
        ui(() -> slider.setValue(slider.getMaximum()));
        assertThat(await(snapshot -> snapshot.row().get("S") == 0).row().get("V"))
                .isEqualTo(773);
    }

    @Test
    void aTeachersTextIsNeverTakenForMarkup() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.toml"), """
                title = "L"
                [[step]]
                title = "<html><b>T"
                text = "<html>I < S"
                scenario = "density"
                question = "<html><i>Q"
                choices = ["<html><u>A", "B"]
                answer = "B"
                """);
        ui(() -> window.files.open(file));
        awaitStep("<html><b>T");
        assertThat(text("Lesson text")).isEqualTo("<html>I < S");
        for (String name : new String[] {"Lesson title", "Question", "Choice 1"}) {
            assertThat(part(name, JComponent.class).getClientProperty(BasicHTML.propertyKey))
                    .as(name)
                    .isNull();
        }
    }
}
