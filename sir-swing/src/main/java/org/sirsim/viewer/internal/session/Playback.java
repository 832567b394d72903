package org.sirsim.viewer.internal.session;

import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Heap;
import org.sirsim.scenario.internal.CheckedScenario;

/** Play, pause, step and rewind. It is used from the event thread, and runs the model on another. */
public final class Playback {
    /** The most memory that pictures for rewinding may take. */
    public static final long MEMORY = Math.min(64 << 20, Heap.room() / 8);

    public interface Listener {
        void show(Snapshot snapshot);

        void playingChanged(boolean playing);

        void failed(String message);
    }

    /** A class rather than a record, because asking for one row twice is two requests. */
    private static final class Seek {
        final Recording recording;
        final int index;

        Seek(Recording recording, int index) {
            this.recording = recording;
            this.index = index;
        }
    }

    private final Executor worker;
    private final Executor ui;
    private final Listener listener;
    private final long memory;
    private volatile Seek newest;
    private @Nullable Snapshot shown;
    private boolean waiting;
    private boolean playing;

    public Playback(CheckedScenario scenario, Executor worker, Executor ui, long memory, Listener listener) {
        this.worker = worker;
        this.ui = ui;
        this.memory = memory;
        this.listener = listener;
        newest = new Seek(new Recording(scenario, memory), 0);
    }

    public Optional<Snapshot> snapshot() {
        return Optional.ofNullable(shown);
    }

    /** Returns the day that is on screen, or about to be. */
    double day() {
        return newest.recording.scenario().dayOfRow(newest.index);
    }

    /** Returns the row that is on screen, or about to be. */
    int row() {
        return newest.index;
    }

    public boolean isPlaying() {
        return playing;
    }

    /** Changes to another scenario, and shows it on a day. If it was playing, it plays on. */
    void load(CheckedScenario scenario, double day) {
        request(new Recording(scenario, memory), (int)
                Math.floor(day / scenario.plan().stride() + 1e-9));
    }

    void toggle() {
        if (!playing && shown != null && !waiting && shown.index() > 0 && (shown.isOver() || shown.isLast())) {
            seek(0);
        }
        setPlaying(!playing);
    }

    /** Moves on by one row, unless the last one asked for is still being worked out, and tells whether it did. */
    public boolean tick() {
        boolean ready = playing && !waiting;
        if (ready) {
            seek(newest.index + 1);
        }
        return ready;
    }

    /** Pauses, and moves by so many rows. */
    public void step(int rows) {
        pauseAt(newest.index + rows);
    }

    public void pauseAt(int index) {
        setPlaying(false);
        seek(index);
    }

    private void seek(int index) {
        request(newest.recording, index);
    }

    private void request(Recording recording, int index) {
        Seek request = new Seek(
                recording, Math.max(0, Math.min(index, recording.scenario().rows() - 1)));
        newest = request;
        waiting = true;
        worker.execute(() -> serve(request));
    }

    private void serve(Seek request) {
        try {
            for (boolean more = true; more && isNewest(request); more = request.recording.hasMoreAhead()) {
                Failures.worded(() -> request.recording.snapshot(request.index, () -> isNewest(request)))
                        .ifPresent(snapshot -> ui.execute(() -> deliver(request, snapshot)));
            }
        } catch (InputException e) {
            ui.execute(() -> fail(request, String.valueOf(e.getMessage())));
        }
    }

    /** Shows even a snapshot that has been overtaken, so that the picture keeps moving while something is dragged. */
    private void deliver(Seek request, Snapshot snapshot) {
        shown = snapshot;
        boolean arrived = isNewest(request) && waiting;
        waiting &= !arrived;
        listener.show(snapshot);
        if (arrived && (snapshot.isLast() || (snapshot.isOver() && snapshot.index() > 0))) {
            setPlaying(false);
        }
    }

    private void fail(Seek request, String message) {
        if (isNewest(request)) {
            waiting = false;
            setPlaying(false);
            listener.failed(message);
        }
    }

    private boolean isNewest(Seek request) {
        return request.equals(newest);
    }

    private void setPlaying(boolean now) {
        if (playing != now) {
            playing = now;
            listener.playingChanged(now);
        }
    }
}
