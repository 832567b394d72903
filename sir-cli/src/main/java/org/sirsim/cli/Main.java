package org.sirsim.cli;

import java.util.Locale;
import org.sirsim.cli.internal.command.Cli;
import org.sirsim.cli.internal.terminal.Terminal;

/** The entry point of the sir command. */
public final class Main {
    private Main() {}

    /** Runs a command, and exits with 0, with 2 for bad input, or with 1 for any other failure. */
    public static void main(String[] args) {
        System.exit(execute(args));
    }

    static int execute(String... args) {
        Locale.setDefault(Locale.ROOT);
        if (args.length == 0 || !args[0].equalsIgnoreCase("view")) {
            System.setProperty("java.awt.headless", "true");
        }
        return new Cli(Terminal.system()).execute(args);
    }
}
