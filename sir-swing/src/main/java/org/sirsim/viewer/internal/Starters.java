package org.sirsim.viewer.internal;

import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.file.internal.Examples;
import org.sirsim.file.internal.ScenarioReader;
import org.sirsim.intervention.Intervention;
import org.sirsim.scenario.internal.Draft;
import org.sirsim.scenario.internal.Model;
import org.sirsim.scenario.internal.Setup;

/** The scenarios that the viewer makes by itself. */
final class Starters {
    private Starters() {}

    /** Returns the opening scenario, in which one key press shows an epidemic. */
    static Setup first() {
        return ScenarioReader.read(Examples.path("grid")).build();
    }

    /** Runs the same disease and interventions in another model, dropping whatever that model refuses. */
    static Setup carryOver(Setup setup, Model model) {
        if (model.argument().isPresent()) {
            return ScenarioReader.read(Examples.path(model.name())).build();
        }
        Draft draft = setup.toBuilder().copyFor(model);
        while (true) {
            try {
                return draft.buildWithoutUnused();
            } catch (InputException refusal) {
                Optional<InfectiousDays> days = draft.settings().find(Disease.INFECTIOUS_DAYS);
                String key = refusal.key().orElse("");
                if (key.equals(Disease.INFECTIOUS_DAYS.name())
                        && days.isPresent()
                        && days.get().isRange()) {
                    draft.set(
                            Disease.INFECTIOUS_DAYS,
                            InfectiousDays.averaging(days.get().mean()));
                } else if (draft.settings().has(key)) {
                    draft.settings().remove(key);
                } else if (!draft.measures().isEmpty()) {
                    draft.measures().remove(draft.measures().size() - 1);
                } else {
                    return new Draft(model).build();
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
        };
        return intervention.from((int) Math.ceil(day) + 1);
    }
}
