package org.sirsim.viewer;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.sirsim.internal.text.Release;
import org.sirsim.internal.text.Words;
import org.sirsim.viewer.internal.window.Launcher;
import org.sirsim.viewer.internal.window.NoDisplayException;

/** Opens the viewer. */
public final class Viewer {
    private Viewer() {}

    /** Runs the viewer on a scenario file, or with no argument on a grid. Without a display it says so, and exits with 1. */
    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        if (args.length > 1 || (args.length == 1 && args[0].startsWith("-"))) {
            boolean version = args[0].equals("--version");
            System.out.println(version ? Release.name() : "Usage: java -jar sir-swing.jar [FILE]");
            System.exit(version || args[0].equals("--help") ? 0 : 2);
        }
        try {
            Launcher.runUntilClosed(Stream.of(args).findFirst().map(Path::of));
            System.exit(0);
        } catch (NoDisplayException | InvalidPathException e) {
            System.err.println("sir: " + Words.printable(String.valueOf(e.getMessage())));
            System.exit(e instanceof NoDisplayException ? 1 : 2);
        }
    }
}
