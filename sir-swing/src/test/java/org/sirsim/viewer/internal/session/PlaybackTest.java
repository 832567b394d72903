package org.sirsim.viewer.internal.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sirsim.picture.internal.scene.LatticeScene;

class PlaybackTest {
    private static final String GRID = "model='grid';seed=1;days=40;beta=0.3";

    private final Playback.Listener listener = mock(Playback.Listener.class);
    private final Queue<Runnable> work = new ArrayDeque<>();

    private Playback playback(String keys, Executor worker) {
        Playback playback = new Playback(toml(keys), worker, Runnable::run, 1 << 20, listener);
        playback.pauseAt(0);
        return playback;
    }

    private static void play(Playback playback, int ticks) {
        playback.toggle();
        IntStream.range(0, ticks).forEach(tick -> playback.tick());
    }

    private static Snapshot shown(Playback playback) {
        return playback.snapshot().orElseThrow();
    }

    @Test
    void aTickMovesOnOnlyWhilePlaying() {
        Playback playback = playback(GRID, Runnable::run);
        playback.tick();
        assertThat(shown(playback).index()).isZero();
        play(playback, 3);
        assertThat(shown(playback).row()).isEqualTo(rows(GRID).get(3));
        verify(listener).playingChanged(true);
        verify(listener, never()).playingChanged(false);
    }

    @Test
    void itStopsByItselfWhenNobodyIsInfectedAndPlaysAgainFromTheStart() {
        Playback playback = playback("model='grid';seed=1;beta=0;infectious_days='4..4'", Runnable::run);
        play(playback, 20);
        assertThat(shown(playback).index()).isEqualTo(4);
        verify(listener).playingChanged(false);
        play(playback, 1);
        assertThat(shown(playback).index()).isEqualTo(1);
    }

    @Test
    void ticksDoNotPileUpBehindASlowModelAndOnlyTheLastSeekIsServed() {
        Playback playback = playback(GRID, work::add);
        work.remove().run();
        play(playback, 10);
        assertThat(work).hasSize(1);
        clearInvocations(listener);
        playback.pauseAt(30);
        playback.pauseAt(7);
        work.forEach(Runnable::run);
        verify(listener).show(any());
        assertThat(shown(playback).index()).isEqualTo(7);
    }

    @Test
    void aCertainFutureIsShownAheadButARandomOneIsNot() {
        assertThat(shown(playback("days=90", Runnable::run)).history().rows()).isEqualTo(rows("days=90"));
        assertThat(shown(playback(GRID, Runnable::run)).history().rows()).hasSize(1);
    }

    @Test
    void aFailingRunIsReportedAndStops() {
        Playback playback = playback("model='grid';width=65536;height=65536", Runnable::run);
        play(playback, 1);
        verify(listener, atLeastOnce()).failed(contains("-Xmx"));
        assertThat(playback.isPlaying()).isFalse();
    }

    @Test
    void rewindingPastTheMemoryBoundGivesTheSamePicture() {
        Recording recording = new Recording(toml(GRID), 5 * 64 * 64);
        List<byte[]> first = IntStream.rangeClosed(0, 30)
                .mapToObj(day -> cells(recording, day))
                .toList();
        assertThat(recording.bytes()).isLessThanOrEqualTo(5 * 64 * 64);
        assertThat(cells(recording, 8)).isEqualTo(first.get(8)).isNotEqualTo(first.get(9));
    }

    private static byte[] cells(Recording recording, int day) {
        return ((LatticeScene) recording.snapshot(day, () -> true).orElseThrow().scene()).cells();
    }
}
