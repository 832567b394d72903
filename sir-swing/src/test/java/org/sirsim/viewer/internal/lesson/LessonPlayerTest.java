package org.sirsim.viewer.internal.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sirsim.file.internal.Examples;
import org.sirsim.file.internal.Lesson;
import org.sirsim.file.internal.LessonReader;
import org.sirsim.intervention.Intervention;
import org.sirsim.viewer.internal.widgets.Choices;

class LessonPlayerTest {
    private static final Lesson LESSON = LessonReader.bundled();

    private final Choices choices = Choices.inMemory();
    private final Student student = new Student(choices);
    private final LessonPlayer player = student.player;

    private void goToTheLastStep() {
        player.start(LESSON);
        IntStream.range(1, LESSON.steps().size()).forEach(step -> player.next());
    }

    @Test
    void theLessonIsOfferedAtTheFirstStartOnly() {
        assertThat(player.isOffering()).isTrue();
        assertThat(new Student(choices).player.isOffering()).isFalse();
    }

    @Test
    void aStepOpensAfreshButKeepsItsGuess() {
        player.start(LESSON);
        player.back();
        assertThat(student.page().verdict()).isEmpty();
        player.guess(0);
        player.guess(5);
        student.actions.branch(Intervention.Type.LOCKDOWN);
        student.play();
        player.next();
        assertThat(student.page().guess()).isEmpty();
        player.back();
        assertThat(student.session.scenario()).isSameAs(LESSON.steps().get(0).scenario());
        assertThat(student.shown().index()).isZero();
        assertThat(student.page().verdict()).startsWith("The answer is “More than 600”. Each new case");
        player.guess(2);
        assertThat(student.page().verdict()).startsWith("Right. Each new case");
    }

    @Test
    void aPinnedRunBelongsToItsStep() {
        goToTheLastStep();
        assertThat(student.overlays.chartOverlays().pinned()).hasSize(1);
        player.back();
        assertThat(student.overlays.chartOverlays().pinned()).isEmpty();
    }

    @Test
    void finishingLeavesTheLastScenarioToPlayWith() {
        goToTheLastStep();
        Lesson.Step last = student.page().step();
        player.next();
        assertThat(player.page()).isEmpty();
        assertThat(student.session.scenario()).isSameAs(last.scenario());
    }

    @Test
    void openingSomethingElseEndsTheLesson() {
        goToTheLastStep();
        student.session.open(() -> Examples.scenario("density"), "density", Optional.empty());
        assertThat(player.page()).isEmpty();
        assertThat(student.overlays.chartOverlays().pinned()).isEmpty();
    }
}
