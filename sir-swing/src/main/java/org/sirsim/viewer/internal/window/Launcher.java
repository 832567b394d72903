package org.sirsim.viewer.internal.window;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.swing.SwingUtilities;
import org.sirsim.viewer.internal.widgets.Appearance;
import org.sirsim.viewer.internal.widgets.Choices;
import org.sirsim.viewer.internal.widgets.SwingDialogs;

/** Opens the viewer's window. */
public final class Launcher {
    private Launcher() {}

    /** Returns when the user has closed the window. */
    public static void runUntilClosed(Optional<Path> file) {
        requireDisplay();
        CompletableFuture<Void> closed = new CompletableFuture<>();
        SwingUtilities.invokeLater(() -> {
            try {
                Appearance appearance = new Appearance(Choices.remembered());
                appearance.install();
                ViewerWindow window = new ViewerWindow(appearance, SwingDialogs::new, () -> closed.complete(null));
                window.frame.setVisible(true);
                file.ifPresent(window.files::open);
            } catch (RuntimeException | Error e) {
                closed.completeExceptionally(e);
            }
        });
        closed.join();
    }

    private static void requireDisplay() {
        try {
            // A DISPLAY that leads nowhere, or a Java without windows, only fails when a screen is asked for.
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (HeadlessException | AWTError | LinkageError e) {
            throw new NoDisplayException();
        }
    }
}
