package org.sirsim.cli.internal.command;

import java.io.IOException;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** Runs a scenario file. */
final class RunCommand extends Command {
    RunCommand() {
        super("run", "Run a scenario file.");
    }

    @Override
    void declare(Flags flags) {
        flags.argument("FILE", 1, 1, "A scenario in TOML, an example's name, or - for standard input.");
        ScenarioFlags.declareAll(flags);
        Simulate.declare(flags, true);
    }

    @Override
    void run(Arguments arguments, Terminal terminal) throws IOException {
        String file = arguments.positional().get(0);
        if (file.equals(ScenarioFlags.STANDARD_INPUT) && arguments.has("--ask")) {
            throw new InputException("--ask needs standard input for its answers, so the scenario must be a file.");
        }
        ScenarioBuilder builder = ScenarioFlags.read(file, arguments, terminal);
        new Simulate(arguments, terminal, ScenarioFlags.title(file)).run(builder, Format.TABLE);
    }
}
