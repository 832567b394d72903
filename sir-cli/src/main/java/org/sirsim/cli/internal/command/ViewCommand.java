package org.sirsim.cli.internal.command;

import java.nio.file.Path;
import java.util.Optional;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.file.ScenarioFile;
import org.sirsim.file.internal.Examples;
import org.sirsim.file.internal.LessonReader;
import org.sirsim.viewer.internal.window.Launcher;

/** Opens the viewer. */
final class ViewCommand extends Command {
    ViewCommand() {
        super("view", "Open the viewer.");
    }

    @Override
    void declare(Flags flags) {
        flags.argument("FILE", 0, 1, "A scenario or a lesson to open, or the name of an example.");
    }

    @Override
    void run(Arguments arguments, Terminal terminal) {
        Optional<Path> file = arguments.positional().stream().findFirst().map(Arguments::path);
        // From a terminal, a bad file is better refused there than in a dialog.
        file.filter(path -> Examples.standingFor(path).isEmpty()
                        && LessonReader.find(path).isEmpty())
                .ifPresent(ScenarioFile::read);
        Launcher.runUntilClosed(file);
    }
}
