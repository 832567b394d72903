package org.sirsim.cli.internal.terminal;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, which appears only on a terminal and only after a second. */
public final class Progress implements AutoCloseable {
    private static final long PATIENCE_NANOS = 1_000_000_000;

    private final Terminal terminal;
    private final String unit;
    private final long total;
    private final boolean wanted;
    private final long started;
    private @Nullable ProgressBar bar;

    public Progress(Terminal terminal, String unit, long total, boolean wanted) {
        this(terminal, unit, total, wanted, System.nanoTime());
    }

    /** Takes the time at which the work began, as {@link System#nanoTime} gives it. */
    public Progress(Terminal terminal, String unit, long total, boolean wanted, long started) {
        this.started = started;
        this.terminal = terminal;
        this.unit = unit;
        this.total = total;
        this.wanted = wanted && terminal.kind().errIsTerminal();
    }

    public void reach(long done) {
        if (bar == null && wanted && System.nanoTime() - started > PATIENCE_NANOS) {
            bar = new ProgressBarBuilder()
                    .setTaskName(unit)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .startsFrom(done, Duration.ofNanos(System.nanoTime() - started))
                    .setUpdateIntervalMillis(200)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(
                            terminal::status, Math.min(100, terminal.size().columns() - 1)))
                    .build();
        }
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            terminal.status("");
        }
    }
}
