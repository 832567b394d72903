package org.sirsim.viewer.internal.window;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javax.swing.SwingUtilities;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.sirsim.benchmark.Workload;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.viewer.internal.widgets.Appearance;
import org.sirsim.viewer.internal.widgets.Choices;
import org.sirsim.viewer.internal.widgets.SwingDialogs;

/**
 * Plays 100 days of the standard workload in the real window, at 30 ms a day, so the score is the time for one day. It
 * also prints the longest that one event held the event thread. It needs a display.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(ViewerBenchmark.DAYS)
@Warmup(iterations = 1)
@Measurement(iterations = 5)
@Fork(value = 1, jvmArgs = "-Xmx1g")
public class ViewerBenchmark {
    static final int DAYS = 100;

    @Param({"256", "2048"})
    public int side;

    private final AtomicLong longest = new AtomicLong();
    private final Semaphore stopped = new Semaphore(0);
    private ViewerWindow window;

    @Setup(Level.Trial)
    public void open() throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            Appearance appearance = new Appearance(Choices.inMemory());
            appearance.install();
            window = new ViewerWindow(appearance, SwingDialogs::new, () -> {});
            window.frame.setVisible(true);
        });
        Toolkit.getDefaultToolkit().getSystemEventQueue().push(new EventQueue() {
            @Override
            protected void dispatchEvent(AWTEvent event) {
                long start = System.nanoTime();
                boolean playing = window.playback.isPlaying();
                super.dispatchEvent(event);
                longest.accumulateAndGet(System.nanoTime() - start, Math::max);
                if (playing && !window.playback.isPlaying()) {
                    stopped.release();
                }
            }
        });
    }

    @Setup(Level.Iteration)
    public void load() throws Exception {
        SwingUtilities.invokeAndWait(() -> window.session.open(
                () -> CheckedScenario.of(Workload.standard(side).days(DAYS).build()), "Benchmark", Optional.empty()));
        Thread.sleep(1500);
        // A run this short would be slowed down. Eight notches faster and then two slower is 30 ms a day.
        SwingUtilities.invokeAndWait(() -> {
            window.controls.changeSpeed(8);
            window.controls.changeSpeed(-2);
        });
        longest.set(0);
    }

    @Benchmark
    public void day() throws InterruptedException {
        SwingUtilities.invokeLater(window.actions::toggle);
        stopped.acquire();
    }

    @TearDown(Level.Iteration)
    public void report() {
        System.out.print("(longest event " + longest.get() / 1_000_000 + " ms) ");
    }

    @TearDown(Level.Trial)
    public void close() throws Exception {
        SwingUtilities.invokeAndWait(window::close);
    }
}
