package org.sirsim.cli;

import java.io.IOException;

/** One of sir's commands. */
interface Command {
    String name();

    /** Returns one sentence for the help. */
    String help();

    /** Declares the arguments and flags. */
    void declare(Flags flags);

    void run(Arguments arguments, Terminal terminal) throws IOException;
}
