package org.sirsim.cli.internal.command;

import java.io.IOException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.Help;
import org.sirsim.cli.internal.terminal.Terminal;

/** Prints a completion script. */
final class CompletionCommand extends Command {
    CompletionCommand() {
        super("completion", "Print a completion script for bash and zsh.");
    }

    @Override
    void declare(Flags flags) {
        flags.footer("To use it: source <(sir completion)");
    }

    @Override
    void run(Arguments arguments, Terminal terminal) throws IOException {
        terminal.out().write(Help.completion(Cli.allFlags()));
    }
}
