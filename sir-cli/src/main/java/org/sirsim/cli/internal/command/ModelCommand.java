package org.sirsim.cli.internal.command;

import java.io.IOException;
import org.sirsim.InputException;
import org.sirsim.cli.internal.flags.Arguments;
import org.sirsim.cli.internal.flags.Flags;
import org.sirsim.cli.internal.flags.ScenarioFlags;
import org.sirsim.cli.internal.output.Format;
import org.sirsim.cli.internal.terminal.Terminal;
import org.sirsim.internal.model.Model;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** Runs one model from flags. */
final class ModelCommand extends Command {
    private final Model model;

    ModelCommand(Model model) {
        super(model.name(), model.help());
        this.model = model;
    }

    @Override
    void declare(Flags flags) {
        if (model.argument().isPresent()) {
            flags.argument("FILE", 0, 1, model.argument().get().help());
        }
        ScenarioFlags.declare(flags, model);
        Simulate.declare(flags, model.hasReport());
        if (!model.traces()) {
            flags.hide("--transmissions");
        }
        if (!model.hasLattice()) {
            flags.hide("--show", "--watch");
        }
        if (!model.canBeRandom()) {
            flags.hide("--runs", "--seed");
        }
    }

    @Override
    void run(Arguments arguments, Terminal terminal) throws IOException {
        ScenarioBuilder builder = new ScenarioBuilder(model);
        String title = "Epidemic: " + model.name();
        for (String file : arguments.positional()) {
            builder.set(model.argument().orElseThrow().name(), file, Origin.NOWHERE);
            title = ScenarioFlags.title(file);
        }
        if (model.argument().isPresent() && arguments.positional().isEmpty() && !arguments.has("--set")) {
            throw new InputException("The " + name() + " model needs a file of "
                    + model.argument().get().name() + ": sir " + name() + " FILE. For one to try, use sir example "
                    + name() + " --into DIR.");
        }
        ScenarioFlags.apply(arguments, model.keys(), builder);
        new Simulate(arguments, terminal, title).run(builder, model.hasReport() ? Format.REPORT : Format.TABLE);
    }
}
