package org.sirsim.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static String drawn(boolean onTerminal, int secondsSoFar) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                err,
                new Terminal.Kind(false, false, onTerminal, false));
        try (Progress progress =
                new Progress(terminal, "Runs", 200, true, System.nanoTime() - TimeUnit.SECONDS.toNanos(secondsSoFar))) {
            progress.reach(50);
        }
        return err.toString(UTF_8);
    }

    @Test
    void slowWorkOnATerminalGetsABarThatIsThenRemoved() {
        assertThat(drawn(true, 5)).contains("Runs", "25%", "50/200").endsWith("\r\u001b[K");
    }

    @Test
    void quickWorkAndPipesGetNone() {
        assertThat(drawn(true, -60)).isEmpty();
        assertThat(drawn(false, 5)).isEmpty();
    }
}
