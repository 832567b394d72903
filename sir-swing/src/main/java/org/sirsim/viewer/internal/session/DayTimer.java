package org.sirsim.viewer.internal.session;

import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import javax.swing.Timer;

/**
 * The window's one Swing timer. It asks the playback for a new day every so many milliseconds, and in between it tells
 * the picture how far the day has gone, so that people can be drawn on their way.
 */
public final class DayTimer {
    /** The moment that is reported when there are no frames between days: every day is shown whole. */
    public static final double WHOLE_DAYS = Double.POSITIVE_INFINITY;

    /** About 60 frames a second. */
    private static final int FRAME_MILLIS = 16;

    /** A day shorter than this has too few frames for the eye to follow a move. */
    private static final int SHORTEST_GLIDE = 3 * FRAME_MILLIS;

    private final Timer timer = new Timer(FRAME_MILLIS, event -> frame());
    private final Playback playback;
    private final DoubleConsumer picture;
    private final LongSupplier clock;
    private int millisForADay = SHORTEST_GLIDE;
    private long dayBegan;
    private boolean inADay;

    /** @param picture is told the moment of each frame, in rows: 4.25 is a quarter of the way from row 4 to row 5 */
    public DayTimer(Playback playback, DoubleConsumer picture) {
        this(playback, picture, () -> System.nanoTime() / 1_000_000);
    }

    DayTimer(Playback playback, DoubleConsumer picture, LongSupplier millisecondClock) {
        this.playback = playback;
        this.picture = picture;
        clock = millisecondClock;
        timer.setInitialDelay(0);
    }

    public int millisForADay() {
        return millisForADay;
    }

    public void setMillisForADay(int millis) {
        // The day that is under way keeps the share of it that has gone, so nobody jumps.
        long now = clock.getAsLong();
        dayBegan = now - (now - dayBegan) * millis / millisForADay;
        millisForADay = millis;
        timer.setDelay(millis < SHORTEST_GLIDE ? millis : FRAME_MILLIS);
    }

    public void start() {
        timer.start();
    }

    /** Stops, and leaves the picture on a whole day. */
    public void stop() {
        timer.stop();
        inADay = false;
        picture.accept(WHOLE_DAYS);
    }

    void frame() {
        long now = clock.getAsLong();
        long overdue = inADay ? now - dayBegan - millisForADay : 0;
        boolean glides = millisForADay >= SHORTEST_GLIDE;
        if ((overdue >= 0 || !glides) && playback.tick()) {
            // A day that starts a frame late is that much shorter. A longer wait, for a slow model, is not made up.
            dayBegan = now - (overdue >= 0 && overdue <= FRAME_MILLIS ? overdue : 0);
            inADay = true;
        }
        double gone = (double) (now - dayBegan) / millisForADay;
        picture.accept(glides && inADay && gone < 1 ? playback.row() - 1 + gone : WHOLE_DAYS);
    }
}
