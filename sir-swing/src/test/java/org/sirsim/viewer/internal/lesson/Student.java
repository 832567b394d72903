package org.sirsim.viewer.internal.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import java.util.List;
import java.util.function.Predicate;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ControlNames;
import org.sirsim.viewer.internal.session.DefaultScenarios;
import org.sirsim.viewer.internal.session.Jobs;
import org.sirsim.viewer.internal.session.Overlays;
import org.sirsim.viewer.internal.session.Playback;
import org.sirsim.viewer.internal.session.RunActions;
import org.sirsim.viewer.internal.session.Session;
import org.sirsim.viewer.internal.session.Snapshot;
import org.sirsim.viewer.internal.widgets.Choices;

/** Presses and drags through the same code as the window, but with no window and on one thread. */
final class Student {
    final Session session;
    final Playback playback;
    final Overlays overlays;
    final RunActions actions;
    final LessonPlayer player;

    Student(Choices choices) {
        session = new Session(DefaultScenarios.first(), Runnable::run, Runnable::run, this::changed, message -> {
            throw new AssertionError(message);
        });
        playback =
                new Playback(session.scenario(), Runnable::run, Runnable::run, 1 << 22, mock(Playback.Listener.class));
        overlays = new Overlays(new Jobs(Runnable::run, Runnable::run, mock(Jobs.Listener.class)), () -> {});
        actions = new RunActions(session, playback, overlays, () -> {});
        player = new LessonPlayer(session, overlays, choices, mock(LessonPlayer.Listener.class));
    }

    private void changed(CheckedScenario before, CheckedScenario after, Session.Edit change) {
        player.follow(after, change);
        actions.follow(before, after, change);
    }

    LessonPlayer.Page page() {
        return player.page().orElseThrow();
    }

    Snapshot shown() {
        return playback.snapshot().orElseThrow();
    }

    /** Presses Play, and returns the rows once it has stopped by itself. */
    List<SimulationRow> play() {
        playUntil(row -> false);
        return shown().history().rows().subList(0, shown().index() + 1);
    }

    void playUntil(Predicate<SimulationRow> seen) {
        if (!playback.isPlaying()) {
            actions.toggle();
        }
        while (playback.isPlaying() && !seen.test(shown().row())) {
            playback.tick();
        }
    }

    /** Presses Reset, and drags a slider, which must be the step's only one. */
    void resetAndDrag(String control, double value) {
        playback.pauseAt(0);
        assertThat(ControlNames.of(session.scenario().toBuilder())).containsOnlyKeys(control);
        session.edit(
                Session.Edit.KEYS,
                control,
                builder -> ControlNames.of(builder).get(control).set(builder, value, Origin.NOWHERE));
    }
}
