package org.sirsim.file.internal;

import java.util.List;
import java.util.Optional;
import org.sirsim.scenario.internal.CheckedScenario;

/** A lesson for the viewer: a row of steps, each a few sentences about a scenario. {@link LessonReader} checks it. */
public record Lesson(String title, List<Step> steps) {
    /** What is shown beside the chart. */
    public enum Picture {
        PEOPLE,
        DIAGRAM
    }

    /**
     * One page of a lesson.
     *
     * @param compare another run, which is pinned on the chart
     */
    public record Step(
            String title,
            String text,
            CheckedScenario scenario,
            Picture picture,
            Optional<CheckedScenario> compare,
            Optional<Question> question) {}

    /**
     * Something to guess before playing.
     *
     * @param answer the index of the right choice
     * @param explanation what is shown after a guess, which may be empty
     */
    public record Question(String text, List<String> choices, int answer, String explanation) {
        public String rightChoice() {
            return choices.get(answer);
        }
    }
}
