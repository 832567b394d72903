package org.sirsim.cli.internal.command;

import java.io.IOException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.internal.model.Model;

/** One of sir's commands. */
abstract class Command {
    private final String name;
    private final String help;

    /** Takes its name, and one sentence for the help. */
    Command(String name, String help) {
        this.name = name;
        this.help = help;
    }

    /** Declares the arguments and flags. */
    abstract void declare(Flags flags);

    abstract void run(Arguments arguments, Terminal terminal) throws IOException;

    final String name() {
        return name;
    }

    final Flags flags() {
        Flags flags = new Flags(name, help);
        declare(flags);
        flags.tolerate(Model.SEED);
        flags.section("Help");
        flags.toggle("--help", "Show this help.");
        return flags;
    }
}
