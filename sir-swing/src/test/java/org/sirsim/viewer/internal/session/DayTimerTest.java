package org.sirsim.viewer.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.sirsim.Scenarios.toml;

import java.util.ArrayDeque;
import java.util.Queue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sirsim.picture.internal.scene.MovingScene;

/** The frames are called by hand, on a clock that the test sets. */
class DayTimerTest {
    private final Queue<Runnable> work = new ArrayDeque<>();
    private final Playback playback = new Playback(
            toml("model='grid';seed=1;width=20;height=20;gamma=0;days=99"),
            work::add,
            Runnable::run,
            1 << 20,
            mock(Playback.Listener.class));
    private long now;
    private double moment;
    private final DayTimer timer = new DayTimer(playback, row -> moment = row, () -> now);

    @BeforeEach
    void play() {
        timer.setMillisForADay(200);
        playback.toggle();
    }

    private double frameAt(long millis) {
        now = millis;
        timer.frame();
        while (!work.isEmpty()) {
            work.remove().run();
        }
        return moment;
    }

    @Test
    void theMomentKeepsPaceWithTheClockThoughFramesDoNotDivideADay() {
        for (int millis = 0; millis <= 2100; millis += 15) {
            assertThat(frameAt(millis) * 200).isBetween(millis - 1e-6, millis + 1e-6);
        }
        assertThat(playback.snapshot().orElseThrow().index()).isEqualTo(11);
    }

    @Test
    void aPauseShowsTheWholeDayAndPlayGoesOnFromThere() {
        frameAt(0);
        assertThat(frameAt(50)).isEqualTo(0.25);
        timer.stop();
        assertThat(moment).isEqualTo(DayTimer.WHOLE_DAYS);
        assertThat(frameAt(60)).isEqualTo(1);
        assertThat(frameAt(160)).isEqualTo(1.5);
    }

    @Test
    void aChangeOfSpeedMakesNobodyJump() {
        frameAt(0);
        frameAt(100);
        timer.setMillisForADay(1000);
        assertThat(frameAt(100)).isEqualTo(0.5);
        assertThat(frameAt(350)).isEqualTo(0.75);
    }

    @Test
    void atHighSpeedEveryFrameIsAWholeDay() {
        timer.setMillisForADay(30);
        for (int day = 1; day <= 3; day++) {
            assertThat(frameAt(29L * day)).isEqualTo(DayTimer.WHOLE_DAYS);
            assertThat(playback.snapshot().orElseThrow().index()).isEqualTo(day);
        }
    }

    @Test
    void itWaitsForASlowModelAndDoesNotRushAfterwards() {
        timer.frame();
        assertThat(frameAt(900)).isEqualTo(DayTimer.WHOLE_DAYS);
        assertThat(frameAt(910)).isEqualTo(1);
        assertThat(frameAt(1010)).isEqualTo(1.5);
    }

    @Test
    void aDayThatWasJumpedToKnowsItsMovesToo() {
        playback.pauseAt(12);
        frameAt(0);
        assertThat(((MovingScene) playback.snapshot().orElseThrow().scene()).movesIn(400, 400))
                .isTrue();
    }
}
