package org.sirsim.viewer.internal;

import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.machine.internal.Heap;
import org.sirsim.scenario.internal.Setup;

/** Play, pause, step and rewind. It is used from the event thread, and runs the model on another. */
final class Playback {
    /** The most memory that pictures for rewinding may take. */
    static final long MEMORY = Math.min(64 << 20, Heap.room() / 8);

    interface Listener {
        void show(Moment moment);

        void playingChanged(boolean playing);

        void failed(String message);
    }

    /** A class rather than a record, because asking for one row twice is two requests. */
    private static final class Request {
        final Recording recording;
        final int index;

        Request(Recording recording, int index) {
            this.recording = recording;
            this.index = index;
        }
    }

    private final Executor worker;
    private final Executor ui;
    private final Listener listener;
    private final long memory;
    private volatile Request newest;
    private @Nullable Moment shown;
    private boolean waiting;
    private boolean playing;

    Playback(Setup setup, Executor worker, Executor ui, long memory, Listener listener) {
        this.worker = worker;
        this.ui = ui;
        this.memory = memory;
        this.listener = listener;
        newest = new Request(new Recording(setup, memory), 0);
    }

    Optional<Moment> moment() {
        return Optional.ofNullable(shown);
    }

    /** Returns the day that is on screen, or about to be. */
    double day() {
        return newest.recording.setup().dayOfRow(newest.index);
    }

    boolean isPlaying() {
        return playing;
    }

    /** Changes to another scenario, and shows it on a day. If it was playing, it plays on. */
    void load(Setup setup, double day) {
        request(new Recording(setup, memory), (int)
                Math.floor(day / setup.plan().stride() + 1e-9));
    }

    void toggle() {
        if (!playing && shown != null && !waiting && shown.index() > 0 && (shown.isOver() || shown.isLast())) {
            seek(0);
        }
        setPlaying(!playing);
    }

    /** Moves on by one row, unless the last one asked for is still being worked out. The timer calls this. */
    void tick() {
        if (playing && !waiting) {
            seek(newest.index + 1);
        }
    }

    /** Pauses, and moves by so many rows. */
    void step(int rows) {
        pauseAt(newest.index + rows);
    }

    void pauseAt(int index) {
        setPlaying(false);
        seek(index);
    }

    private void seek(int index) {
        request(newest.recording, index);
    }

    private void request(Recording recording, int index) {
        Request request = new Request(
                recording, Math.max(0, Math.min(index, recording.setup().rows() - 1)));
        newest = request;
        waiting = true;
        worker.execute(() -> serve(request));
    }

    private void serve(Request request) {
        try {
            for (boolean more = true; more && isNewest(request); more = request.recording.hasMoreAhead()) {
                Failures.worded(() -> request.recording.moment(request.index, () -> isNewest(request)))
                        .ifPresent(moment -> ui.execute(() -> deliver(request, moment)));
            }
        } catch (InputException e) {
            ui.execute(() -> fail(request, String.valueOf(e.getMessage())));
        }
    }

    /** Shows even a moment that has been overtaken, so that the picture keeps moving while something is dragged. */
    private void deliver(Request request, Moment moment) {
        shown = moment;
        boolean arrived = isNewest(request) && waiting;
        waiting &= !arrived;
        listener.show(moment);
        if (arrived && (moment.isLast() || (moment.isOver() && moment.index() > 0))) {
            setPlaying(false);
        }
    }

    private void fail(Request request, String message) {
        if (isNewest(request)) {
            waiting = false;
            setPlaying(false);
            listener.failed(message);
        }
    }

    private boolean isNewest(Request request) {
        return request.equals(newest);
    }

    private void setPlaying(boolean now) {
        if (playing != now) {
            playing = now;
            listener.playingChanged(now);
        }
    }
}
