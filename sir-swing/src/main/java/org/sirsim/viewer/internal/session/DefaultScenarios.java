package org.sirsim.viewer.internal.session;

import java.util.Optional;
import org.sirsim.InputException;
import org.sirsim.disease.Disease;
import org.sirsim.disease.InfectiousDays;
import org.sirsim.equations.Equations;
import org.sirsim.file.internal.Examples;
import org.sirsim.formula.internal.Formula;
import org.sirsim.internal.model.Model;
import org.sirsim.internal.text.Numbers;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.scenario.internal.CheckedScenario;
import org.sirsim.scenario.internal.ScenarioBuilder;

/** The scenarios that the viewer makes by itself. */
public final class DefaultScenarios {
    private DefaultScenarios() {}

    /** Returns the opening scenario, in which one key press shows an epidemic. */
    public static CheckedScenario first() {
        return Examples.scenario("small-town");
    }

    /** Runs the same R₀, durations and interventions in another model, dropping whatever that model refuses. */
    public static CheckedScenario carryOver(CheckedScenario scenario, Model model) {
        if (model.argument().isPresent()) {
            return Examples.scenario(model.name());
        }
        ScenarioBuilder builder = scenario.toBuilder().copyFor(model);
        keepMeaning(scenario, builder);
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
                } else if (key.equals(Disease.R0.name())
                        && model.keys().contains(ParameterKey.of(Equations.METHOD))
                        && !builder.settings().has(Equations.METHOD.name())) {
                    // Daily steps cannot give every R₀, but rates can.
                    builder.set(Equations.METHOD, Equations.Method.ADAPTIVE);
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

    /** β means something else in each model, and the models' defaults differ. */
    private static void keepMeaning(CheckedScenario scenario, ScenarioBuilder builder) {
        if (scenario.disease().filter(disease -> !disease.custom()).isEmpty()) {
            return;
        }
        if (!builder.settings().has(Disease.INFECTIOUS_DAYS.name())) {
            scenario.get(Disease.GAMMA).ifPresent(gamma -> builder.set(Disease.GAMMA, gamma));
        }
        boolean formula = builder.settings()
                        .named(Disease.BETA.name())
                        .filter(beta -> beta.plain() instanceof Formula)
                        .isPresent()
                && scenario.disease().orElseThrow().varies();
        double r0 = scenario.toBuilder()
                .days(0)
                .build()
                .start()
                .summary()
                .figures()
                .getOrDefault(Disease.R0.name(), Double.NaN);
        if (r0 > 0 && !formula && !builder.settings().has(Disease.R0.name())) {
            builder.set(Disease.R0, Double.parseDouble(Numbers.significant(r0, 6)));
        }
    }

    /** Returns what a "what if" button adds. */
    static Intervention whatIf(Intervention.Type type) {
        return switch (type) {
            case LOCKDOWN -> Intervention.lockdown(0.8);
            case QUARANTINE -> Intervention.quarantine(0.2);
            case VACCINATION ->
                Intervention.of(type).with(Intervention.RATE, 0.03).with(Intervention.EFFICACY, 0.9);
            case CHANGE, TRANSFER -> throw new IllegalArgumentException("No button adds a " + type);
        };
    }
}
