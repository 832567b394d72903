package org.sirsim.cli.internal.command;

import java.io.IOException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.terminal.Terminal;

/** One of sir's commands. */
interface Command {
    String name();

    /** Returns one sentence for the help. */
    String help();

    /** Declares the arguments and flags. */
    void declare(Flags flags);

    void run(Arguments arguments, Terminal terminal) throws IOException;

    default Flags flags() {
        Flags flags = new Flags(name(), help());
        declare(flags);
        flags.section("Help");
        flags.toggle("--help", "Show this help.");
        return flags;
    }
}
