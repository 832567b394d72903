package org.sirsim.viewer.internal.lesson;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sirsim.file.internal.Lesson;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.session.Overlays;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.widgets.Choices;

/** Goes through a lesson, opening each step's scenario in the session. It is used from the event thread. */
public final class LessonPlayer {
    private static final String OFFERED = "lessonOffered";

    public interface Listener {
        /** The step, the guess or the offer has changed. */
        void pageChanged();

        /** A step's scenario has been opened. */
        void opened(Lesson.Step step);
    }

    /**
     * Where the student is in a lesson.
     *
     * @param guess the index of the choice that was made at this step
     */
    public record Page(Lesson lesson, int index, Optional<Integer> guess) {
        public Lesson.Step step() {
            return lesson.steps().get(index);
        }

        public boolean isLast() {
            return index == lesson.steps().size() - 1;
        }

        public int choices() {
            return step().question().map(question -> question.choices().size()).orElse(0);
        }

        /** Says whether the guess is right, and why. It is empty until there is a guess. */
        String verdict() {
            return step().question()
                    .flatMap(question -> guess.map(choice -> (choice == question.answer()
                                    ? "Right. "
                                    : "The answer is “" + question.rightChoice() + "”. ")
                            + question.explanation()))
                    .orElse("")
                    .strip();
        }
    }

    private final Session session;
    private final Overlays overlays;
    private final Listener listener;
    private final Map<Integer, Integer> guesses = new HashMap<>();
    private Optional<Lesson> lesson = Optional.empty();
    private int index;
    private boolean offering;

    /** The bundled lesson is on offer only at the first start, which {@code choices} remembers. */
    public LessonPlayer(Session session, Overlays overlays, Choices choices, Listener listener) {
        this.session = session;
        this.overlays = overlays;
        this.listener = listener;
        offering = !choices.is(OFFERED);
        choices.set(OFFERED, true);
    }

    public Optional<Page> page() {
        return lesson.map(current -> new Page(current, index, Optional.ofNullable(guesses.get(index))));
    }

    boolean isOffering() {
        return offering;
    }

    /** Replaces the scenario with the first step's. The caller has asked about unsaved work. */
    public void start(Lesson chosen) {
        lesson = Optional.of(chosen);
        offering = false;
        guesses.clear();
        open(chosen, 0);
    }

    /** Goes on, or ends the lesson after its last step. What was changed in a step is dropped without asking. */
    public void next() {
        page().ifPresent(page -> {
            if (page.isLast()) {
                close();
            } else {
                open(page.lesson(), index + 1);
            }
        });
    }

    public void back() {
        lesson.filter(any -> index > 0).ifPresent(current -> open(current, index - 1));
    }

    private void open(Lesson current, int wanted) {
        index = wanted;
        Lesson.Step step = current.steps().get(wanted);
        overlays.clear();
        session.open(step::scenario, step.title(), Optional.empty());
        session.afterEdits(() -> {
            if (session.scenario().equals(step.scenario())) {
                step.compare().ifPresent(overlays::pin);
                listener.opened(step);
            }
        });
        listener.pageChanged();
    }

    public void guess(int choice) {
        if (page().filter(page -> choice < page.choices()).isPresent()) {
            guesses.put(index, choice);
            listener.pageChanged();
        }
    }

    /** Ends the lesson, or declines the offer. The scenario stays, to be played with. */
    public void close() {
        lesson = Optional.empty();
        offering = false;
        listener.pageChanged();
    }

    /** Ends the lesson when the user opens something else, since the next step would replace that without asking. */
    public void follow(CheckedScenario after, Session.Edit change) {
        if (change == Session.Edit.OPENED
                && lesson.isPresent()
                && lesson.get().steps().stream()
                        .noneMatch(step -> step.scenario().equals(after))) {
            overlays.clear();
            close();
        }
    }
}
