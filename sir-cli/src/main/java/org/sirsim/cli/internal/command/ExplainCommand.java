package org.sirsim.cli.internal.command;

import java.io.IOException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.explain.Explanation;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.CheckedScenario;

/** Prints what a scenario will run. */
final class ExplainCommand extends Command {
    private static final ParameterKey<Notation> FORMAT = ParameterKey.choice(
                    "format", Notation.values(), "Plain text, or LaTeX that needs the package amsmath.")
            .byDefault(Notation.TEXT);

    ExplainCommand() {
        super("explain", "Print a scenario's equations, its parameters and R0.");
    }

    @Override
    void declare(Flags flags) {
        flags.argument("FILE", 1, 1, "A scenario in TOML, an example's name, or - for standard input.");
        flags.keys(FORMAT);
        ScenarioFlags.declareAll(flags);
    }

    @Override
    void run(Arguments arguments, Terminal terminal) throws IOException {
        CheckedScenario scenario = ScenarioFlags.read(arguments.positional().get(0), arguments, terminal)
                .build();
        terminal.out().write(Explanation.of(scenario, arguments.get(FORMAT)));
        scenario.notes().forEach(terminal::note);
        scenario.warnings().forEach(terminal::warn);
    }
}
