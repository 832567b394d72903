package org.sirsim.viewer.internal.session;

import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.file.internal.Examples;
import org.sirsim.file.internal.ScenarioReader;
import org.sirsim.intervention.Intervention;
import org.sirsim.model.internal.Model;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** The scenarios that the viewer makes by itself. */
public final class Starters {
    private Starters() {}

    /** Returns the opening scenario, in which one key press shows an epidemic. */
    public static CheckedScenario first() {
        return ScenarioReader.read(Examples.path("grid")).build();
    }

    /** Runs the same disease and interventions in another model, dropping whatever that model refuses. */
    public static CheckedScenario carryOver(CheckedScenario scenario, Model model) {
        if (model.argument().isPresent()) {
            return ScenarioReader.read(Examples.path(model.name())).build();
        }
        ScenarioBuilder builder = scenario.toBuilder().copyFor(model);
        while (true) {
            try {
                return builder.buildWithoutUnused();
            } catch (InputException refusal) {
                Optional<InfectiousDays> days = builder.settings().find(Disease.INFECTIOUS_DAYS);
                String key = refusal.key().orElse("");
                if (key.equals(Disease.INFECTIOUS_DAYS.name())
                        && days.isPresent()
                        && days.get().isRange()) {
                    builder.set(
                            Disease.INFECTIOUS_DAYS,
                            InfectiousDays.averaging(days.get().mean()));
                } else if (builder.settings().has(key)) {
                    builder.settings().remove(key);
                } else if (!builder.interventions().isEmpty()) {
                    builder.interventions().remove(builder.interventions().size() - 1);
                } else {
                    return new ScenarioBuilder(model).build();
                }
            }
        }
    }

    /** Returns what a "what if" button adds, from the day after the one on screen. */
    static Intervention whatIf(Intervention.Type type, double day) {
        Intervention intervention = switch (type) {
            case LOCKDOWN -> Intervention.lockdown(0.8);
            case QUARANTINE -> Intervention.quarantine(0.2);
            case VACCINATION ->
                Intervention.of(type).with(Intervention.RATE, 0.03).with(Intervention.EFFICACY, 0.9);
            case CHANGE, TRANSFER -> throw new IllegalArgumentException("No button adds a " + type);
        };
        return intervention.from((int) Math.ceil(day) + 1);
    }
}
