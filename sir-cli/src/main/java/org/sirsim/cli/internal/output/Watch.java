package org.sirsim.cli.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.sirsim.cli.internal.terminal.Ansi;
import org.sirsim.cli.internal.terminal.Terminal;

/** Animates a lattice in place. However the run ends, the cursor is left visible below the last frame. */
public final class Watch implements RowListener {
    private static final long MEASURE_NANOS = 1_000_000_000;

    private final Terminal terminal;
    private final GridText text;
    private final int delayMillis;
    private final Thread onInterrupt = new Thread(this::restore);
    private Terminal.Size size;
    private long measured = System.nanoTime();
    private long due = System.nanoTime();
    private int linesDrawn;
    private boolean restored;

    public Watch(Terminal terminal, GridText text, int delayMillis) {
        this.terminal = terminal;
        this.text = text;
        this.delayMillis = delayMillis;
        size = terminal.size();
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    @Override
    public void row(List<Object> cells) throws IOException {
        if (System.nanoTime() - measured > MEASURE_NANOS) {
            size = terminal.size();
            measured = System.nanoTime();
        }
        List<String> lines =
                new ArrayList<>(text.fitted(Math.max(1, size.columns() - 1), Math.max(1, size.lines() - 2)));
        lines.add(text.counts(cells, size.columns() - 1));
        java.util.concurrent.locks.LockSupport.parkNanos(due - System.nanoTime());
        due = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(delayMillis);
        draw(lines);
    }

    private synchronized void draw(List<String> lines) throws IOException {
        if (!restored) {
            terminal.out().write(Ansi.HIDE_CURSOR + Ansi.up(linesDrawn));
            for (String line : lines) {
                terminal.out().write(line + Ansi.CLEAR_REST_OF_LINE + "\n");
            }
            terminal.out().write(Ansi.CLEAR_BELOW);
            terminal.out().flush();
            linesDrawn = lines.size();
        }
    }

    private synchronized void restore() {
        try {
            if (!restored) {
                restored = true;
                terminal.out().write(Ansi.RESET + Ansi.SHOW_CURSOR + "\n");
                terminal.out().flush();
            }
        } catch (IOException e) {
            // The terminal is gone, so there is nothing left to tidy.
        }
    }

    @Override
    public void close() {
        restore();
    }
}
