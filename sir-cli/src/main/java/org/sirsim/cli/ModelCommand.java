package org.sirsim.cli;

import java.io.IOException;
import java.util.List;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.scenario.internal.Draft;
import org.sirsim.scenario.internal.Model;

/** Runs one model from flags. */
final class ModelCommand implements Command {
    private final Model model;

    ModelCommand(Model model) {
        this.model = model;
    }

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public String help() {
        return model.help();
    }

    @Override
    public void declare(Flags flags) {
        if (model.argument().isPresent()) {
            flags.argument("FILE", 0, 1, model.argument().get().help());
        }
        ScenarioFlags.declare(flags, model);
        Simulate.declare(flags);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) throws IOException {
        Draft draft = new Draft(model);
        String title = "Epidemic: " + model.name();
        for (String file : arguments.positional()) {
            draft.set(model.argument().orElseThrow().name(), file, Origin.NOWHERE);
            title = ScenarioFlags.title(file);
        }
        ScenarioFlags.apply(arguments, model.keys(), draft);
        new Simulate(arguments, terminal, title, List.of())
                .run(draft, model.hasReport() ? Format.REPORT : Format.TABLE);
    }
}
